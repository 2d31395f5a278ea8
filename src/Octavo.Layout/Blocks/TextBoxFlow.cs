using Octavo.Formatting;
using Octavo.Images;
using Octavo.Layout.Flow;
using Octavo.Layout.Pages;
using Octavo.Layout.Styling;
using Octavo.Layout.Tables;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>Sets the text of text boxes. What does not fit runs out of its box, or by Word's rules is hidden.</summary>
internal sealed class TextBoxFlow(Stories stories)
{
    private static readonly Length Unbounded = Length.FromPoints(1_000_000);
    private static readonly Length Narrowest = Length.FromPoints(6);

    private static readonly LayoutWarning TooFull = new(
        LayoutWarningKind.Overflow, "A text box is too small for its text, which runs out of it.");

    private static readonly LayoutWarning CutOff = new(
        LayoutWarningKind.Overflow, "A text box is too small for its text, so the end of that is not shown.");

    private static readonly LayoutWarning Aslant = new(
        LayoutWarningKind.NotDrawn, "The text of a slanted shape is set level or upright.");

    /// <summary>The picture, as high as its text if its box asks for that.</summary>
    public ImageNode Fitted(ImageNode picture, Inherited inherited)
    {
        if (picture.State.Get(TextBox.Key) is not [{ FitsText: true, Rotation: TextRotation.None } box]
            || box.Area != (0, 0, 1, 1) || picture.Width <= 0)
        {
            return picture;
        }

        var story = new Story(PageRegion.TextBox, box.Content, picture.Key);
        var (_, _, across, down) = box.InsideOf(picture);
        var width = Length.FromPixels(picture.Width * across) - box.Padding.Left - box.Padding.Right;
        var (text, _) = Set(story, box, width, On(picture, inherited), Tokens.ForMeasuring(null));
        return picture with { Height = (text.Height + box.Padding.Top + box.Padding.Bottom).Pixels / down };
    }

    /// <summary>Draws one box of an object, and returns its rectangle.</summary>
    public PageRect Draw(Canvas canvas, TextBox box, PageRect whole, AnchoredPicture owner, Tokens tokens)
    {
        static Length Share(Length size, double share) => size * Math.Clamp(share, -100, 100);
        PageRect Part(Bounds shares)
        {
            var (x, y, width, height) = TextBoxPlaces.InRoomOf(owner.Node, shares);
            return new(
                whole.X + Share(whole.Width, x),
                whole.Y + Share(whole.Height, y),
                Share(whole.Width, width),
                Share(whole.Height, height));
        }

        var turn = owner.Node.State.Get(PictureFormat.Key).Rotation;
        box = box.Turned(turn);
        var area = Part(new(box.Area.X, box.Area.Y, box.Area.Width, box.Area.Height));
        var inside = Part(box.InsideOf(owner.Node)).Within(box.Padding);
        var inherited = On(owner.Node, owner.Inherited);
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
        canvas.Warn(!isTooFull ? null : inherited.Word is null ? TooFull : CutOff, canvas.Blocks.FirstOrDefault());
        var isAslant = TextBoxPlaces.IsAslant(turn) && box.Content.TextContent.Length > 0;
        canvas.Warn(isAslant ? Aslant : null, canvas.Blocks.FirstOrDefault());
        return area;
    }

    /// <summary>Text with the automatic colour is light on a dark shape.</summary>
    private static Inherited On(ImageNode picture, Inherited inherited) =>
        Shape.Of(picture)?.PlainFill is { A: > 127, IsDark: true } fill
            ? inherited with { Text = inherited.Text with { Ground = fill } }
            : inherited;

    /// <summary>The text, and how much wider than asked it had to be.</summary>
    private (Piece Text, Length Extra) Set(Story story, TextBox box, Length width, Inherited inherited, Tokens tokens)
    {
        var needed = Length.Max(box.NeverWraps ? stories.WidthOf(story, inherited, tokens) : width, Narrowest);
        needed = Length.Max(needed, width);
        var piece = stories.BoxOf(story, inherited, tokens).Fit(null, new Space(needed, Unbounded, IsFresh: true))!;
        return (piece, needed - width);
    }
}
