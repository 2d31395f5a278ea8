using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>A block's spacing, indents and rules for breaks. What is null is left to its style.</summary>
public sealed record BlockFormat
{
    /// <summary>Where a block keeps its format.</summary>
    public static StateKey<BlockFormat> Key { get; } = StateKey.Octavo(
        "block", new BlockFormat(), Read, Write, new() { Continues = true, Feature = Features.ParagraphSettings });

    /// <summary>
    /// Where a block says that it starts a page. It is apart from the format, which both halves of a divided block
    /// keep.
    /// </summary>
    public static StateKey<bool?> BreakBeforeKey { get; } = StateKey.Octavo<bool?>(
        "breakBefore", null, json => json.GetBoolean(), breaks => breaks, new() { Feature = Features.PageBreaks });

    /// <summary>
    /// Two blocks are parted by the larger of their spaces. Space at a page's top or foot is dropped.
    /// </summary>
    public Length? SpaceBefore { get; init; }

    /// <summary>
    /// Whether the space before stays at the start of the document or a section, and after a page break, as in Word.
    /// </summary>
    public bool? KeepsSpaceBefore { get; init; }

    /// <summary>It is dropped at the foot of a page.</summary>
    public Length? SpaceAfter { get; init; }

    /// <summary>The block starts overleaf unless this much of the page is left.</summary>
    public Length? SpaceNeeded { get; init; }

    /// <summary>Whether the block's end shares a page with the start of the next.</summary>
    public bool? KeepWithNext { get; init; }

    /// <summary>Whether the block moves to the next page whole rather than split.</summary>
    public bool? KeepTogether { get; init; }

    /// <summary>The indent on the side where lines start. It adds to <see cref="ElementNode.Indent"/>.</summary>
    public Length? StartIndent { get; init; }

    /// <summary>The indent on the side where lines end: the right, in left-to-right text.</summary>
    public Length? EndIndent { get; init; }

    /// <summary>A further indent for the first line. A negative one hangs it, as far as the start indent.</summary>
    public Length? FirstLineIndent { get; init; }

    /// <summary>
    /// The distance between baselines, as a multiple of the font size; by <see cref="WordRules"/>, of the font's line.
    /// </summary>
    public double? LineHeight { get; init; }

    /// <summary>It wins over a <see cref="LineHeight"/> beside it, and gives way to one that is set over it.</summary>
    public FixedLines? FixedLines { get; init; }

    /// <summary>Whether its spaces are left out beside a block in the same style.</summary>
    public bool? ContextualSpacing { get; init; }

    /// <summary>False frees its lines from <see cref="WordRules.LinePitch"/>.</summary>
    public bool? SnapsToGrid { get; init; }

    /// <summary>Whether its lines are neither counted nor numbered, on a page with line numbers.</summary>
    public bool? SkipsLineNumbers { get; init; }

    /// <summary>Neighbours with the same borders, shading and indents share one box.</summary>
    public BorderSet? Borders { get; init; }

    /// <summary>The colour behind the block. A transparent one takes off that of its style.</summary>
    public Color? Shading { get; init; }

    /// <summary>Whether a block with only hidden text, or none, takes no room and no number.</summary>
    public bool? IsHidden { get; init; }

    /// <summary>Where tabs lead. After the last stop there is one every half inch.</summary>
    public ValueList<TabStop>? TabStops { get; init; }

    /// <summary>The fewest lines that a split leaves at the top of a page.</summary>
    public int? Widows { get; init; }

    /// <summary>The fewest lines that a split leaves at the foot of a page.</summary>
    public int? Orphans { get; init; }

    /// <summary>Where a page should end inside this block.</summary>
    public BreakPreference? BreakPreference { get; init; }

    /// <summary>A BCP 47 tag, such as <c>en-GB</c>.</summary>
    public string? Language { get; init; }

    /// <summary>Whether words are hyphenated, by the patterns of the block's language.</summary>
    public bool? Hyphenate { get; init; }

    /// <summary>From 1 to 9: the level at which the contents list a block that is no heading.</summary>
    public int? OutlineLevel { get; init; }

    /// <summary>This format, with what it leaves open taken from another.</summary>
    internal BlockFormat Over(BlockFormat under) => new()
    {
        SpaceBefore = SpaceBefore ?? under.SpaceBefore,
        KeepsSpaceBefore = KeepsSpaceBefore ?? under.KeepsSpaceBefore,
        SpaceAfter = SpaceAfter ?? under.SpaceAfter,
        SpaceNeeded = SpaceNeeded ?? under.SpaceNeeded,
        KeepWithNext = KeepWithNext ?? under.KeepWithNext,
        KeepTogether = KeepTogether ?? under.KeepTogether,
        StartIndent = StartIndent ?? under.StartIndent,
        EndIndent = EndIndent ?? under.EndIndent,
        FirstLineIndent = FirstLineIndent ?? under.FirstLineIndent,
        LineHeight = LineHeight ?? under.LineHeight,
        FixedLines = FixedLines ?? (LineHeight is null ? under.FixedLines : null),
        ContextualSpacing = ContextualSpacing ?? under.ContextualSpacing,
        SnapsToGrid = SnapsToGrid ?? under.SnapsToGrid,
        SkipsLineNumbers = SkipsLineNumbers ?? under.SkipsLineNumbers,
        Borders = Borders?.Over(under.Borders) ?? under.Borders,
        Shading = Shading ?? under.Shading,
        IsHidden = IsHidden ?? under.IsHidden,
        TabStops = TabStops ?? under.TabStops,
        Widows = Widows ?? under.Widows,
        Orphans = Orphans ?? under.Orphans,
        BreakPreference = BreakPreference ?? under.BreakPreference,
        Language = Language ?? under.Language,
        Hyphenate = Hyphenate ?? under.Hyphenate,
        OutlineLevel = OutlineLevel ?? under.OutlineLevel,
    };

    /// <summary>This format, with the fields left open in which another says the same.</summary>
    internal BlockFormat Without(BlockFormat other)
    {
        var (own, others) = (Write(this), Write(other));
        foreach (var (name, _) in others.Where(field => JsonNode.DeepEquals(field.Value, own[field.Key])))
        {
            own.Remove(name);
        }

        return Read(JsonText.Written(writer => own.WriteTo(writer)).Element);
    }

    internal static BlockFormat Read(JsonElement json) => new()
    {
        SpaceBefore = StoredFields.Length(json, "spaceBefore"),
        KeepsSpaceBefore = StoredFields.Boolean(json, "keepsSpaceBefore"),
        SpaceAfter = StoredFields.Length(json, "spaceAfter"),
        SpaceNeeded = StoredFields.Length(json, "spaceNeeded"),
        KeepWithNext = StoredFields.Boolean(json, "keepWithNext"),
        KeepTogether = StoredFields.Boolean(json, "keepTogether"),
        StartIndent = StoredFields.Length(json, "startIndent"),
        EndIndent = StoredFields.Length(json, "endIndent"),
        FirstLineIndent = StoredFields.Length(json, "firstLineIndent"),
        LineHeight = StoredFields.Number(json, "lineHeight"),
        FixedLines = StoredParts.Record(json, "fixedLines", FixedLines.Read),
        ContextualSpacing = StoredFields.Boolean(json, "contextualSpacing"),
        SnapsToGrid = StoredFields.Boolean(json, "snapsToGrid"),
        SkipsLineNumbers = StoredFields.Boolean(json, "skipsLineNumbers"),
        Borders = StoredParts.Record(json, "borders", BorderSet.Read),
        Shading = StoredParts.Color(json, "shading"),
        IsHidden = StoredFields.Boolean(json, "hidden"),
        TabStops = StoredParts.List(StoredParts.Field(json, "tabStops"), TabStop.Read),
        Widows = StoredParts.Count(json, "widows"),
        Orphans = StoredParts.Count(json, "orphans"),
        BreakPreference = StoredParts.Record(json, "breakPreference", BreakPreference.Read),
        Language = StoredFields.String(json, "language"),
        Hyphenate = StoredFields.Boolean(json, "hyphenate"),
        OutlineLevel = StoredParts.Count(json, "outlineLevel"),
    };

    internal static JsonObject Write(BlockFormat block) => StoredFields.Write(
        ("spaceBefore", block.SpaceBefore?.ToString()),
        ("keepsSpaceBefore", block.KeepsSpaceBefore),
        ("spaceAfter", block.SpaceAfter?.ToString()),
        ("spaceNeeded", block.SpaceNeeded?.ToString()),
        ("keepWithNext", block.KeepWithNext),
        ("keepTogether", block.KeepTogether),
        ("startIndent", block.StartIndent?.ToString()),
        ("endIndent", block.EndIndent?.ToString()),
        ("firstLineIndent", block.FirstLineIndent?.ToString()),
        ("lineHeight", block.LineHeight),
        ("fixedLines", block.FixedLines?.Write()),
        ("contextualSpacing", block.ContextualSpacing),
        ("snapsToGrid", block.SnapsToGrid),
        ("skipsLineNumbers", block.SkipsLineNumbers),
        ("borders", block.Borders?.Write()),
        ("shading", block.Shading?.ToString()),
        ("hidden", block.IsHidden),
        ("tabStops", StoredParts.Write(block.TabStops, stop => stop.Write())),
        ("widows", block.Widows),
        ("orphans", block.Orphans),
        ("breakPreference", block.BreakPreference?.Write()),
        ("language", block.Language),
        ("hyphenate", block.Hyphenate),
        ("outlineLevel", block.OutlineLevel));
}
