using Octavo.Formatting;
using Octavo.Layout.Blocks;
using Octavo.Layout.Flow;
using Octavo.Layout.Pages;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Sections;

/// <summary>Headers or footers, and the node that stores them.</summary>
internal readonly record struct Running(RunningContent? Content, NodeKey Owner);

/// <summary>A section with everything worked out. The first has the root's key.</summary>
internal sealed record Section(NodeKey Key, PageStyle Page, int? FirstNumber, bool IsContinuous)
{
    public PageParity StartsOn { get; init; }

    public Running Header { get; init; }

    public Running Footer { get; init; }
}

/// <summary>Which page a page is.</summary>
/// <param name="Section">The index of the section that it starts in.</param>
/// <param name="Place">Its place in the document, from 1.</param>
/// <param name="Number">The number that it shows.</param>
/// <param name="PlaceInSection">Its place among the pages that start in its section, from 1.</param>
internal readonly record struct Folio(int Section, int Place, int Number, int PlaceInSection)
{
    /// <summary>Whether it comes before its section's first page only so that this is odd, or even.</summary>
    public bool IsBlank => PlaceInSection == 0;
}

/// <summary>The sections of a document, in order.</summary>
internal sealed class SectionList
{
    private readonly List<Section> _sections = [];
    private readonly Dictionary<NodeKey, int> _starts = [];

    /// <exception cref="LayoutException">A section leaves no room for text.</exception>
    public SectionList(RootNode root, Landmarks landmarks, SectionBreak overrides)
    {
        var own = root.State.Get(PageSetup.Key);
        var breaks = landmarks[SectionBreak.Key]
            .Select(each => (each.Key, Break: each.Node.State.Get(SectionBreak.Key)!))
            .Where(each => each.Break is not null)
            .ToList();
        var opensWithBreak = breaks.Count > 0 && breaks[0].Key == root.Children[0].Key;
        foreach (var (key, section) in opensWithBreak ? breaks : breaks.Prepend((root.Key, new SectionBreak())))
        {
            var isFirst = _sections.Count == 0;
            var page = PageStyle.Resolve(own, section.Page, overrides.Page);
            var firstNumber = isFirst
                ? overrides.Page.FirstNumber ?? section.Page.FirstNumber ?? own.FirstNumber
                : section.Page.FirstNumber;
            var isContinuous = !isFirst && section.IsContinuous && page.Size == _sections[^1].Page.Size;
            _starts[key] = _sections.Count;
            var linked = section.IsLinked && !isFirst ? _sections[^1] : null;
            _sections.Add(new Section(isFirst ? root.Key : key, page, firstNumber, isContinuous)
            {
                StartsOn = section.IsContinuous ? PageParity.Any : section.StartsOn,
                Header = Link(section.Header, linked?.Header)
                    ?? Choose(overrides.Header, section.Header, key, RunningContent.HeaderKey),
                Footer = Link(section.Footer, linked?.Footer)
                    ?? Choose(overrides.Footer, section.Footer, key, RunningContent.FooterKey),
            });
            Widest = Length.Max(Widest, page.Size.Width);
            HaveLineNumbers |= page.Setup.LineNumbers?.Every > 0;
            MirrorMargins |= page.Setup.MirrorsMargins == true;
            SkipNumbers |= firstNumber > 1;
            HaveOneSize &= page.Size == _sections[0].Page.Size;
        }

        static Running? Link(RunningContent? its, Running? before) => its is null ? before : null;

        Running Choose(RunningContent? forced, RunningContent? its, NodeKey block, StateKey<RunningContent?> stored) =>
            forced is null && its is not null ? new(its, block) : new(forced ?? root.State.Get(stored), root.Key);
    }

    /// <summary>One section with no header or footer, whatever the document has.</summary>
    public SectionList(PageStyle page, NodeKey root)
    {
        _sections.Add(new Section(root, page, FirstNumber: null, IsContinuous: false));
        Widest = page.Size.Width;
        HaveOneSize = false;
    }

    public int Count => _sections.Count;

    public Length Widest { get; }

    public bool HaveOneSize { get; } = true;

    public bool HaveLineNumbers { get; }

    public bool MirrorMargins { get; }

    /// <summary>Whether a page may show a number that is higher than its place.</summary>
    public bool SkipNumbers { get; }

    /// <summary>Every document that may be shown as a header or footer.</summary>
    public IEnumerable<Document?> Stories => _sections
        .SelectMany(section => (RunningContent?[])[section.Header.Content, section.Footer.Content])
        .OfType<RunningContent>()
        .SelectMany(running => running.Stories);

    public Section this[int index] => _sections[index];

    /// <summary>The index of the section that a block starts; zero for the first, and for none.</summary>
    public int StartedBy(NodeKey block) => _starts.GetValueOrDefault(block);

    /// <summary>Whether two lists differ at most in headers, footers and first numbers.</summary>
    public bool FlowAs(SectionList other) => Count == other.Count && _sections.Zip(other._sections).All(pair =>
        (pair.First.Key, pair.First.Page, pair.First.IsContinuous)
        == (pair.Second.Key, pair.Second.Page, pair.Second.IsContinuous));

    /// <summary>The index of the root's child after a section's last.</summary>
    public int EndOf(Document document, int section) =>
        section + 1 < Count ? document.Find(_sections[section + 1].Key)!.Index : document.Root.Children.Count;

    /// <summary>The section that a cut of the root lies in.</summary>
    public int IndexAt(Document document, Cut? cut) =>
        SortedSearch.CountWhile(Count - 1, section => EndOf(document, section) <= (cut?.Index ?? 0));

    /// <summary>
    /// The folio of a page in a section, given that of the page before, or the default for the first.
    /// </summary>
    public Folio After(Folio previous, int section)
    {
        var wrongSide = previous.Number % 2 == 0 ? PageParity.Even : PageParity.Odd;
        if (previous.Place > 0 && previous.Section != section && _sections[section].StartsOn == wrongSide)
        {
            return new Folio(section, previous.Place + 1, previous.Number + 1, PlaceInSection: 0);
        }

        var isFirst = previous.PlaceInSection == 0 || previous.Section != section;
        var number = (isFirst ? _sections[section].FirstNumber : null) ?? previous.Number + 1;
        return new Folio(section, previous.Place + 1, number, isFirst ? 1 : previous.PlaceInSection + 1);
    }

    public string LabelOf(Folio folio) => Numerals.Of(folio.Number, _sections[folio.Section].Page.Numbering);

    public Story StoryOn(Folio folio, PageRegion region)
    {
        var section = _sections[folio.Section];
        var running = region == PageRegion.Header ? section.Header : section.Footer;
        var (content, owner) = (folio.IsBlank ? null : running.Content, running.Owner);
        var isOwn = owner == section.Key || folio.Section == 0;
        return new Story(region, content?.For(new(folio.Place, isOwn ? folio.PlaceInSection : 0), folio.Number), owner);
    }
}
