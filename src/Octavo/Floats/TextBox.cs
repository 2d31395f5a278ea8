using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>A story that is set on a picture or a shape. A group of shapes may have several.</summary>
public sealed record TextBox(Document Content)
{
    /// <summary>Where an <see cref="ImageNode"/> keeps its text boxes, from the back to the front.</summary>
    public static StateKey<ValueList<TextBox>> Key { get; } = StateKey.OctavoStories<ValueList<TextBox>>(
        "textBoxes",
        [],
        (json, stories) => StoredParts.List(json, each => Read(each, stories)) ?? [],
        (all, stories) => StoredParts.Write(all, each => each.Write(stories)),
        new() { Feature = Features.Floats });

    /// <summary>The room between its edges and its text: 0.1 in at the sides, and half that at the ends.</summary>
    public Margins Padding { get; init; } = StandardPadding;

    /// <summary>Where text that does not fill it stands.</summary>
    public VerticalAlignment Alignment { get; init; }

    /// <summary>Whether its object takes its height from the text.</summary>
    public bool FitsText { get; init; }

    /// <summary>Which way its lines run.</summary>
    public TextRotation Rotation { get; init; }

    internal static Margins StandardPadding { get; } = Margins.Parse("0.05in 0.1in");

    /// <summary>Whether lines end only at line breaks, however narrow it is.</summary>
    internal bool NeverWraps { get; init; }

    /// <summary>The part of its object that it takes, in shares of that one's width and height.</summary>
    internal (double X, double Y, double Width, double Height) Area { get; init; } = (0, 0, 1, 1);

    private static TextBox? Read(JsonElement json, StoryTable stories) =>
        StoredStory.Read(json, "content", stories) is not { } content ? null : new(content)
        {
            Padding = Margins.TryParse(StoredFields.String(json, "padding") ?? "", out var own) ? own : StandardPadding,
            Alignment = StoredParts.Choice<VerticalAlignment>(json, "align") ?? default,
            FitsText = StoredFields.Boolean(json, "fitsText") ?? false,
            Rotation = StoredParts.Choice<TextRotation>(json, "rotation") ?? TextRotation.None,
            NeverWraps = StoredFields.Boolean(json, "neverWraps") ?? false,
            Area = (
                StoredFields.Number(json, "x") ?? 0,
                StoredFields.Number(json, "y") ?? 0,
                StoredFields.Number(json, "width") ?? 1,
                StoredFields.Number(json, "height") ?? 1),
        };

    private JsonObject Write(StoryTable stories) => StoredFields.Write(
        ("content", StoredStory.Write(Content, stories)),
        ("padding", Padding == StandardPadding ? null : Padding.ToString()),
        ("align", Alignment == default ? null : StoredParts.Name(Alignment)),
        ("fitsText", FitsText ? true : null),
        ("rotation", Rotation == TextRotation.None ? null : StoredParts.Name(Rotation)),
        ("neverWraps", NeverWraps ? true : null),
        ("x", Area.X == 0 ? null : Area.X),
        ("y", Area.Y == 0 ? null : Area.Y),
        ("width", Area.Width == 1 ? null : Area.Width),
        ("height", Area.Height == 1 ? null : Area.Height));
}
