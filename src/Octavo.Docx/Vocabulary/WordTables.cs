using System.Globalization;

namespace Octavo.Docx.Vocabulary;

/// <summary>The names and units of tables that reading and writing share.</summary>
internal static class WordTables
{
    /// <summary>Word counts a share of the page in fiftieths of a percent.</summary>
    public const int UnitsPerPercent = 50;

    /// <summary>In the order of <see cref="TableRegion"/>.</summary>
    public static readonly string[] Regions =
    [
        "wholeTable", "band1Horz", "band2Horz", "band1Vert", "band2Vert", "firstCol", "lastCol", "firstRow", "lastRow",
        "nwCell", "neCell", "swCell", "seCell",
    ];

    // Each has an attribute and, for older readers, a bit. Those of the bands say that there are none.
    private static readonly (TableStyleOptions Option, string Name, int Bit, bool IsNegated)[] Options =
    [
        (TableStyleOptions.FirstRow, "firstRow", 0x20, false),
        (TableStyleOptions.LastRow, "lastRow", 0x40, false),
        (TableStyleOptions.FirstColumn, "firstColumn", 0x80, false),
        (TableStyleOptions.LastColumn, "lastColumn", 0x100, false),
        (TableStyleOptions.BandedRows, "noHBand", 0x200, true),
        (TableStyleOptions.BandedColumns, "noVBand", 0x400, true),
    ];

    /// <summary>Without a <c>tblLook</c>, Word shows the first row, the first column and banded rows.</summary>
    public static TableStyleOptions ReadOptions(XElement? look)
    {
        var bits = look is null ? 0x4A0 : int.TryParse(look.Get(), NumberStyles.HexNumber, null, out var hex) ? hex : 0;
        var options = TableStyleOptions.None;
        foreach (var (option, name, bit, isNegated) in Options)
        {
            var isSet = look.Get(name) is { } flag ? Word.IsOn(flag) : (bits & bit) != 0;
            options |= isSet != isNegated ? option : TableStyleOptions.None;
        }

        return options;
    }

    public static XElement WriteOptions(TableStyleOptions options)
    {
        var set = Options.Where(each => options.HasFlag(each.Option) != each.IsNegated).ToList();
        return new(
            Word.W + "tblLook",
            new XAttribute(Word.W + "val", $"{set.Sum(each => each.Bit):X4}"),
            Options.Select(each => new XAttribute(Word.W + each.Name, set.Contains(each) ? 1 : 0)));
    }

    /// <summary>The length in an element such as <c>tcW</c>; null if it is automatic or a share.</summary>
    public static Length? LengthOf(XElement? width) => width.Get("type") switch
    {
        null or "dxa" when PercentOf(width) is null => Word.Distance(width.Get("w")),
        "nil" => Length.Zero,
        _ => null,
    };

    public static double? PercentOf(XElement? width) => width.Get("w") switch
    {
        [.. var number, '%'] when double.TryParse(number, CultureInfo.InvariantCulture, out var percent) =>
            percent is > 0 and <= 600 ? percent : null,
        var units when width.Get("type") == "pct" && Word.Number(units) is > 0 and var count =>
            Math.Min((double)count / UnitsPerPercent, 600),
        _ => null,
    };

    /// <summary>Some margins, with the sides that a <c>tblCellMar</c> or <c>tcMar</c> names in their place.</summary>
    public static Margins MarginsOf(XElement? sides, Margins under) => new(
        LengthOf(sides.Child("top")) ?? under.Top,
        LengthOf(sides.Child("right") ?? sides.Child("end")) ?? under.Right,
        LengthOf(sides.Child("bottom")) ?? under.Bottom,
        LengthOf(sides.Child("left") ?? sides.Child("start")) ?? under.Left);

    public static XElement? Write(string name, Length? length) => length is not { } value
        ? null
        : new(Word.W + name, new XAttribute(Word.W + "w", Word.Twips(value)), new XAttribute(Word.W + "type", "dxa"));

    public static XElement? Write(string name, Margins? margins) => margins is not var (top, right, bottom, left)
        ? null
        : new(Word.W + name, Write("top", top), Write("left", left), Write("bottom", bottom), Write("right", right));
}
