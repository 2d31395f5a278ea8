using Octavo.Formatting;
using Octavo.Layout.Itemising;
using Octavo.Layout.Styling;

namespace Octavo.Layout.Lines;

/// <summary>The room that a line takes, from the text and pictures in it.</summary>
/// <param name="Above">Above the baseline.</param>
/// <param name="Below">Below it.</param>
/// <param name="Leading">The part of that which only spaces the lines.</param>
/// <param name="HasImage">Whether it has a picture.</param>
internal readonly record struct LineHeight(Length Above, Length Below, Length Leading, bool HasImage)
{
    public static LineHeight Of(LineFrame frame, int start, int end) =>
        frame.Shape.Word is null ? ByOwnRules(frame, start, end) : AsInWord(frame, start, end);

    private static LineHeight ByOwnRules(LineFrame frame, int start, int end)
    {
        var (paragraph, items) = (frame.Text, frame.Text.Items);
        var index = paragraph.ItemAt(start);
        var first = end > start ? items[index].Style : paragraph.Strut;
        var (above, below, hasImage) = (first.Above, first.Below, false);
        for (; end > start && index < items.Length && items[index].Start < end; index++)
        {
            var item = items[index];
            above = Length.Max(above, item.Kind == ItemKind.Cap ? frame.Cap!.Above : item.Style.Above);
            below = Length.Max(below, item.Style.Below);
            if (item.Kind == ItemKind.Image && frame.ImageOf(item).Equation is { } equation)
            {
                (above, below) = (Length.Max(above, equation.Height), Length.Max(below, equation.Depth));
                hasImage |= IsTall(equation, item);
            }
            else if (item.Kind == ItemKind.Image)
            {
                var image = frame.ImageOf(item);
                (above, below) = (Length.Max(above, image.Height), Length.Max(below, item.Style.Below + image.Below));
                hasImage = true;
            }
        }

        return new(above, below, Length.Zero, hasImage);
    }

    /// <summary>Spaces, tabs and hidden text raise no line, but a block's number does.</summary>
    private static LineHeight AsInWord(LineFrame frame, int start, int end)
    {
        var (text, items) = (frame.Text, frame.Text.Items);
        LineHeight? line = null;
        var (picture, caption) = ((Length?)null, Length.Zero);
        for (var index = text.ItemAt(start); end > start && index < items.Length && items[index].Start < end; index++)
        {
            var item = items[index];
            var own = text.Text.AsSpan(Math.Max(start, item.Start)..Math.Min(end, item.End));
            if (item.Kind == ItemKind.Image && frame.ImageOf(item).Equation is { } equation)
            {
                var (style, above) = (item.Style, Length.Max(item.Style.Above, equation.Height));
                var below = Length.Max(style.Below, equation.Depth + style.Leading);
                line = With(line, style with { Below = below }, above);
                picture ??= IsTall(equation, item) ? Length.Zero : null;
            }
            else if (item.Kind == ItemKind.Image)
            {
                picture = Length.Max(picture ?? Length.Zero, frame.ImageOf(item).Height);
                caption = Length.Max(caption, frame.ImageOf(item).Below);
            }
            else if (item.Kind is not (ItemKind.Tab or ItemKind.Hidden) && own.ContainsAnyExcept(' '))
            {
                line = With(line, item.Style, item.Kind == ItemKind.Cap ? frame.Cap!.Above : item.Style.Above);
            }
        }

        // A line with no text has the height of its line break, or else of the paragraph's mark.
        var mark = text.ItemAt(end) < items.Length ? items[text.ItemAt(end)].Style : text.Strut;
        var bare = new LineHeight(Length.Zero, mark.Leading, mark.Leading, HasImage: true);
        var room = line ?? (picture is null ? With(null, mark, mark.Above) : bare);
        if (start == 0 && frame.Shape.Marker is { Items: [var marker, ..] })
        {
            room = room with { Above = Length.Max(room.Above, marker.Style.Above) };
        }

        return picture is { } height
            ? new(Length.Max(room.Above, height), room.Below + caption, room.Leading, HasImage: true)
            : room;
    }

    /// <summary>A tall equation counts as a picture: it is scaled to fit a page, and may be alone on one.</summary>
    private static bool IsTall(FittedEquation equation, Item item) =>
        equation.Height + equation.Depth > item.Style.Size * 2;

    private static LineHeight With(LineHeight? line, TextStyle style, Length above)
    {
        if (line is not { } other)
        {
            return new(above, style.Below, style.Leading, HasImage: false);
        }

        var leading = Length.Max(other.Leading, style.Leading);
        var descent = Length.Max(other.Below - other.Leading, style.Below - style.Leading);
        return new(Length.Max(other.Above, above), descent + leading, leading, HasImage: false);
    }
}
