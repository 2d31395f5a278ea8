using Octavo.Formatting;
using Octavo.Layout.Blocks;
using Octavo.Layout.Flow;
using Octavo.Layout.Notes;
using Octavo.Nodes;

namespace Octavo.Layout.Sections;

/// <summary>Where a page starts: a cut of the root, and the notes left over from the page before.</summary>
internal sealed record PageStart(Cut? Body, NoteQueue? Notes)
{
    /// <summary>Where the endnotes resume, once they have begun.</summary>
    public Cut? Endnotes { get; init; }

    /// <summary>How many footnotes earlier pages have, if their count restarts on each page; otherwise zero.</summary>
    public int NotesBefore { get; init; }

    /// <summary>The space after the section before, which takes from that above the page's first block.</summary>
    public Length SpaceBehind { get; init; }

    public static PageStart First { get; } = new(null, null);

    /// <summary>The cut after the whole body, from which only notes go on.</summary>
    public static Cut End { get; } = new LeafCut(int.MaxValue);
}

/// <summary>A page's body and notes, and all that they depend on besides the document.</summary>
/// <param name="Share">The pieces.</param>
/// <param name="Next">Where the next page starts; null for the last.</param>
/// <param name="Insets">How far the header and footer keep them from the paper's top and foot.</param>
/// <param name="LabelShown">The page's number, if they show it.</param>
/// <param name="CountShown">The number of pages, if they show it.</param>
internal sealed record FilledPage(
    Share Share, PageStart? Next, (Length Top, Length Bottom) Insets, string? LabelShown, int? CountShown)
{
    private NodeKey[]? _places;

    public required Lookups Lookups { get; init; }

    /// <summary>The objects of the header and footer that the body keeps clear of.</summary>
    public ValueList<Exclusion> Exclusions { get; init; } = [];

    /// <summary>Whether anything may float on it, or have a text box.</summary>
    public bool HasObjects { get; init; }

    /// <summary>The stories of the body's text boxes.</summary>
    public Document[] TextBoxes => field ??= HasObjects
        ? [.. PicturesIn(Survey()).SelectMany(picture => picture.Boxes).Select(box => box.Content)]
        : [];

    /// <inheritdoc cref="Folio.IsBlank"/>
    public bool IsBlank { get; init; }

    /// <summary>How many lines of each section line numbers count, once that has been asked.</summary>
    public List<(int Section, int Count)>? CountedLines { get; set; }

    /// <summary>The height of a slice of a pageless layout; null for a page, which is as high as its paper.</summary>
    public Length? SliceHeight { get; init; }

    /// <summary>The milestones that start on the page. Finding them sets no plain text.</summary>
    public NodeKey[] Places => _places ??= FindPlaces();

    /// <summary>The block with which the page starts or goes on.</summary>
    public NodeKey? FirstBlock
    {
        get
        {
            _places ??= FindPlaces();
            return field;
        }

        private set;
    }

    private static IEnumerable<AnchoredPicture> PicturesIn(Canvas survey) =>
        survey.Anchors.Select(anchor => anchor.Floater).OfType<AnchoredPicture>();

    private Canvas Survey()
    {
        var survey = new Canvas { IsSurvey = true };
        Share.Body?.Draw(survey, Length.Zero, Length.Zero);
        return survey;
    }

    private NodeKey[] FindPlaces()
    {
        var survey = Survey();
        var blocks = survey.Blocks.FindAll(block => block is { IsRepeated: false, IsGenerated: false, Story: null });
        FirstBlock = blocks.Find(block => block.Node is not ElementNode { IsTextBlock: false })?.Node.Key;
        return
        [
            .. blocks.Where(block => !block.IsContinued && Milestone.Of(block.Node) is not null)
                .Select(block => block.Node.Key),
            .. PicturesIn(survey).SelectMany(picture => Milestone.InBoxesOf(picture.Node)).Select(each => each.Key),
        ];
    }
}
