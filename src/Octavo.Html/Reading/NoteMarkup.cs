using AngleSharp.Dom;

namespace Octavo.Html.Reading;

/// <summary>Finds a page's footnotes, as ARIA, Markdig, Pandoc, GitHub and Word mark them.</summary>
internal sealed class NoteMarkup
{
    private const string References =
        "a[role=doc-noteref], a.footnote-ref, a[data-footnote-ref], .footnote-ref > a, "
        + "a[href^='#_ftn']:not([href^='#_ftnref']), a[href^='#_edn']:not([href^='#_ednref'])";

    private const string WaysBack =
        "[role=doc-backlink], .footnote-back-ref, .footnote-back, .footnote-backref, [data-footnote-backref], "
        + "[href^='#_ftnref'], [href^='#_ednref']";

    private const string Dividers =
        "[role=doc-endnotes] > hr, .footnotes > hr, [style*='note-list'] > :is(hr, br)";

    private readonly Dictionary<IElement, IElement> _notes = [];
    private readonly HashSet<IElement> _skipped = [];

    public NoteMarkup(IDocument page)
    {
        var references = page.QuerySelectorAll(References);
        if (references.Length == 0)
        {
            return;
        }

        var targets = new Dictionary<string, IElement>();
        foreach (var element in page.QuerySelectorAll("[id], a[name]"))
        {
            targets.TryAdd($"#{element.GetAttribute("id") ?? element.GetAttribute("name")}", element);
        }

        foreach (var reference in references)
        {
            if (targets.GetValueOrDefault(reference.GetAttribute("href") ?? "") is { } target
                && (target.LocalName == "a" ? target.Closest("li, aside, div") : target) is { } note
                && !note.Contains(reference))
            {
                _notes[reference] = note;
            }
        }

        // A note cannot have a note, so one that only another note refers to stays where it is.
        var all = _notes.Values.ToHashSet();
        foreach (var reference in _notes.Keys.Where(each => each.Ancestors<IElement>().Any(all.Contains)).ToList())
        {
            _notes.Remove(reference);
        }

        _skipped = [.. _notes.Values, .. page.QuerySelectorAll(WaysBack), .. page.QuerySelectorAll(Dividers)];
    }

    public static bool IsToEndnote(IElement reference) => reference.Matches("[data-endnote], [href^='#_edn']");

    public IElement? NoteOf(IElement reference) => _notes.GetValueOrDefault(reference);

    /// <summary>Whether the element is a note, or only there to lead to or from one.</summary>
    public bool IsApparatus(IElement element) => _skipped.Contains(element);
}
