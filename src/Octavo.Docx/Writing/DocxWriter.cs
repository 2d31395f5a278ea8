using Octavo.Docx.Vocabulary;
using static Octavo.Docx.Writing.Xml;

namespace Octavo.Docx.Writing;

/// <summary>
/// Writes a whole Word file: the sections with their headers and footers, the notes, and the other parts.
/// </summary>
internal sealed class DocxWriter(Document document, DocxOptions options)
{
    private const string CoreProperties = "http://schemas.openxmlformats.org/package/2006/metadata/core-properties";

    private readonly Target _target = new(document, options);
    private readonly Relationships _main = new();
    private readonly NodeState _root = document.Root.State;
    private bool? _hasEndnotes;
    private int _runningParts;

    private bool HasEndnotes =>
        _hasEndnotes ??= document.Root.EveryNode().Any(node => node.State.Get(Footnote.Key)?.IsEndnote == true);

    public void Write(Stream output)
    {
        var sections = Sections().ToList();
        var hasEvenPages = sections.Exists(each =>
            (each.Section.Header?.Even ?? each.Section.Footer?.Even) is not null);
        var hasRunning = sections.Exists(each => (each.Section.Header ?? each.Section.Footer) is not null);
        var body = Element("body");
        foreach (var (index, (section, blocks)) in sections.Index())
        {
            var writer = new StoryWriter(_target, _main, ColumnWidth(section.Page))
            {
                IsBody = true,
                IsRightToLeft = document.Root.Direction == Direction.RightToLeft,
            };
            body.Add(PictureWriter.Fit(writer.Write(blocks), TextHeight(section.Page)));
            var properties = SectionProperties(section, index == 0 ? _root : blocks[0].State, hasRunning, hasEvenPages);

            // All but the last section keep their properties in a paragraph that ends them.
            var holder = index == sections.Count - 1 ? null : StoryWriter.Spacer();
            holder.Child("pPr")?.Add(properties);
            body.Add(holder ?? properties);
        }

        var width = TextWidth(sections[0].Section.Page);
        AddNotes("footnote", _target.Footnotes, width);
        AddNotes("endnote", _target.Endnotes, width);
        var styles = _target.Styles.ToXml(width);
        AddPart("numbering", _target.Numbering.ToXml());
        AddPart("styles", styles);
        new FontTableWriter(_target).Write(_main);
        var first = sections[0].Section.Page;
        if (sections.DistinctBy(each => each.Section.Page.MirrorsMargins == true).Count() > 1)
        {
            _target.Warn("Word mirrors the margins of all sections or of none, so all now do as the first");
        }

        AddPart("settings", Settings(hasEvenPages, first));
        var background = Group("background", Attribute("color", ColorOf(first)));
        _target.Package.AddWordPart("document", "document.main", Element("document", background, body), _main);
        AddRoot();
        _target.Package.Write(output);
    }

    private static PageSize PaperOf(PageSetup page) =>
        (page.Size ?? PageSize.A4) is var size
        && page.Landscape is { } landscape
        && landscape != size.Width > size.Height
            ? new PageSize(size.Height, size.Width)
            : size;

    private static Length TextHeight(PageSetup page) =>
        PaperOf(page).Height - page.Margins!.Value.Top - page.Margins.Value.Bottom;

    private static string? ColorOf(PageSetup page) => page.Color is { A: > 0 } color ? Hex(color) : null;

    private static Length TextWidth(PageSetup page) => Length.Max(
        Length.FromPoints(10),
        PaperOf(page).Width - page.Margins!.Value.Left - page.Margins.Value.Right - (page.Gutter ?? Length.Zero));

    private static Length ColumnWidth(PageSetup page) =>
        Length.Max(
            Length.FromPoints(10),
            (TextWidth(page) - (page.ColumnGap!.Value * (page.Columns!.Value - 1L))) / page.Columns.Value);

    /// <summary>Each section with all that it has from the document filled in.</summary>
    private IEnumerable<(SectionBreak Section, List<Node> Blocks)> Sections()
    {
        var page = _root.Get(PageSetup.Key);
        SectionBreak Whole(SectionBreak own, bool isFirst)
        {
            RunningContent? Inherited(StateKey<RunningContent?> key) =>
                isFirst ? _root.Get(key) : _root.Get(key)?.PassedOn();
            return own with
            {
                Page = own.Page.Over(page) with
                {
                    Color = page.Color,
                    Margins = own.Page.Margins ?? page.Margins ?? new Margins(Length.FromInches(1)),
                    Columns = Math.Clamp(own.Page.Columns ?? page.Columns ?? 1, 1, PageSetup.MaxColumns),
                    ColumnGap = own.Page.ColumnGap ?? page.ColumnGap ?? Length.FromPoints(18),
                    FirstNumber = own.Page.FirstNumber ?? (isFirst ? page.FirstNumber : null),
                },
                Header = own.Header ?? Inherited(RunningContent.HeaderKey),
                Footer = own.Footer ?? Inherited(RunningContent.FooterKey),
            };
        }

        var (section, blocks) = (Whole(new SectionBreak(), isFirst: true), new List<Node>());
        foreach (var (index, block) in document.Root.Children.Index())
        {
            if (block.State.Get(SectionBreak.Key) is { } next)
            {
                if (index > 0)
                {
                    yield return (section, blocks);
                }

                var whole = Whole(index == 0 ? next : next.After(section), isFirst: index == 0);
                var isLinked = index > 0 && next is { IsLinked: true, Header: null, Footer: null };
                (section, blocks) = (whole with { IsLinked = isLinked }, []);
            }

            blocks.Add(block);
        }

        yield return (section, blocks);
    }

    private XElement SectionProperties(SectionBreak section, NodeState owner, bool hasRunning, bool hasEvenPages)
    {
        var (page, paper, margins) = (section.Page, PaperOf(section.Page), section.Page.Margins!.Value);
        if (page.FirstNumber > 1
            && document.Root.EveryNode().Any(node => node.State.Get(PageField.Key) == PageField.Count))
        {
            _target.Warn("Word's page count ignores the number that pages start at, so it may be lower there");
        }

        var (notes, standard) = (_root.Get(NoteSettings.Key), new NoteSettings());
        var hasFirstPage = (section.Header?.First ?? section.Footer?.First) is not null;
        IEnumerable<XElement> References(string kind, RunningContent? running, RunningContent? unused)
        {
            if (running?.Pages.Count > 0)
            {
                _target.Warn($"Word has no {kind} for one given page, so the text of those was left out");
            }

            // A kind that is not named is taken over from the section before.
            (string Type, bool IsUsed, Document? Story)[] variants =
            [
                ("default", hasRunning || (kind == "header" && _root.Get(Watermark.Key) is not null), running?.Default),
                ("first", hasFirstPage, hasFirstPage ? running?.First : unused?.First),
                ("even", hasEvenPages, hasEvenPages ? running?.Even : unused?.Even),
            ];
            return variants
                .Where(each => (each.IsUsed || each.Story is not null) && !section.IsLinked)
                .Select(each => Running(kind, each.Type, each.Story ?? running?.Default, page));
        }

        return Element(
            "sectPr",
            References("header", section.Header, owner.Get(Editing.RunningSlot.UnusedHeaderKey)),
            References("footer", section.Footer, owner.Get(Editing.RunningSlot.UnusedFooterKey)),
            Group("footnotePr", Counting(notes.Footnotes, standard.Footnotes, options.CountsBySection)),
            Group(
                "endnotePr", Counting(notes.Endnotes, standard.Endnotes, options.CountsBySection && HasEndnotes)),
            Value("type", section.IsContinuous ? "continuous" : WordSections.Parities.NameAt((int)section.StartsOn)),
            Element(
                "pgSz",
                Twips("w", paper.Width),
                Twips("h", paper.Height),
                Attribute("orient", paper.Width > paper.Height ? "landscape" : null)),
            Element(
                "pgMar",
                Twips("top", page.HeaderOverlaps == true ? -margins.Top : margins.Top),
                Twips("right", margins.Right),
                Twips("bottom", page.FooterOverlaps == true ? -margins.Bottom : margins.Bottom),
                Twips("left", margins.Left),
                Twips("header", page.HeaderDistance ?? margins.Top / 2),
                Twips("footer", page.FooterDistance ?? margins.Bottom / 2),
                Twips("gutter", page.Gutter ?? Length.Zero)),
            SectionXml.Borders(page.Borders),
            SectionXml.LineNumbers(page.LineNumbers),
            Group(
                "pgNumType",
                Attribute("fmt", page.Numbering is { } numbering ? Word.NumberFormats[(int)numbering] : null),
                Attribute("start", page.FirstNumber)),
            SectionXml.Columns(page, TextWidth(page)),
            Value("vAlign", WordSections.Alignments.NameAt((int?)page.VerticalAlignment)),
            Flag("titlePg", hasFirstPage),
            WordSettings.GridOf(_root.Get(WordRules.Key)));
    }

    private XElement Running(string kind, string type, Document? story, PageSetup page)
    {
        var (name, relationships) = ($"{kind}{Word.Text(++_runningParts)}", new Relationships());
        var writer = new StoryWriter(_target, relationships, TextWidth(page))
        {
            OwnStyle = kind == "header" ? "Header" : "Footer",
        };
        var part = Element(kind == "header" ? "hdr" : "ftr", writer.Write(story?.Root.Children ?? []));
        if (kind == "header" && _root.Get(Watermark.Key) is { } watermark)
        {
            var node = watermark.ToNode(TextWidth(page), TextHeight(page), _target.Images);
            var runs = new RunWriter(_target, relationships, TextWidth(page), _target.Styles.BodySize).Write([node]);
            (part.Child("p") ?? part.Descendants(Word.W + "p").First()).Add(runs);
        }

        var isPlaced = (kind == "header" ? page.HeaderDistance : page.FooterDistance) is not null;
        part = isPlaced ? part : PictureWriter.WithPicturesFitted(part, PaperOf(page).Height);
        _target.Package.AddWordPart(name, kind, part, relationships);
        return Element(
            $"{kind}Reference",
            Attribute("type", type),
            new XAttribute(Word.R + "id", _main.Add(kind, $"{name}.xml")));
    }

    private static XElement?[] Counting(NoteNumbering own, NoteNumbering usual, bool bySection)
    {
        var restart = own.Restart == NoteRestart.Never && bySection ? NoteRestart.Section : own.Restart;
        return
        [
            Value("numFmt", own.Format == usual.Format ? null : Word.NameOf(own.Format)),
            Value("numStart", own.Start == 1 ? null : own.Start),
            Value("numRestart", restart == NoteRestart.Never ? null : Word.NoteRestarts[(int)restart]),
        ];
    }

    private void AddNotes(string kind, List<Footnote> notes, Length width)
    {
        if (notes.Count == 0)
        {
            return;
        }

        var relationships = new Relationships();
        var writer = new StoryWriter(_target, relationships, width) { OwnStyle = "Footnote" };
        XElement Separator(int id, string type) =>
            Element(kind, Attribute("type", type), Attribute("id", id), Element("p", Element("r", Element(type))));
        XElement Note(Footnote note, int index)
        {
            var blocks = writer.Write(note.Content.Root.Children);
            blocks.InsertRange(0, blocks[0].Name.LocalName == "p" ? [] : [StoryWriter.Spacer()]);
            var mark = note.Mark is null ? Element($"{kind}Ref") : Text("t", note.Mark);
            blocks[0].AddFirst(blocks[0].Child("pPr") is null ? Element("pPr") : null);
            blocks[0]
                .Child("pPr")!
                .AddAfterSelf(
                    Element("r", Element("rPr", Value("rStyle", "footnotereference")), mark),
                    Element("r", Text("t", " ")));
            return Element(kind, Attribute("id", index + 1), blocks);
        }

        AddPart(
            $"{kind}s",
            Element($"{kind}s", Separator(-1, "separator"), Separator(0, "continuationSeparator"), notes.Select(Note)),
            relationships);
    }

    private XElement Settings(bool hasEvenPages, PageSetup page)
    {
        static XElement? Separators(string kind, List<Footnote> notes) => notes.Count == 0
            ? null
            : Element($"{kind}Pr", Element(kind, Attribute("id", -1)), Element(kind, Attribute("id", 0)));

        return Element(
            "settings",
            Flag("displayBackgroundShape", ColorOf(page) is not null),

            // Without this, Word drops the fonts when it saves the file.
            Flag("embedTrueTypeFonts", _root.Get(EmbeddedFont.Key).Count > 0),
            Flag("mirrorMargins", page.MirrorsMargins == true),
            WordSettings.TabIntervalOf(_root.Get(WordRules.Key)),
            Flag("autoHyphenation", _target.Styles.Body.Hyphenate == true),
            Flag("evenAndOddHeaders", hasEvenPages),
            Separators("footnote", _target.Footnotes),
            Separators("endnote", _target.Endnotes),
            WordSettings.Write(_root.Get(WordRules.Key)));
    }

    private void AddPart(string name, XElement root, Relationships? relationships = null)
    {
        _target.Package.AddWordPart(name, name, root, relationships);
        _main.Add(name, $"{name}.xml");
    }

    private void AddRoot()
    {
        XNamespace dublinCore = "http://purl.org/dc/elements/1.1/";
        XElement? Property(string name, string? value) =>
            value is null ? null : new XElement(dublinCore + name, Clean(value));
        var (info, relationships) = (_root.Get(DocumentInfo.Key), new Relationships());
        relationships.Add("officeDocument", "word/document.xml");
        relationships.Add($"{Relationships.Namespace}/metadata/core-properties", "docProps/core.xml");
        _target.Package.Add("_rels/.rels", null, relationships.ToXml());
        _target.Package.Add(
            "docProps/core.xml",
            "application/vnd.openxmlformats-package.core-properties+xml",
            new XElement(
                XName.Get("coreProperties", CoreProperties),
                Property("title", info.Title),
                Property("creator", info.Author)));
    }
}
