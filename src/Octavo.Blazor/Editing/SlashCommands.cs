namespace Octavo.Blazor;

/// <summary>Offers <see cref="EditorParts.SlashMenu"/> after a <c>/</c>.</summary>
public sealed class SlashCommands : EditorExtension
{
    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts) =>
        parts.Typeaheads.Add(new Typeahead("/", "Commands", query => Task.FromResult(Find(query))));

    /// <summary>The actions with a word that starts like the query; first those whose label does.</summary>
    private static IEnumerable<EditorAction> Find(TypeaheadQuery query)
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        var strings = query.Context.Strings;
        return query.Context.Parts.SlashMenu
            .Where(each => $" {strings[each.Label]} {each.SearchWords(strings)}".Contains($" {query.Text}", AnyCase))
            .OrderBy(each => !strings[each.Label].StartsWith(query.Text, AnyCase));
    }
}
