using System.Globalization;

namespace Octavo.Docx.Vocabulary;

/// <summary>The names, units and conventions of WordprocessingML that reading and writing share.</summary>
internal static class Word
{
    public const long EmuPerTwip = 635;

    /// <summary>One level of Lexical's indent, which is 40 pixels.</summary>
    public const int TwipsPerIndent = 600;

    public const int MaxListLevel = 8;

    public const string CodeCharacterStyle = "Inline Code";
    public const string RuleStyle = "Horizontal Rule";
    public const string ListStyle = "List Paragraph";
    public const string TableStyle = "Octavo Table";

    /// <summary>Of the paragraphs that Word needs between tables and to end a section, and that take no room.</summary>
    public const string SpacerStyle = "Octavo Spacer";

    public const string CaptionTag = "octavo:caption=";
    public const string OptionalTag = "octavo:optional";
    public const string ContentsTag = "octavo:contents";

    /// <summary>Before a scheme's id, in the name of its definition.</summary>
    public const string SchemePrefix = "octavo:";

    /// <summary>Of the bookmarks that are made only so that the contents can lead to a block.</summary>
    public const string EntryBookmark = "_TocOctavo";

    public const string Unchecked = "☐";
    public const string Checked = "☑";

    public static readonly Color GridColor = Color.FromRgb(0xC9CED6);

    public static readonly Color LinkColor = Color.FromRgb(0x0B57D0);

    public static readonly XNamespace W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    public static readonly XNamespace W14 = "http://schemas.microsoft.com/office/word/2010/wordml";
    public static readonly XNamespace R = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>In the order of <see cref="ListNumbering"/>.</summary>
    public static readonly string[] NumberFormats =
    [
        "decimal",
        "lowerLetter",
        "upperLetter",
        "lowerRoman",
        "upperRoman",
    ];

    /// <summary>The colours of Word's highlighter, by their names.</summary>
    public static readonly Dictionary<string, Color> Highlights = new()
    {
        ["black"] = Color.FromRgb(0x000000),
        ["blue"] = Color.FromRgb(0x0000FF),
        ["cyan"] = Color.FromRgb(0x00FFFF),
        ["green"] = Color.FromRgb(0x00FF00),
        ["magenta"] = Color.FromRgb(0xFF00FF),
        ["red"] = Color.FromRgb(0xFF0000),
        ["darkBlue"] = Color.FromRgb(0x000080),
        ["darkCyan"] = Color.FromRgb(0x008080),
        ["darkGreen"] = Color.FromRgb(0x008000),
        ["darkMagenta"] = Color.FromRgb(0x800080),
        ["darkRed"] = Color.FromRgb(0x800000),
        ["darkYellow"] = Color.FromRgb(0x808000),
        ["darkGray"] = Color.FromRgb(0x808080),
        ["lightGray"] = Color.FromRgb(0xC0C0C0),
    };

    /// <summary>In the order of <see cref="MarkerSuffix"/>.</summary>
    public static readonly string[] MarkerSuffixes = ["tab", "space", "nothing"];

    /// <summary>In the order of <see cref="NoteRestart"/>.</summary>
    public static readonly string[] NoteRestarts = ["continuous", "eachSect", "eachPage"];

    /// <summary>In the order of <see cref="TabAlignment"/>.</summary>
    public static readonly string[] TabAlignments = ["left", "center", "right", "decimal", "bar"];

    /// <summary>In the order of <see cref="TabLeader"/>.</summary>
    public static readonly string[] TabLeaders = ["none", "dot", "hyphen", "underscore"];

    /// <summary>The number in a style's name such as "Heading 2", "heading 2" or "Heading2".</summary>
    public static int? HeadingNumber(string? name) =>
        name is [.. var stem, >= '1' and <= '9' and var digit] && stem is "Heading" or "Heading " or "heading "
            ? digit - '0'
            : null;

    /// <summary>A name that Octavo cannot write numbers in is passed on, if it can be one of Word's.</summary>
    public static string NameOf(NumberFormat format) =>
        format.Name.Length > 0 && format.Name.All(char.IsAsciiLetterOrDigit) ? format.Name : "decimal";

    public static long Twips(Length length) => (long)Math.Round((double)length.Emu / EmuPerTwip);

    public static int HalfPoints(Length size) => (int)Math.Round(size.Points * 2);

    public static string Text(double number) => number.ToString(CultureInfo.InvariantCulture);

    // Strict files have other namespaces and the same names, so reading goes by names alone.
    public static XElement? Child(this XElement? parent, string name) => parent.Children(name).FirstOrDefault();

    public static IEnumerable<XElement> Children(this XElement? parent, string name) =>
        parent?.Elements().Where(child => child.Name.LocalName == name) ?? [];

    public static IEnumerable<XElement> All(this XElement? parent, string name) =>
        parent?.Descendants().Where(each => each.Name.LocalName == name) ?? [];

    public static string? Get(this XElement? element, string attribute = "val") =>
        element?.Attributes().FirstOrDefault(each => each.Name.LocalName == attribute)?.Value;

    public static int? Number(string? text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out var number) && Math.Abs(number) < int.MaxValue
            ? (int)number
            : null;

    /// <summary>A number of twips or, as strict files may have it, a number with a unit.</summary>
    public static Length? Distance(string? text) =>
        Number(text) is { } twips ? new Length(twips * EmuPerTwip)
        : Length.TryParse(text, out var length) ? length
        : null;

    /// <summary>A switch is on when it is present, unless it says otherwise.</summary>
    public static bool? IsOn(this XElement? element) => element is null ? null : IsOn(element.Get() ?? "");

    public static bool IsOn(string value) => value is not ("0" or "false" or "off" or "none");
}
