using Octavo.Editing;

namespace Octavo.Layout.Tests.Asides;

/// <summary>
/// A whole feature in one folder, on public types alone. An aside is a story that a token holds, and the token shows
/// the aside's letter.
/// </summary>
internal sealed class Asides : Extension
{
    public static StateKey<Document?> Key { get; } = StoryKey.Create(
        "aside", new() { ComputeText = (token, facts) => $"({(char)('a' + facts.NumberOf(token, Key!) - 1 ?? '?')})" });

    public static Command<string> Insert { get; } = new("Insert aside");

    protected internal override Schema Configure(Schema schema) => schema.Declaring(Key);

    protected internal override void Register(Editor editor) => editor.Handle(Insert, (tx, text) =>
    {
        var mark = new TextNode("*") { Mode = TextMode.Token };
        tx.InsertNodes(mark.With(Key, new Document(new ParagraphNode(text))));
        return true;
    });
}
