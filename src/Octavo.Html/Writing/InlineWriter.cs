using Octavo.Formatting;
using Octavo.Nodes;
using Octavo.Output;
using Octavo.Templates;

namespace Octavo.Html.Writing;

/// <summary>Writes the text of blocks, and collects the footnotes that it refers to.</summary>
internal sealed class InlineWriter(Markup markup)
{
    private static readonly (TextFormat Format, string Tag)[] Tags =
    [
        (TextFormat.Bold, "strong"),
        (TextFormat.Italic, "em"),
        (TextFormat.Underline, "u"),
        (TextFormat.Strikethrough, "s"),
        (TextFormat.Highlight, "mark"),
        (TextFormat.Subscript, "sub"),
        (TextFormat.Superscript, "sup"),
        (TextFormat.Code, "code"),
    ];

    private bool _isInLink;

    /// <summary>In the order of their marks, which is that of their numbers.</summary>
    public List<Footnote> Notes { get; } = [];

    /// <summary>The number of a note by its mark. By default, notes are counted as they are met.</summary>
    public Func<TextNode, int>? NumberOf { get; init; }

    /// <summary>What a note's mark shows; null for its number.</summary>
    public Func<TextNode, string?> LabelOf { get; init; } = _ => null;

    public void Write(ElementNode parent)
    {
        var children = parent.Children;
        for (var index = 0; index < children.Count; index++)
        {
            var child = children[index];
            if (child is EquationNode equation)
            {
                var after = index + 1 < children.Count ? children[index + 1] : null;
                var style = EquationFormat.StyleOf(equation, index > 0 ? children[index - 1] : null, after);
                child = equation.With(EquationFormat.Key, new() { Style = style });
            }

            if (!child.State.IsEmpty && child.State.Get(Bookmarks.RunKey) is [_, ..] names)
            {
                Bookmarked(child, string.Join(' ', names), markup.Ids.TakeFor(child));
            }
            else
            {
                Write(child);
            }
        }
    }

    private void Bookmarked(Node node, string names, List<string> ids) => markup.Element(
        "span",
        ids.Count > 1 ? () => Bookmarked(node, names, ids[1..]) : () => Write(node),
        ("id", ids.FirstOrDefault()),
        ("data-bookmarks", names));

    private void NoteMark(TextNode mark, Footnote note)
    {
        Notes.Add(note);
        var number = NumberOf?.Invoke(mark) ?? Notes.Count;
        var label = LabelOf(mark) ?? Markup.Number(number);
        if (label != Markup.Number(number))
        {
            markup.Ids.NoteLabels[number] = label;
        }

        (string, string?)[] anchor =
        [
            ("href", $"#{markup.Ids.OfNote(number)}"),
            ("id", markup.Ids.OfMark(number)),
            ("role", "doc-noteref"),
            ("data-endnote", note.IsEndnote ? "" : null),
            ("data-sign", note.Mark),
        ];
        markup.Element("sup", () => markup.Element("a", () => markup.Text(label), anchor));
    }

    private void Field(TextNode token, ComputedField field)
    {
        var target = field.Code.Bookmark is { } name && !_isInLink && markup.Ids.Has(name) ? name : null;
        if (field.Code.Kind is "PAGE" or "PAGEREF" or "NUMPAGES" or "SECTIONPAGES" && NumberOf is null)
        {
            markup.Warn("HTML has no pages, so a field that names one keeps the number that it has now");
        }

        markup.Element(
            target is null ? "span" : "a",
            () => Formatted(token, 0),
            ("href", target is null ? null : markup.Ids.AddressOf($"#{Uri.EscapeDataString(target)}")),
            ("data-instruction", field.Instruction));
    }

    private void Linked(LinkNode link)
    {
        _isInLink = true;
        Write(link);
        _isInLink = false;
    }

    private void Write(Node node)
    {
        switch (node)
        {
            case TextNode text when text.State.Get(Footnote.Key) is { } note:
                NoteMark(text, note);
                break;
            case TextNode text when text.State.Get(ComputedField.Key) is { } field:
                Field(text, field);
                break;
            case TextNode text:
                Formatted(text, 0);
                break;
            case EquationNode equation:
                new MathMarkup(markup).Write(equation);
                break;
            case LineBreakNode:
                markup.Element("br", null);
                break;
            case ImageNode image when image.State.Get(Placement.Key) is { } placement:
                markup.Element(
                    "span", () => Write(image.With(Placement.Key, null)), FloatWriter.Attributes(markup, placement));
                break;
            case ImageNode image when Shape.Of(image) is { } shape:
                Drawn(image, shape);
                Array.ForEach(Captions.LinesOf(image), Write);
                break;
            case ImageNode image:
                Image(image);
                Array.ForEach([.. ShapeText.LinesOf(image), .. Captions.LinesOf(image)], Write);
                break;
            case LinkNode link and not AutoLinkNode { IsUnlinked: true } when IsSafe(link.Url):
                markup.Element(
                    "a",
                    () => Linked(link),
                    ("href", markup.Ids.AddressOf(link.Url)),
                    ("target", link.Target),
                    ("rel", link.Rel),
                    ("title", link.Title));
                break;
            case MarkNode mark:
                var isOptional = mark.State.Get(OptionalSegment.Key);
                markup.Element(
                    "span",
                    () => Write(mark),
                    isOptional ? ("data-optional", "") : ("data-marks", string.Join(' ', mark.Ids)),
                    ("data-anchor", mark.Label),
                    ("data-lock", mark.Lock == TextLock.None ? null : StoredParts.Name(mark.Lock)));
                break;
            case ElementNode element:
                Write(element);
                break;
            default:
                markup.Text(node.TextContent);
                break;
        }
    }

    private void Formatted(TextNode text, int firstTag)
    {
        var index = Array.FindIndex(Tags, firstTag, each => text.Format.HasFlag(each.Format));
        if (index >= 0)
        {
            markup.Element(Tags[index].Tag, () => Formatted(text, index + 1));
            return;
        }

        var (variable, field) = (text.State.Get(Variable.Key), text.State.Get(PageField.Key));
        if (field is not null && text.Text == field.ToString())
        {
            markup.Warn("HTML without pages cannot hold page numbers, so they show as {page} and {pages}");
        }

        var role = variable is not null ? "variable" : text is HashtagNode or MentionNode ? text.Type : null;
        (string, string? Value)[] attributes =
        [
            ("data-variable", variable?.Name),
            ("data-format", variable?.Format),
            ("data-field", field?.ToString().Trim('{', '}')),
            ("data-mention", (text as MentionNode)?.Name),
            ("lang", text.State.Get(RunLanguage.Key)),
            ("style", StyleAttributes.Of(text)),
            ("class", role is null ? null : markup.ClassOf(role)),
        ];
        if (Array.Exists(attributes, each => each.Value is not null))
        {
            markup.Element("span", () => Lines(Placeholders.SourceOf(text)), attributes);
        }
        else
        {
            Lines(Placeholders.SourceOf(text));
        }
    }

    private void Lines(string text)
    {
        foreach (var (index, line) in Input.TextLines.Lines(text).Index())
        {
            markup.Literal(index > 0 ? "<br/>" : "");
            markup.Text(line);
        }
    }

    /// <summary>A shape is a picture, or the background of its text. WordArt is its words.</summary>
    private void Drawn(ImageNode image, Shape shape)
    {
        var (picture, lines) = (ShapeDrawing.AsPicture(image, shape), ShapeText.LinesOf(image));
        if (lines.Length == 0)
        {
            Image(picture);
            return;
        }

        var padding = image.State.Get(TextBox.Key) is [var box, ..] ? box.Padding : default;
        var style = FormattableString.Invariant(
            $"display: inline-block;box-sizing: border-box;max-width: 100%;width: {picture.Width:0}px;")
            + FormattableString.Invariant($"min-height: {picture.Height:0}px;padding: {padding};")
            + $"background: url({picture.Source}) 0 0 / 100% 100%;"
            + (shape.PlainFill is { A: > 127, IsDark: true } ? "color: #ffffff;" : "");

        // A reader that ignores the box must not join its words to those around it.
        markup.Text(" ");
        markup.Element("span", () => Array.ForEach(lines[1..^1], Write), ("style", shape.Words is null ? style : null));
        markup.Text(" ");
    }

    private void Image(ImageNode image)
    {
        if (!SafeLinks.IsSafeImage(image.Source))
        {
            markup.Warn(SafeLinks.ImageRefusal(image.Source));
            markup.Text(image.AltText);
            return;
        }

        PictureWriter.Write(markup, image);
    }

    private bool IsSafe(string url)
    {
        if (!SafeLinks.IsSafe(url))
        {
            markup.Warn(SafeLinks.Refusal(url));
        }

        return SafeLinks.IsSafe(url);
    }
}
