using System.Diagnostics.CodeAnalysis;
using Octavo.Formatting;
using Octavo.Layout.Blocks;
using Octavo.Layout.Floats;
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
    private readonly ParagraphLowering _lowering;
    private readonly Stories _stories;
    private readonly Bands _bands;
    private ((List<Landmark>, List<Landmark>, List<Landmark>, SectionList) In, bool Answer) _showsPlaces;

    public PageMaker(ParagraphLowering lowering, Inherited defaults, Document document)
    {
        var paper = document.Root.State.Get(PageSetup.Key).Color;
        var direction = document.Root.Direction;
        _defaults = direction == Direction.Auto ? defaults : defaults with { Direction = direction };
        _defaults = _defaults.On(defaults.Medium == Medium.Pageless ? null : paper);
        _defaults = _defaults with { OfRoot = _defaults };
        _lowering = lowering;
        _stories = lowering.Stories;
        _bands = new Bands(_stories, _defaults);
        LineCounter = new LineCounter(lowering, _defaults);
        Blocks = new BlockLowering(lowering);
        Document = document;
    }

    public BlockLowering Blocks { get; }

    public LineCounter LineCounter { get; }

    public Document Document { get; set; }

    public required Landmarks Landmarks { get; set; }

    public required SectionList Sections { get; set; }

    /// <summary>It counts only when it is asked. Null has it made anew.</summary>
    [AllowNull]
    public DocumentFacts Facts
    {
        get => field ??= new(Document, Landmarks.Count(_defaults.Styles, Document.Root.State))
        {
            PageOf = block => Places.LabelOf(block),
        };
        set;
    }

    public PagePlaces Places { get; set; } = new();

    /// <summary>Whether any story refers to the page of a bookmark.</summary>
    public bool ShowsPlaces
    {
        get
        {
            var lists = (Landmarks[ComputedField.Key], Landmarks[Footnote.Key], Landmarks.Boxes, Sections);
            if (_showsPlaces.In != lists)
            {
                var stories = StoriesApart.Concat(Landmarks[Footnote.Key].Select(mark => NoteOf(mark.Key).Content));
                var fields = lists.Item1.Select(each => each.Node).Concat(stories.SelectMany(_stories.FieldsIn));
                _showsPlaces = (lists, fields.Any(token => KindOf(token) == "PAGEREF"));
            }

            return _showsPlaces.Answer;
        }
    }

    public Length Em => _defaults.Text.Size;

    /// <summary>Whether the body or a note shows the page count, which may then move a break.</summary>
    public bool FlowShowsCount => Tokens.AskForCount(Landmarks.Tokens, Landmarks)
        || Landmarks[Footnote.Key].Exists(mark => _stories.ShowsCount(NoteOf(mark.Key).Content));

    /// <summary>Whether any page shows something that is known only when all are laid out.</summary>
    public bool LooksAhead =>
        Landmarks[Contents.Key].Count > 0 || FlowShowsCount || ShowsPlaces || StoriesApart.Any(_stories.ShowsCount)
        || StoriesApart.SelectMany(_stories.FieldsIn).Any(token => KindOf(token) == "SECTIONPAGES");

    /// <summary>The stories whose fields are set when a page is drawn, and move no break.</summary>
    private IEnumerable<Document?> StoriesApart => Sections.Stories.Concat(Landmarks.BoxesWithFieldsIn(Document));

    public FilledPage Fill(PageStart start, Folio folio, int count)
    {
        var (page, label) = (Sections[folio.Section].Page, Sections.LabelOf(folio));
        if (_defaults.Medium == Medium.Pageless)
        {
            return new SliceFlow(Document.Root, Blocks, _stories, _defaults).Fill(start.Body, page, Landmarks, Facts);
        }

        var (insets, exclusions) = RoomOf(folio, label);
        var (lookups, notes) = (new Lookups(), Facts.Notes);
        var restarts = notes.Footnotes.Restart == NoteRestart.Page;
        Tokens TokensOf(Landmarks? landmarks) => new(landmarks, label, count)
        {
            Facts = Facts,
            Lookups = lookups,
            Number = folio.Number,
            NotesBefore = restarts ? start.NotesBefore : null,
        };

        var (inBody, inNotes) = (TokensOf(Landmarks), TokensOf(null));
        NoteFlow NotesIn(Space space) => new(_stories, _defaults, space, inBody, inNotes);

        Blocks.Begin(Document.Root, inBody);
        if (folio.IsBlank)
        {
            Blocks.Visit(Document.Root.Children[Sections.EndOf(Document, folio.Section - 1)]);
            var nothing = new Share(null, null, null);
            return new FilledPage(nothing, start, insets, null, null)
            {
                Lookups = lookups,
                Exclusions = exclusions,
                IsBlank = true,
            };
        }

        var (isEven, seen) = (folio.Number % 2 == 0, Blocks.FloatsSeen);
        var areas = new List<FloatArea>();
        FloatArea FloatsFrom(Length left)
        {
            areas.Add(new FloatArea(page.FrameOn(isEven, insets).MovedBy(-left, -insets.Top), Blocks)
            {
                Word = _defaults.Word,
                Given = [.. exclusions.Select(each => each.MovedBy(-left, -insets.Top))],
            });
            return areas[^1];
        }

        Blocks.Floats.Tallest = page.Size.Height;
        var columns = new ColumnFlow(Document, Sections, Blocks, _defaults) { IsEven = isEven };
        var room = new Space(page.BodyWidth, page.Size.Height - insets.Top - insets.Bottom, IsFresh: true);
        Piece? Body(Space space) =>
            FloatsFrom(Length.Zero).Fit(space, around => columns.Fill(folio.Section, start.Body, around));

        var hasBody = start.Body != PageStart.End;
        var byColumn = notes.InColumns && page.Columns > 1 && hasBody;
        var share = byColumn ? columns.FillWithNotes(folio.Section, start, room, NotesIn, FloatsFrom) : null;
        share ??= NotesIn(room).Fill(start.Notes, hasBody ? Body : null);
        var hasObjects = Blocks.FloatsSeen != seen;
        var isMirrored = (Sections.MirrorMargins && (hasObjects || exclusions.Count > 0))
            || areas.Exists(area => area.IsMirrored);
        var rest = (share.Body is null ? start.Body : share.Body.Rest) ?? PageStart.End;
        Cut? endnotes = null;
        if (rest == PageStart.End && lookups.Ask(nameof(Endnotes), Facts, Endnotes) is { Count: > 0 } all)
        {
            (share, endnotes) = NotesIn(room).AddEndnotes(share, start.Endnotes, all);
        }

        var next = new PageStart(rest, share.Carried)
        {
            Endnotes = endnotes,
            SpaceBehind = columns.SpaceBehind(rest),
            NotesBefore = restarts && share.LastMark is { } last
                ? Facts.Tally.OfToken(last)?.Ordinal ?? 0
                : start.NotesBefore,
        };
        return new FilledPage(
            share,
            rest == PageStart.End && share.Carried is null && endnotes is null ? null : next,
            insets,
            isMirrored ? label : inBody.LabelShown ?? inNotes.LabelShown,
            inBody.CountShown ?? inNotes.CountShown)
        {
            Lookups = lookups,
            Exclusions = exclusions,
            HasObjects = hasObjects,
        };
    }

    /// <summary>Whether a page would be filled just the same now, with a folio and a count.</summary>
    public bool Suits(FilledPage page, Folio folio, int count) =>
        (page.CountShown ?? count) == count && Sections.LabelOf(folio) is var label
        && RoomOf(folio, label) is var (insets, exclusions) && page.Insets == insets
        && page.Exclusions.Equals(exclusions) && (page.LabelShown ?? label) == label
        && page.IsBlank == folio.IsBlank && page.Lookups.HoldIn(Facts);

    /// <summary>What a page shows around its body.</summary>
    /// <param name="page">The page.</param>
    /// <param name="folio">Which it is.</param>
    /// <param name="count">Gives the number of pages.</param>
    /// <param name="countIn">Gives that of a section.</param>
    /// <param name="lines">The count of lines on earlier pages.</param>
    public Trim TrimOf(FilledPage page, Folio folio, Func<int> count, Func<int, int> countIn, LineCount lines)
    {
        var (header, footer) = (Sections.StoryOn(folio, PageRegion.Header), Sections.StoryOn(folio, PageRegion.Footer));
        string? ResultOf(TextNode field) => field.State.Get(ComputedField.Key)?.Code switch
        {
            { Kind: "SECTIONPAGES" } code => code.Write(countIn(folio.Section)),
            { Kind: "STYLEREF" } code => Facts.OfStyleOnPage(code, page.Places, page.FirstBlock),
            _ => Facts.ResultOf(field),
        };

        Document?[] stories = [header.Content, footer.Content, .. page.TextBoxes];
        var fields = stories.SelectMany(_stories.FieldsIn);
        return new Trim(
            header,
            footer,
            (header.Content ?? footer.Content) is null && !page.HasObjects ? "" : Sections.LabelOf(folio),
            stories.Any(_stories.ShowsCount) ? count() : 0)
        {
            Watermark = Document.Root.State.Get(Watermark.Key),
            Results = [.. fields.Select(field => (field.Key, ResultOf(field)))],
            IsEven = Sections.MirrorMargins && folio.Number % 2 == 0,
            IsFirst = Sections[folio.Section].Page.Setup.Borders is not null && folio.PlaceInSection == 1,
            Lines = lines,
        };
    }

    public Canvas Draw(FilledPage filled, Folio folio, Trim trim, Func<NodeKey, string> pageOf)
    {
        var (page, canvas) = (Sections[folio.Section].Page, new Canvas { PageOf = pageOf, IsEven = trim.IsEven });
        var (margins, bodyTop) = (page.MarginsOn(trim.IsEven), BodyTopOf(filled, page));
        PageDecoration.Draw(canvas.Fills, page.Setup, page.Size, margins, trim.IsFirst);
        canvas.Strips.Add(new Strip(null, 0, canvas.Fills.Count));
        _bands.Draw(canvas, trim.Header, page, trim, folio.Number);
        filled.Share.Body?.Draw(canvas, Length.Zero, bodyTop);
        LineCounter.Draw(canvas, trim.Lines, Sections);
        filled.Share.Endnotes?.Draw(canvas, margins.Left, bodyTop + filled.Share.BodyHeight);
        if (filled.Share.Notes is { } notes)
        {
            var top = filled.SliceHeight is null
                ? Length.Max(page.Size.Height - filled.Insets.Bottom - notes.Height, filled.Insets.Top)
                : filled.Share.BodyHeight;
            notes.Draw(canvas, margins.Left, top);
        }

        _bands.Draw(canvas, trim.Footer, page, trim, folio.Number);
        var frame = filled.SliceHeight is { } height
            ? PageFrame.Within(new PageRect(margins.Left, Length.Zero, page.BodyWidth, height))
            : page.FrameOn(folio.Number % 2 == 0, filled.Insets);
        var tokens = new Tokens(null, trim.Label, trim.Count)
        {
            Given = trim.Results,
            Number = folio.Number,
            HasNoPages = filled.SliceHeight is not null,
        };
        var objects = new PageObjects(canvas, frame, _lowering.TextBoxes, tokens);
        if (trim.Watermark is { } watermark && filled.SliceHeight is null)
        {
            var node = watermark.ToNode(page.BodyWidth, page.BodyHeight, _defaults.Images);
            objects.DrawWatermark(_lowering.Floating(node, 0, link: null, _defaults));
        }

        objects.Draw();
        return canvas;
    }

    public Page Finish(Canvas drawing, Folio folio, Length? sliceHeight = null) => new()
    {
        Number = folio.Place,
        Label = Sections.LabelOf(folio),
        Width = Sections[folio.Section].Page.Size.Width,
        Height = sliceHeight ?? Sections[folio.Section].Page.Size.Height,
        Lines = drawing.Objects.Count == 0
            ? drawing.Lines
            : [.. drawing.Lines, .. drawing.Objects.SelectMany(each => each.Lines)],
        FlowLines = drawing.Lines,
        Objects = drawing.Objects,
        Blocks = drawing.Blocks,
        Fills = drawing.Fills,
        Strips = drawing.Strips,
        LinesWithImages = drawing.LinesWithImages,
        LineNumbers = drawing.LineNumbers,
        Warnings = drawing.Warnings,
    };

    private static Length BodyTopOf(FilledPage filled, PageStyle page)
    {
        var (share, (top, bottom)) = (filled.Share, filled.Insets);
        var notes = (share.Notes?.Height ?? Length.Zero) + (share.Endnotes?.Height ?? Length.Zero);
        var spare = Length.Max(page.Size.Height - top - bottom - share.BodyHeight - notes, Length.Zero);
        return page.Setup.VerticalAlignment switch
        {
            PageAlignment.Center => top + (spare / 2),
            PageAlignment.Bottom => top + spare,
            _ => top,
        };
    }

    private static string? KindOf(Node token) => token.State.Get(ComputedField.Key)?.Code.Kind;

    private Footnote NoteOf(NodeKey mark) => Document.Find(mark)!.Node.State.Get(Footnote.Key)!;

    private ValueList<Note> Endnotes(DocumentFacts facts)
    {
        var notes = new List<Note>();
        foreach (var mark in Landmarks[Footnote.Key].Where(mark => mark.Node.State.Get(Footnote.Key)!.IsEndnote))
        {
            facts.Quoted.Add(mark.Key);
            notes.Add(new(mark.Key, notes.Count, facts.LabelOf(mark.Key) ?? "", NoteOf(mark.Key).Content));
        }

        return [.. notes];
    }

    /// <summary>What the header and footer leave the body, and their objects that reach into that.</summary>
    private ((Length Top, Length Bottom) Insets, ValueList<Exclusion> Exclusions) RoomOf(Folio folio, string label)
    {
        var (page, isEven) = (Sections[folio.Section].Page, folio.Number % 2 == 0);
        var header = _bands.RoomOf(Sections.StoryOn(folio, PageRegion.Header), page, label, isEven);
        var footer = _bands.RoomOf(Sections.StoryOn(folio, PageRegion.Footer), page, label, isEven);
        var inBody = header.Exclusions.Concat(footer.Exclusions)
            .Where(each => each.Bottom > header.Inset && each.Top < page.Size.Height - footer.Inset);
        return ((header.Inset, footer.Inset), [.. inBody]);
    }
}

/// <summary>A page's header and footer, with the values of their fields. Equal trims are drawn alike.</summary>
internal sealed record Trim(Story Header, Story Footer, string Label, int Count)
{
    public ValueList<(NodeKey Field, string? Result)> Results { get; init; } = [];

    public Watermark? Watermark { get; init; }

    /// <summary>Whether the page is an even one, in a document with mirrored margins.</summary>
    public bool IsEven { get; init; }

    /// <summary>Whether the page is the first of a section with borders.</summary>
    public bool IsFirst { get; init; }

    /// <summary>The count of lines on earlier pages.</summary>
    public LineCount Lines { get; init; }
}
