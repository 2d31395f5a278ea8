namespace Octavo.Formatting;

/// <summary>How a number is written.</summary>
/// <param name="Name">Word's name for it, such as <c>russianLower</c>. One that is not known gives digits.</param>
public sealed record NumberFormat(string Name)
{
    /// <summary>1, 2, 3.</summary>
    public static NumberFormat Digits { get; } = new("decimal");

    /// <summary>a to z, and then aa, bb.</summary>
    public static NumberFormat LowerLetters { get; } = new("lowerLetter");

    /// <summary>A to Z, and then AA, BB.</summary>
    public static NumberFormat UpperLetters { get; } = new("upperLetter");

    /// <summary>i, ii, iii.</summary>
    public static NumberFormat LowerRoman { get; } = new("lowerRoman");

    /// <summary>I, II, III.</summary>
    public static NumberFormat UpperRoman { get; } = new("upperRoman");

    /// <summary>No number: the level's pattern is the bullet.</summary>
    public static NumberFormat Bullet { get; } = new("bullet");

    /// <summary>Those that Lexical's lists can have, in the order of their numbering.</summary>
    internal static NumberFormat[] OfLists { get; } = [Digits, LowerLetters, UpperLetters, LowerRoman, UpperRoman];

    internal bool HasZero => NumberSystems.Write(Name, 0) is not null;

    internal bool IsKnown => NumberSystems.Write(Name, 1) is not null;

    /// <summary>A number that the format cannot write is given in digits.</summary>
    public string Write(int number) =>
        NumberSystems.Write(Name, number) ?? number.ToString(System.Globalization.CultureInfo.InvariantCulture);
}
