using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Images;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>Words or a picture behind the text, in the middle of every page, as large as its margins allow.</summary>
/// <param name="Text">The words, or the description of the picture.</param>
public sealed record Watermark(string Text)
{
    // How much wider than high a letter is drawn.
    private const double LetterRatio = 0.7;
    private const double Diagonal = 315;

    /// <summary>Where the root keeps it. <see cref="Watermarks"/> sets it.</summary>
    public static StateKey<Watermark?> Key { get; } =
        StateKey.Octavo<Watermark?>("watermark", null, Read, Write, new() { Feature = Features.Watermarks });

    /// <summary>The address of a picture that is shown in place of the words, as an image has it.</summary>
    public string? Picture { get; init; }

    /// <summary>Null is the body's font.</summary>
    public string? FontFamily { get; init; }

    /// <summary>That of the words.</summary>
    public Color Color { get; init; } = Color.FromRgb(0x808080);

    /// <summary>From 0, which hides the paper, to 1, which is invisible.</summary>
    public double Transparency { get; init => field = value > 0 ? Math.Min(value, 1) : 0; } = 0.75;

    /// <summary>Whether the words lie level. Otherwise they rise from left to right.</summary>
    public bool IsLevel { get; init; }

    /// <summary>The floating object that shows it within a page's margins.</summary>
    internal ImageNode ToNode(Length width, Length height, ImageSource images)
    {
        var middle = new FloatPosition(FloatBase.Margins, Alignment: FloatAlignment.Center);
        var node = Picture is null ? WordsIn(width.Pixels, height.Pixels) : PictureIn(width, height, images);
        var behind = new Placement(TextWrap.None) { Across = middle, Down = middle, IsBehindText = true };
        return (node with { AltText = Text }).With(Placement.Key, behind with { IsWatermark = true });
    }

    /// <summary>What an object of a header shows, as far as a watermark can say it.</summary>
    internal static Watermark Of(ImageNode node) => Shape.Of(node) is { Words: { } words } shape
        ? new(words.Text)
        {
            FontFamily = words.FontFamily,
            Color = (shape.PlainFill ?? Color.Black) with { A = byte.MaxValue },
            Transparency = Math.Round(1 - ((shape.PlainFill?.A ?? 0) / 255.0), 2),
            IsLevel = node.State.Get(PictureFormat.Key).Rotation == 0,
        }
        : new(node.AltText) { Picture = node.Source, Transparency = node.State.Get(PictureFormat.Key).Transparency };

    private static Watermark? Read(JsonElement json)
    {
        var plain = new Watermark(StoredFields.String(json, "text") ?? "");
        return json.ValueKind != JsonValueKind.Object ? null : plain with
        {
            Picture = StoredFields.String(json, "picture"),
            FontFamily = StoredFields.String(json, "fontFamily"),
            Color = Color.TryParse(StoredFields.String(json, "color"), out var color) ? color : plain.Color,
            Transparency = StoredFields.Number(json, "transparency") ?? plain.Transparency,
            IsLevel = StoredFields.Boolean(json, "level") ?? false,
        };
    }

    private static JsonObject? Write(Watermark? value) => value is null ? null : StoredFields.Write(
        ("text", value.Text),
        ("picture", value.Picture),
        ("fontFamily", value.FontFamily),
        ("color", value.Color.ToString()),
        ("transparency", value.Transparency),
        ("level", value.IsLevel ? true : null));

    private ImageNode WordsIn(double width, double height)
    {
        var lines = Text.Split('\n');
        var ratio = Math.Max(lines.Max(line => line.Length), 1) * LetterRatio / (1 + ((lines.Length - 1) * 1.5));
        var high = IsLevel ? Math.Min(width / ratio, height / 2) : Math.Min(width, height) * Math.Sqrt(2) / (1 + ratio);
        var shape = new Shape
        {
            Words = new(Text, FontFamily),
            Fill = Color with { A = (byte)Math.Round(Color.A * (1 - Transparency)) },
        };
        return shape.ToNode(Math.Round(high * ratio), Math.Max(Math.Round(high), 1))
            .With(PictureFormat.Key, new() { Rotation = IsLevel ? 0 : Diagonal });
    }

    private ImageNode PictureIn(Length width, Length height, ImageSource images)
    {
        var (wide, high) = images.Find(Picture!).File is { } file ? (file.Width, file.Height) : (4, 1);
        var scale = Math.Min(width.Pixels / wide, height.Pixels / high);
        return new ImageNode(Picture!) { Width = Math.Round(wide * scale), Height = Math.Round(high * scale) }
            .With(PictureFormat.Key, new() { Transparency = Transparency });
    }
}
