using Octavo.Blazor;

namespace Octavo.App.Screens;

/// <summary>What the application opens and downloads.</summary>
internal static class AppFormats
{
    public static IReadOnlyList<FileFormat> All { get; } =
    [
        FileFormat.Pdf,
        new(
            "Word",
            ".docx",
            "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
            (input, options) => Document.LoadDocx(input, options),
            (export, output) => export.Document.SaveDocx(
                output, new() { Images = export.Layout.Images, OnWarning = export.Warn })),
        FileFormat.Html,
        new(
            "Markdown",
            ".md",
            "text/markdown",
            (input, options) => Document.LoadMarkdown(input, options),
            (export, output) => export.Document.SaveMarkdown(output, export.Warn)),
        FileFormat.Text,
        FileFormat.Json,
    ];
}
