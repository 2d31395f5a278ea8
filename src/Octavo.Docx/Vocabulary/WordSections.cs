namespace Octavo.Docx.Vocabulary;

/// <summary>Word's names for the options of a section, each in the order of Octavo's enumeration.</summary>
internal static class WordSections
{
    public static readonly string[] Parities = ["nextPage", "oddPage", "evenPage"];

    public static readonly string[] Alignments = ["top", "center", "bottom"];

    public static readonly string[] BorderedPages = ["allPages", "firstPage", "notFirstPage"];

    public static readonly string[] LineRestarts = ["newPage", "newSection", "continuous"];

    /// <summary>The place of a name; null for the first, which is the default, and for one that is unknown.</summary>
    public static int? PlaceOf(this string[] names, string? name) =>
        Array.IndexOf(names, name) is > 0 and var place ? place : null;

    /// <summary>The name at a place; null for the default.</summary>
    public static string? NameAt(this string[] names, int? place) =>
        place is > 0 and var index ? names.ElementAtOrDefault(index) : null;
}
