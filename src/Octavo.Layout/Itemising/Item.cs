using Octavo.Formatting;
using Octavo.Layout.Fonts;
using Octavo.Layout.Styling;

namespace Octavo.Layout.Itemising;

internal enum ItemKind
{
    Text,

    /// <summary>Text that no face has, drawn as boxes.</summary>
    Missing,

    /// <summary>One tab.</summary>
    Tab,

    /// <summary>Line breaks and control characters, which take no room.</summary>
    Hidden,

    /// <summary>A token, which shows other text than the paragraph holds.</summary>
    Token,
    Image,

    /// <summary>The text of a drop cap.</summary>
    Cap,
}

/// <summary>A stretch of a paragraph with one style, face, script and bidirectional level.</summary>
internal sealed class Item(int start, ItemKind kind, TextStyle style, FontFace face, byte level)
{
    public const uint Latin = ('L' << 24) | ('a' << 16) | ('t' << 8) | 'n';
    public const uint Thai = ('T' << 24) | ('h' << 16) | ('a' << 8) | 'i';

    // Fields, since they are read for every word and WebAssembly's interpreter pays for each call.
    public readonly int Start = start;
    public readonly ItemKind Kind = kind;
    public int End;

    public TextStyle Style { get; } = style;

    public FontFace Face { get; } = face;

    public byte Level { get; } = level;

    public string? Token { get; init; }

    public InlineImage? Image { get; set; }

    /// <summary>An ISO 15924 tag, or 0 while the item has only characters that all scripts share.</summary>
    public uint Script { get; set; }

    // Browsers shape digits and punctuation that stand alone as Latin.
    public ShapeOptions Options
    {
        get
        {
            var (script, look) = (Script == 0 ? Latin : Script, Style.Appearance);
            var corrections = Level % 2 == 0 ? StandIn?.CorrectionsFor(Face) : null;
            if (look.LetterSpacing.Emu == 0 && corrections is null)
            {
                return new(script, Level % 2 == 1, look.Features);
            }

            // Spaced letters form no ligatures.
            var tracking = (int)(look.LetterSpacing.Emu * Face.Metrics.UnitsPerEm / Math.Max(EmWidth.Emu, 1));
            return new(script, Level % 2 == 1, look.Features | FontFeatures.NoLigatures, tracking, corrections);
        }
    }

    /// <summary>The glyphs' width, as a share of their own.</summary>
    public double Stretch => Style.Appearance.Stretch * (StandIn?.Stretch ?? 1);

    /// <summary>The width of an em, which is the size unless the text is stretched.</summary>
    public Length EmWidth => Stretch is var stretch && stretch == 1 ? Style.Size : Style.Size * stretch;

    // A drop cap keeps its face's own widths, and so does most text in a fallback face.
    private StandIn? StandIn => Style.StandIn is not { } standIn || Kind == ItemKind.Cap ? null
        : Face == Style.Face ? standIn
        : standIn.Fallback?.Family == Face.Name.Family ? standIn.Fallback
        : null;

    /// <summary>Whether the same characters would be shaped the same in both.</summary>
    public bool IsLike(Item other) =>
        Kind == other.Kind && ReferenceEquals(Style, other.Style) && Face == other.Face && Level == other.Level
        && Script == other.Script;
}

/// <summary>A paragraph ready to be measured. Its items cover its text, in order.</summary>
/// <param name="Text">The text.</param>
/// <param name="Items">The items.</param>
/// <param name="RightToLeft">The base direction.</param>
/// <param name="Strut">The style that gives an empty line its height.</param>
internal sealed record ItemisedText(string Text, Item[] Items, bool RightToLeft, TextStyle Strut)
{
    /// <summary>The drop cap, whose text is the first item.</summary>
    public Initial? Initial { get; init; }

    /// <summary>For each offset, whether a dictionary lets a line break there. Null if none was needed.</summary>
    public bool[]? WordBreaks { get; init; }

    /// <summary>
    /// For each offset, its language where that is not the paragraph's. Null if there is no such text. A language does
    /// not end an item, so letters kern and join across a change of it.
    /// </summary>
    public string?[]? Languages { get; init; }

    /// <summary>The distance between the baselines of plain lines.</summary>
    public Length Pitch => Strut.Above + Strut.Below;

    /// <summary>The index of the item that holds an offset; the count of items for the end of the text.</summary>
    public int ItemAt(int offset)
    {
        var (low, high) = (0, Items.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = Items[middle].End <= offset ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
