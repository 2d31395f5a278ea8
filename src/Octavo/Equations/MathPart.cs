using Octavo.Formatting;

namespace Octavo.Equations;

/// <summary>A part of a formula. LaTeX, Word and MathML are all read into these, and written from them.</summary>
internal abstract record MathPart;

internal sealed record MathRow(IReadOnlyList<MathPart> Parts) : MathPart
{
    public static MathRow Empty { get; } = new([]);

    /// <summary>Whether it stood in braces that belong to no command.</summary>
    public bool IsBraced { get; init; }

    /// <summary>The parts side by side, with rows inside rows opened.</summary>
    public static List<MathPart> Flatten(MathPart part) =>
        part is MathRow row ? [.. row.Parts.SelectMany(Flatten)] : [part];
}

/// <summary>Normal text, in the font of the text around the formula.</summary>
internal sealed record MathText(string Text, bool IsBold = false, bool IsItalic = false) : MathPart;

/// <summary>The name of a function, such as "sin".</summary>
internal sealed record MathName(string Text, bool StacksLimits = false) : MathPart;

/// <summary>A name, perhaps with scripts or a limit, and what it applies to.</summary>
internal sealed record MathFunction(MathPart Name, MathPart Argument) : MathPart;

/// <summary>A sum, product or integral.</summary>
internal sealed record MathOperator(string Sign, MathPart? Lower, MathPart? Upper, MathPart Body) : MathPart
{
    /// <summary>Whether the limits are above and below. Null is so in a display, unless it is an integral.</summary>
    public bool? StacksLimits { get; init; }

    public bool IsIntegral => Sign is [>= '∫' and <= '∳'] or [>= '⨋' and <= '⨜'];
}

internal enum FractionKind
{
    Bar,
    NoBar,
    Linear,
    Skewed,
}

internal sealed record MathFraction(MathPart Top, MathPart Bottom, FractionKind Kind = FractionKind.Bar) : MathPart;

internal sealed record MathScripts(MathPart Base, MathPart? Lower, MathPart? Upper, bool AreBefore = false) : MathPart;

internal sealed record MathRoot(MathPart Body, MathPart? Degree = null) : MathPart;

/// <summary>Brackets that grow with what is between them. An empty sign is none.</summary>
internal sealed record MathFence(string Open, string Close, IReadOnlyList<MathPart> Parts) : MathPart
{
    public string Separator { get; init; } = "|";
}

/// <summary>A bracket of a fixed size, from 1 to 4.</summary>
internal sealed record MathBracket(string Sign, int Size) : MathPart;

/// <summary>A matrix, or lines whose cells meet at alignment marks.</summary>
internal sealed record MathGrid(IReadOnlyList<IReadOnlyList<MathPart>> Rows, bool IsMatrix) : MathPart
{
    /// <summary>For a matrix, l, c or r for each column. Further columns are centred.</summary>
    public string Alignments { get; init; } = "";

    public int ColumnCount => Rows.Select(row => row.Count).DefaultIfEmpty().Max();

    public char AlignmentOf(int column) =>
        IsMatrix ? (column < Alignments.Length ? Alignments[column] : 'c')
        : ColumnCount == 1 ? 'c'
        : "rl"[column % 2];
}

/// <summary>The sign is a combining character.</summary>
internal sealed record MathAccent(MathPart Base, string Sign) : MathPart;

/// <summary>A brace or an arrow as wide as its base. With no sign it is a bar.</summary>
internal sealed record MathSpan(MathPart Base, string Sign, bool IsAbove) : MathPart;

internal sealed record MathLimit(MathPart Base, MathPart Limit, bool IsAbove) : MathPart;

internal enum Enclosure
{
    Border,
    Strike,
    Phantom,
}

internal sealed record MathEnclosed(MathPart Body, Enclosure Kind) : MathPart;

internal sealed record MathColored(MathPart Body, Color Color) : MathPart;

/// <summary>Sets its body as in a display, or as in a line of text.</summary>
internal sealed record MathStyled(MathPart Body, bool IsDisplay) : MathPart;

/// <summary>An equation's number, with its brackets.</summary>
internal sealed record MathTag(string Label) : MathPart
{
    /// <summary>The digits of a label such as "(12)"; null for any other.</summary>
    public string? Number => Label is ['(', .. var digits, ')'] && digits.All(char.IsAsciiDigit) ? digits : null;
}
