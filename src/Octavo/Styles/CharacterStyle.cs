using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>A named look for text, such as defined terms. What the text has of its own wins.</summary>
/// <param name="Name">The name, compared without regard to case.</param>
/// <param name="Style">The look, in the CSS that a text node may have.</param>
public sealed record CharacterStyle(string Name, string Style)
{
    /// <summary>Where the root node keeps the document's character styles.</summary>
    public static StateKey<ValueList<CharacterStyle>> Key { get; } = StateKey.Octavo<ValueList<CharacterStyle>>(
        "characterStyles",
        [],
        json => StoredParts.List(json, Read) ?? [],
        styles => StoredParts.Write(styles, Write),
        new() { InvalidatesAllPages = true, TravelsWithCopies = true });

    /// <summary>Where text keeps the name of its style.</summary>
    public static StateKey<string?> NameKey { get; } = StateKey.Octavo<string?>(
        "characterStyle", null, json => json.GetString(), name => name, new() { Continues = true });

    /// <summary>Text with a style's look as its own, for a format that has no styles.</summary>
    internal TextNode AppliedTo(TextNode text)
    {
        (string Property, string Value, TextFormat Format)[] formats =
        [
            ("font-weight", "bold", TextFormat.Bold),
            ("font-style", "italic", TextFormat.Italic),
            ("text-decoration", "underline", TextFormat.Underline),
        ];
        foreach (var (property, value) in InlineStyle.Parse(Style))
        {
            if (InlineStyle.Get(text.Style, property) is null)
            {
                var format = Array.Find(formats, each => (each.Property, each.Value) == (property, value)).Format;
                text = format == TextFormat.None
                    ? text with { Style = InlineStyle.Set(text.Style, property, value) }
                    : text with { Format = text.Format | format };
            }
        }

        return text with { State = text.State.With(NameKey, null) };
    }

    private static CharacterStyle? Read(JsonElement json) =>
        StoredFields.String(json, "name") is { } name ? new(name, StoredFields.String(json, "style") ?? "") : null;

    private static JsonObject Write(CharacterStyle style) =>
        StoredFields.Write(("name", style.Name), ("style", style.Style));
}
