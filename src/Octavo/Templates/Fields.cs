using Octavo.Nodes;

namespace Octavo.Templates;

/// <summary>Choices that the writer makes in place, and whose answers are data.</summary>
public sealed class Fields : Extension
{
    /// <summary>Answers a field, by the key of its token. No answers clear it.</summary>
    public static Command<(NodeKey Token, IReadOnlyList<string> Answers)> Answer { get; } =
        new("Answer") { IsTyping = true };

    /// <summary>
    /// Gives the options of a <c>DYNAMIC_SELECT</c>, from its query and what the writer has typed to search.
    /// </summary>
    public Func<string, string, CancellationToken, Task<IReadOnlyList<string>>>? Options { get; init; }

    /// <summary>The answers by the fields' names, with none for a field that is still open.</summary>
    public static IReadOnlyDictionary<string, IReadOnlyList<string>> AnswersIn(Document document) =>
        document.Root.EveryNode()
            .Select(node => node.State.Get(Field.Key))
            .OfType<Field>()
            .GroupBy(field => field.Name)
            .ToDictionary(
                named => named.Key,
                named => (IReadOnlyList<string>)[.. named.SelectMany(each => each.Answers).Distinct()]);

    /// <summary>What a picker offers for a field.</summary>
    public Task<IReadOnlyList<string>> OptionsOfAsync(
        Field field, string search = "", CancellationToken cancellation = default) =>
        field.Query is { } query && Options is not null
            ? Options(query, search, cancellation)
            : Task.FromResult<IReadOnlyList<string>>(
                [.. field.Options.Where(option => option.Contains(search, StringComparison.OrdinalIgnoreCase))]);

    /// <inheritdoc/>
    protected internal override void Register(Editor editor) => editor.Handle(
        Answer, (tx, given) => Set(tx, given.Token, given.Answers), CommandPriority.Editor);

    private static bool Set(Transaction tx, NodeKey key, IReadOnlyList<string> answers)
    {
        if (tx.Find(key) is not { Node: TextNode look } token || look.State.Get(Field.Key) is not { } field)
        {
            return false;
        }

        if (answers.Count > 1 && !field.AllowsMany)
        {
            throw new ArgumentException($"The field \"{field.Name}\" takes one answer.", nameof(answers));
        }

        if (field.Query is null && answers.Except(field.Options).FirstOrDefault() is { } unknown)
        {
            throw new ArgumentException($"\"{unknown}\" is not an option of \"{field.Name}\".", nameof(answers));
        }

        var wasAtToken = (tx.Selection as RangeSelection)?.Focus.Key == key;
        token.Set(Placeholders.InLookOf((field with { Answers = [.. answers.Distinct()] }).ToNode(), look));
        if (wasAtToken)
        {
            tx.Select(token.End);
        }

        return true;
    }
}
