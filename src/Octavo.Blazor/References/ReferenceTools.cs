using System.Diagnostics.CodeAnalysis;
using Octavo.Behaviors;
using Octavo.Blazor.Input;
using Octavo.Blazor.Templating;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Nodes;

namespace Octavo.Blazor.Features;

/// <summary>Bookmarks, cross-references, numbered captions, fields, and the settings of contents and notes.</summary>
internal sealed class ReferenceTools : EditorExtension
{
    private static readonly string[] UsualLabels = ["Figure", "Table", "Equation"];

    public static EditorAction Follow { get; } = new("follow-reference", "Go to the target", "follow")
    {
        Run = context => context.RunAsync(_ => GoToTarget(context)),
        IsEnabled = context => OriginAt(context) is not null,
        RunsWhenReadOnly = true,
        Group = "link",
    };

    protected internal override IEnumerable<Extension> Dependencies => [new CrossReferences()];

    /// <summary>What the document's captions count, such as Figure.</summary>
    public static IEnumerable<string> SequencesIn(Document document) => ComputedField.AllIn(document.Root)
        .Where(field => field.Code is { Kind: "SEQ", Subject: not null })
        .Select(field => field.Code.Subject!)
        .Distinct(StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<string> LabelsFor(EditorContext context) => SequencesIn(context.Editor.Document)
        .Select(sequence => sequence.Replace('_', ' '))
        .Union(UsualLabels.Select(label => context.Strings[label]), StringComparer.OrdinalIgnoreCase);

    /// <summary>The mark of the note that the caret is in or beside.</summary>
    public static NodeRef? NoteAt(EditorContext context) => context.View.Region == PageRegion.Footnote
        ? context.Editor.Document.Find(context.View.Surface.Stories.Place!.Mark)
        : context.TokenAtCaret(Footnote.Key);

    protected internal override void Contribute(EditorParts parts)
    {
        EditorAction[] insertions =
        [
            Dialog<ReferenceForm>("cross-reference", "Cross-reference…", "reference"),
            Dialog<BookmarkForm>("bookmark", "Bookmark…", "bookmark") with { IsEnabled = IsInBody },
            Dialog<CaptionForm>("numbered-caption", "Numbered caption…", "caption") with { IsEnabled = IsInBody },
        ];
        EditorAction[] items =
        [
            .. insertions,
            new("caption-list", "List of captions", "contents")
            {
                Popup = Popup.Menu(context => LabelsFor(context).Select(label => ListOf(label, context.Strings))),
                IsEnabled = PageTools.IsAtTopOfBody,
                Keywords = "table of figures",
            },
            Field("chapter-title", "Chapter title", @"STYLEREF ""Heading 1""") with { Keywords = "running head" },
            Field("chapter-number", "Chapter number", @"STYLEREF ""Heading 1"" \n"),
            Field("section-pages", "Pages in the section", "SECTIONPAGES") with
            {
                IsEnabled = context => context.View.Region is PageRegion.Header or PageRegion.Footer,
            },
            Field("document-title", "Document title", "TITLE") with { IsEnabled = Has(info => info.Title) },
            Field("document-author", "Author", "AUTHOR") with { IsEnabled = Has(info => info.Author) },
        ];
        parts.SlashMenu.AddRange(insertions);
        parts.Commands.AddRange(
            new("references", "References and fields", "reference") { Popup = Popup.Menu(_ => items) },
            Dialog<NoteForm>("note-format", "Notes…", "footnote") with { Keywords = "footnotes endnotes restart" });
        parts.ContextMenu.AddRange(
            Follow,
            Dialog<NoteForm>("this-note", "Note…", "footnote") with
            {
                IsEnabled = context => NoteAt(context) is not null,
                Group = "note",
            },
            new("contents-format", "Entries of the contents", "contents")
            {
                Popup = Popup.Menu(ContentsItems),
                IsEnabled = context => PageTools.ContentsAt(context) is not null,
                Group = "contents",
            });
        parts.Overlays["reference"] = EditorPart.Of<ReferenceBubble>();
    }

    private static bool IsInBody(EditorContext context) => context.View.IsInBody;

    private static Func<EditorContext, bool> Has(Func<DocumentInfo, string?> property) =>
        context => property(context.Editor.Document.Root.State.Get(DocumentInfo.Key)) is { Length: > 0 };

    private static NodeRef? OriginAt(EditorContext context) =>
        context.TokenAtCaret(ComputedField.Key) is { } token
        && token.Node.State.Get(ComputedField.Key)!.Code.Bookmark is not null
            ? token
            : LinkTools.LinkAt(context) is { Node: LinkNode { Url: ['#', ..] } } link ? link : null;

    private static void GoToTarget(EditorContext context)
    {
        if (InternalLinks.TargetOf(context.Editor.Document, OriginAt(context)!) is { } target)
        {
            InternalLinks.GoTo(context.View.Surface, target);
        }
        else
        {
            context.Notify(context.Strings["A cross-reference has no target."]);
        }
    }

    private static IEnumerable<EditorAction> ContentsItems(EditorContext context)
    {
        var contents = PageTools.ContentsAt(context) ?? new();
        var levels = Enumerable.Range(1, contents.Sequence is null ? contents.Depth : 1);
        var body = context.Look.BodyStyle;
        ParagraphStyle Usual(int level) => new("")
        {
            Bold = level == 1 && contents is { Sequence: null, Depth: > 1 },
            Block = new()
            {
                SpaceAfter = body.Block.SpaceAfter / 4,
                StartIndent = body.FontSize * (1.25 * (level - 1)),
            },
        };

        return
        [
            Dialog<ContentsForm>("contents-sources", "What is listed…", null) with
            {
                IsEnabled = _ => contents.Sequence is null,
            },
            .. levels.Select(level => BlockStyles.Form(
                $"contents-style-{level}",
                context.Strings.Format("Style of level {0}…", level),
                contents.StyleAt(level),
                Usual(level)) with { IsLiteral = true }),
        ];
    }

    private static EditorAction ListOf(string label, UiStrings strings) => new($"caption-list-{label}", label)
    {
        Edit = tx => tx.InsertAtNearestRoot(
            new Contents { Sequence = label.Replace(' ', '_') }.ToNode(TitleFor(label, strings))),
        IsLiteral = true,
    };

    private static string TitleFor(string label, UiStrings strings) =>
        label == strings["Figure"] ? strings["Figures"] : label == strings["Table"] ? strings["Tables"] : label;

    private static EditorAction Field(string id, string label, string instruction) => new(id, label)
    {
        Edit = tx => tx.InsertField(new ComputedField(instruction)),
        Group = "fields",
    };

    private static EditorAction Dialog<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] TForm>(
        string id, string label, string? icon)
        where TForm : EditorPart => new(id, label, icon) { Popup = Popup.Dialog(EditorPart.Of<TForm>()) };
}
