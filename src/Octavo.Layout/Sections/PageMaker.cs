using Octavo.Formatting;
using Octavo.Layout.Blocks;
using Octavo.Layout.Flow;
using Octavo.Layout.Notes;
using Octavo.Layout.Pages;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Sections;

/// <summary>
/// Makes the page that starts at a given place. Export and the editor both make every page here, and so agree.
/// </summary>
internal sealed class PageMaker
{
    /// <summary>How often the body is laid out again because the page count that it shows has moved a break.</summary>
    public const int MostRecounts = 3;

    private readonly Inherited _defaults;
    private readonly Stories _stories;
    private readonly Bands _bands;

    public PageMaker(ParagraphLowering lowering, Inherited defaults, Document document)
    {
        var direction = document.Root.Direction;
        _defaults = direction == Direction.Auto ? defaults : defaults with { Direction = direction };
        _stories = new Stories(lowering);
        _bands = new Bands(_stories, _defaults);
        Blocks = new BlockLowering(lowering);
        Document = document;
    }

    public BlockLowering Blocks { get; }

    public Document Document { get; set; }

    public required Landmarks Landmarks { get; set; }

    public required SectionList Sections { get; set; }

    public Length Em => _defaults.Text.Size;

    /// <summary>Whether the body or a note shows the page count, which may then move a break.</summary>
    public bool FlowShowsCount => Tokens.AskForCount(Landmarks.Tokens, Landmarks)
        || Landmarks[Footnote.Key].Exists(mark =>
            _stories.ShowsCount(Document.Find(mark.Key)!.Node.State.Get(Footnote.Key)!.Content));

    /// <summary>Whether any page shows something that is known only when all are laid out.</summary>
    public bool LooksAhead =>
        Landmarks[Contents.Key].Count > 0 || FlowShowsCount || Sections.Stories.Any(_stories.ShowsCount);

    public FilledPage Fill(PageStart start, Folio folio, int count)
    {
        var (page, label) = (Sections[folio.Section].Page, Sections.LabelOf(folio));
        if (_defaults.Medium == Medium.Pageless)
        {
            return new SliceFlow(Document.Root, Blocks, _stories, _defaults).Fill(start.Body, page, Landmarks);
        }

        var insets = InsetsOf(folio, label);
        var (inBody, inNotes) = (new Tokens(Landmarks, label, count), new Tokens(null, label, count));
        Blocks.Begin(Document.Root, inBody);
        var columns = new ColumnFlow(Document, Sections, Blocks, _defaults);
        var room = new Space(page.BodyWidth, page.Size.Height - insets.Top - insets.Bottom, IsFresh: true);
        var share = new NoteFlow(_stories, _defaults, room, inBody, inNotes).Fill(
            start.Notes, start.Body == PageStart.End ? null : space => columns.Fill(folio.Section, start.Body, space));
        var rest = (share.Body is null ? start.Body : share.Body.Rest) ?? PageStart.End;
        return new FilledPage(
            share,
            rest == PageStart.End && share.Carried is null ? null : new PageStart(rest, share.Carried),
            insets,
            inBody.LabelShown ?? inNotes.LabelShown,
            inBody.CountShown ?? inNotes.CountShown);
    }

    /// <summary>Whether a page would be filled just the same with another folio and count.</summary>
    public bool Suits(FilledPage page, Folio folio, int count) =>
        (page.CountShown ?? count) == count && Sections.LabelOf(folio) is var label
        && page.Insets == InsetsOf(folio, label) && (page.LabelShown ?? label) == label;

    /// <summary>What a page shows around its body.</summary>
    public Trim TrimOf(Folio folio, Func<int> count)
    {
        var (header, footer) = (Sections.StoryOn(folio, PageRegion.Header), Sections.StoryOn(folio, PageRegion.Footer));
        return new Trim(
            header,
            footer,
            (header.Content ?? footer.Content) is null ? "" : Sections.LabelOf(folio),
            _stories.ShowsCount(header.Content) || _stories.ShowsCount(footer.Content) ? count() : 0);
    }

    public Canvas Draw(FilledPage filled, Folio folio, Trim trim, Func<NodeKey, string> pageOf)
    {
        var (page, canvas) = (Sections[folio.Section].Page, new Canvas { PageOf = pageOf });
        _bands.Draw(canvas, trim.Header, page, trim.Label, trim.Count);
        filled.Share.Body?.Draw(canvas, Length.Zero, filled.Insets.Top);
        if (filled.Share.Notes is { } notes)
        {
            var top = filled.SliceHeight is null
                ? Length.Max(page.Size.Height - filled.Insets.Bottom - notes.Height, filled.Insets.Top)
                : filled.Share.BodyHeight;
            notes.Draw(canvas, page.Margins.Left, top);
        }

        _bands.Draw(canvas, trim.Footer, page, trim.Label, trim.Count);
        return canvas;
    }

    public Page Finish(Canvas drawing, Folio folio, Length? sliceHeight = null) => new()
    {
        Number = folio.Place,
        Label = Sections.LabelOf(folio),
        Width = Sections[folio.Section].Page.Size.Width,
        Height = sliceHeight ?? Sections[folio.Section].Page.Size.Height,
        Lines = drawing.Lines,
        Blocks = drawing.Blocks,
        Fills = drawing.Fills,
        Strips = drawing.Strips,
        LinesWithImages = drawing.LinesWithImages,
        Warnings = drawing.Warnings,
    };

    private (Length Top, Length Bottom) InsetsOf(Folio folio, string label)
    {
        var page = Sections[folio.Section].Page;
        return (
            _bands.Inset(Sections.StoryOn(folio, PageRegion.Header), page, label),
            _bands.Inset(Sections.StoryOn(folio, PageRegion.Footer), page, label));
    }
}

/// <summary>A page's header and footer, with the values of their fields. Equal trims are drawn alike.</summary>
internal sealed record Trim(Story Header, Story Footer, string Label, int Count);
