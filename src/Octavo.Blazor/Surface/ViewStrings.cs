using System.Globalization;

namespace Octavo.Blazor.Surface;

/// <summary>What the pages show and announce. <c>{0}</c> and <c>{1}</c> stand for values.</summary>
internal sealed record ViewStrings
{
    public string Document { get; init; } = "Document";

    public string Header { get; init; } = "Header";

    public string Footer { get; init; } = "Footer";

    public string Footnote { get; init; } = "Footnote";

    public string Caption { get; init; } = "Caption";

    public string TextBox { get; init; } = "Text box";

    public string Section { get; init; } = "Section {0}";

    public string FirstPage { get; init; } = "First page";

    public string EvenPages { get; init; } = "Even pages";

    public string OddPages { get; init; } = "Odd pages";

    public string ThisPage { get; init; } = "This page alone";

    public string FullText { get; init; } = "Full text";

    public string KeyboardHint { get; init; } = "Press Escape, then Tab, to leave the text.";

    public string Page { get; init; } = "Page {0} of {1}";

    public string PageBreak { get; init; } = "Page break";

    public string ColumnBreak { get; init; } = "Column break";

    public string Image { get; init; } = "Image: {0}";

    public string Checked { get; init; } = "Checked";

    public string Unchecked { get; init; } = "Not checked";

    public string NotAnImage { get; init; } =
        "{0} is not a whole PNG, JPEG, GIF, WebP, BMP, TIFF, SVG, EMF or WMF picture, or is too large.";

    public string ImageCutOff { get; init; } = "{0} is cut off: the end of the file is missing. Try a new copy of it.";

    public string PastedInPart { get; init; } = "Not everything could be pasted as it was: {0}";

    public string PictureNotPasted { get; init; } =
        "A picture could not be pasted with the text. Copy it by itself, or insert it from a file.";

    public string TooLarge { get; init; } = "That is larger than the limit of {0} MB.";

    public string ImageFailed { get; init; } = "{0} could not be stored or fetched: {1}";

    public string ClipboardFailed { get; init; } = "The clipboard could not be used: {0}";

    public string FontFailed { get; init; } =
        "A font could not be loaded, so lines may not break as they will in print: {0}";

    internal static string Fill(string text, params object[] values) =>
        string.Format(CultureInfo.CurrentCulture, text, values);
}
