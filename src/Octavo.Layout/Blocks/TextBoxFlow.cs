using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Layout.Pages;
using Octavo.Layout.Styling;
using Octavo.Layout.Tables;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>Sets the text of text boxes: all of it, even what does not fit, since it has no other place.</summary>
internal sealed class TextBoxFlow(Stories stories)
{
    private static readonly Length Unbounded = Length.FromPoints(1_000_000);
    private static readonly Length Narrowest = Length.FromPoints(6);

    private static readonly LayoutWarning TooFull = new(
        LayoutWarningKind.Overflow, "A text box is too small for its text, which runs out of it.");

    /// <summary>The picture, as high as its text if its box asks for that.</summary>
    public ImageNode Fitted(ImageNode picture, Inherited inherited)
    {
        if (picture.State.Get(TextBox.Key) is not [{ FitsText: true, Rotation: TextRotation.None } box]
            || box.Area != (0, 0, 1, 1) || picture.Width <= 0)
        {
            return picture;
        }

        var story = new Story(PageRegion.TextBox, box.Content, picture.Key);
        var width = Length.FromPixels(picture.Width) - box.Padding.Left - box.Padding.Right;
        var (text, _) = Set(story, box, width, inherited, Tokens.ForMeasuring(null));
        return picture with { Height = (text.Height + box.Padding.Top + box.Padding.Bottom).Pixels };
    }

    /// <summary>Draws one box of an object, and returns its rectangle.</summary>
    public PageRect Draw(Canvas canvas, TextBox box, PageRect whole, Inherited inherited, Tokens tokens)
    {
        static Length Share(Length size, double share) => size * Math.Clamp(share, -100, 100);

        var area = new PageRect(
            whole.X + Share(whole.Width, box.Area.X),
            whole.Y + Share(whole.Height, box.Area.Y),
            Share(whole.Width, box.Area.Width),
            Share(whole.Height, box.Area.Height));
        var inside = area.Within(box.Padding);
        var isTurned = box.Rotation != TextRotation.None;
        var (length, depth) = isTurned ? (inside.Height, inside.Width) : (inside.Width, inside.Height);
        var story = canvas.Story!;
        var (text, extra) = Set(story, box, length, inherited, tokens);
        var drop = box.Alignment switch
        {
            VerticalAlignment.Middle => (depth - text.Height) / 2,
            VerticalAlignment.Bottom => depth - text.Height,
            _ => Length.Zero,
        };
        drop = Length.Max(drop, Length.Zero);
        if (isTurned)
        {
            new RotatedPiece(text, box.Rotation, depth, drop) { Height = length }.Draw(canvas, inside.X, inside.Y);
        }
        else
        {
            text.Draw(canvas, inside.X - (extra / 2), inside.Y + drop);
        }

        canvas.Story = story;
        var isTooFull = !isTurned && canvas.Lines.Exists(line =>
            line.Baseline > area.Bottom && !string.IsNullOrWhiteSpace(line.Line.Text));
        canvas.Warn(isTooFull ? TooFull : null, canvas.Blocks.FirstOrDefault());
        return area;
    }

    /// <summary>The text, and how much wider than asked it had to be.</summary>
    private (Piece Text, Length Extra) Set(Story story, TextBox box, Length width, Inherited inherited, Tokens tokens)
    {
        var needed = Length.Max(box.NeverWraps ? stories.WidthOf(story, inherited, tokens) : width, Narrowest);
        needed = Length.Max(needed, width);
        var piece = stories.BoxOf(story, inherited, tokens).Fit(null, new Space(needed, Unbounded, IsFresh: true))!;
        return (piece, needed - width);
    }
}
