using Octavo.Conversion;
using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Reads a whole Word file: its sections, their stories and the notes that those refer to.</summary>
internal sealed class DocxReader(Source source)
{
    private readonly Dictionary<string, (Part Part, ILookup<string?, XElement> Notes)?> _notes = [];

    public static Document Read(Stream stream, LoadOptions options)
    {
        try
        {
            using var package = new Package(stream, options);
            var source = new Source(package, package.Options);
            var document = new DocxReader(source).Read();
            foreach (var warning in source.Warnings)
            {
                options.OnWarning?.Invoke(warning);
            }

            return document;
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException or NotSupportedException)
        {
            throw new DocumentFormatException($"the DOCX is damaged or cut short: {error.Message}", error);
        }
    }

    private Document Read()
    {
        var body = new StoryReader(source, source.Main, NoteOf);
        var sections = new SectionReader(source, (part, style) => Story(part, part.Root, style));
        var blocks = new List<Node>();
        var state = NodeState.Empty;
        SectionBreak? first = null;
        foreach (var (elements, properties) in Sections())
        {
            var (content, section) = (body.Read(elements), sections.Read(properties));
            content = content.Length > 0 ? content : [new ParagraphNode()];
            var unused = NodeState.Empty
                .With(Editing.RunningSlot.UnusedHeaderKey, sections.Unused(properties, "header"))
                .With(Editing.RunningSlot.UnusedFooterKey, sections.Unused(properties, "footer"));
            if (first is null)
            {
                state = unused;
            }
            else
            {
                content[0] = content[0] with { State = content[0].State.Over(unused) };
                var (header, footer) = (Beyond(section.Header, first.Header), Beyond(section.Footer, first.Footer));
                var isLinked = section.IsLinked && (header ?? footer) is not null;
                content[0] = content[0].With(section with
                {
                    Page = SectionReader.Beyond(section.Page, first.Page),
                    Header = isLinked ? null : header,
                    Footer = isLinked ? null : footer,
                    IsLinked = isLinked,
                });
            }

            first ??= section;
            blocks.AddRange(content);
        }

        if (source.Related("comments")?.Root.Children("comment").Count() is > 0 and var comments)
        {
            source.Warn(FormattableString.Invariant($"the text of {comments} comment(s) was left out"));
        }

        var about = source.Package.Open("docProps/core.xml")?.Root;
        string? Property(string name) => about.Child(name)?.Value is { Length: > 0 } value ? value : null;
        state = state
            .With(PageSetup.Key, SectionReader.Beyond(first!.Page, null))
            .With(RunningContent.HeaderKey, first.Header)
            .With(RunningContent.FooterKey, first.Footer)
            .With(WordRules.Key, source.Rules)
            .With(EmbeddedFont.Key, new FontTableReader(source).Read())
            .With(TextDefaults.Key, source.Looks.Defaults)
            .With(ParagraphStyle.Key, source.Looks.UsedStyles)
            .With(CharacterStyle.Key, source.Looks.UsedCharacterStyles)
            .With(TableStyle.Key, source.TableStyles.Used)
            .With(NumberingScheme.Key, source.Numbering.UsedSchemes)
            .With(NoteSettings.Key, NoteSettingsOf(blocks, first))
            .With(DocumentInfo.Key, new DocumentInfo { Title = Property("title"), Author = Property("creator") });
        var document = Imports.DocumentOf(new RootNode([.. blocks]) { State = state }, source.Options);
        document = PlainLists.Recognize(LiveFields.In(document, source.Bookmarks.Long, source.LockedFields));
        source.Options.Check(document.Root);
        return Bookmarks.WithoutThoseOfHeadings(document);
    }

    /// <summary>Octavo counts notes one way throughout: that of the first section that says how.</summary>
    private NoteSettings NoteSettingsOf(List<Node> blocks, SectionBreak first)
    {
        NoteNumbering Read(string kind, NoteNumbering usual)
        {
            var own = source.Main.Root.All("sectPr").Select(section => section.Child($"{kind}Pr")).OfType<XElement>();
            var layers = _notes.ContainsKey(kind) ? own.Append(source.Settings.Child($"{kind}Pr")).ToList() : [];
            string? Value(string name) =>
                layers.Select(layer => layer.Child(name).Get()).FirstOrDefault(value => value is not null);

            if (layers.SkipLast(1).Select(layer => layer?.ToString()).Distinct().Count() > 1)
            {
                source.Warn($"the sections count their {kind}s in different ways, and all now do as the first");
            }

            return new(
                Value("numFmt") is { } format ? new(format) : usual.Format,
                Math.Max(0, Word.Number(Value("numStart")) ?? 1),
                (NoteRestart)Math.Max(0, Array.IndexOf(Word.NoteRestarts, Value("numRestart"))));
        }

        var standard = new NoteSettings();
        var sections = blocks.Select(block => block.State.Get(SectionBreak.Key)).Append(first);
        return new()
        {
            Footnotes = Read("footnote", standard.Footnotes),
            Endnotes = Read("endnote", standard.Endnotes),
            InColumns = _notes.ContainsKey("footnote") && sections.Any(section => section?.Page.Columns > 1)
                && !source.Main.Root.All("footnoteColumns").Any(columns => columns.Get() == "1"),
        };
    }

    /// <summary>A section has the document's headers unless it names its own, which may be none.</summary>
    private static RunningContent? Beyond(RunningContent? own, RunningContent? document) =>
        own == (document is null ? null : document with { First = null })
            ? null
            : own ?? new RunningContent(new Document());

    // Word keeps a section's properties at its end: in its last paragraph, or last in the body.
    private IEnumerable<(List<XElement> Elements, XElement? Properties)> Sections()
    {
        var body = source.Main.Root.Child("body");
        var elements = new List<XElement>();
        foreach (var element in source.Accepted(body, opensControls: false))
        {
            elements.Add(element);
            if (element.All("sectPr").LastOrDefault(each => each.Parent?.Name.LocalName == "pPr") is { } properties)
            {
                yield return (elements, properties);
                elements = [];
            }
        }

        yield return (elements, body.Child("sectPr"));
    }

    private Document Story(Part part, XElement container, string style)
    {
        // A note is no part of the cell that refers to it.
        var cell = source.Cell;
        source.Cell = null;
        var blocks = new StoryReader(source, part, (_, _) => null, style).Read(
            source.Accepted(container, opensControls: false));
        source.Cell = cell;
        return Imports.DocumentOf(new RootNode(blocks), source.Options);
    }

    private Footnote? NoteOf(XElement reference, string? sign)
    {
        var kind = reference.Name.LocalName == "endnoteReference" ? "endnote" : "footnote";
        if (!_notes.TryGetValue(kind, out var found))
        {
            _notes[kind] = found = source.Related($"{kind}s") is { } related
                ? (related, related.Root.Children(kind).ToLookup(note => note.Get("id")))
                : null;
        }

        if (found is not var (part, notes) || notes[reference.Get("id")].FirstOrDefault() is not { } element)
        {
            return null;
        }

        // A sign of the note's own is repeated at its start.
        var first = (sign is null ? [] : element.Descendants())
            .FirstOrDefault(each => each.Name.LocalName is "t" or "sym");
        if (first is { Name.LocalName: "t" } && first.Value.StartsWith(sign!, StringComparison.Ordinal))
        {
            first.Value = first.Value[sign!.Length..];
        }

        if (first is { Value: "" })
        {
            first.Remove();
        }

        // The space after the note's own number goes with the number.
        if (element.All("t").FirstOrDefault() is { Value: [' ', .. var rest] } lead)
        {
            lead.Value = rest;
        }

        return new Footnote(Story(part, element, "Footnote")) { IsEndnote = kind == "endnote", Mark = sign };
    }
}
