using Microsoft.AspNetCore.Components.Forms;
using Octavo.Blazor.Chrome;
using Octavo.Blazor.Features;
using Octavo.Blazor.Files;
using Octavo.Blazor.View;

namespace Octavo.Blazor;

/// <summary>Opening, downloading and printing, in the editor's formats.</summary>
public sealed class FileTools : EditorExtension
{
    internal static async Task OpenAsync(EditorContext context, IBrowserFile file)
    {
        try
        {
            var warnings = new List<string>();
            var options = new LoadOptions { Schema = context.Editor.Schema, OnWarning = warnings.Add };
            var document = await FileTransfer.OpenAsync(file, context.Formats, options);
            context.FileName = file.Name;
            context.Editor.Open(document);
            Downloads.Report(context, file.Name, warnings);
            await context.FocusAsync();
        }
        catch (Exception error)
            when (error is DocumentFormatException or IOException || BrowserBridge.IsBrowserError(error))
        {
            Downloads.Report(context, file.Name, [error.Message]);
        }
    }

    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts)
    {
        parts.AddToToolbar(
            "file",
            new EditorAction("open", "Open", "open")
            {
                Run = context => context.Browser.ClickAsync(".octavo-file"),
                IsEnabled = context => context.Formats.Any(format => format.Read is not null),
                Keys = "Ctrl+O",
                Priority = 1,
            },
            new EditorAction("download", "Download", "download")
            {
                Popup = Popup.Menu(context => context.Formats.Where(each => each.Write is not null).Select(Download)),
                IsEnabled = context => !context.IsExporting && context.Formats.Any(each => each.Write is not null),
                RunsWhenReadOnly = true,
                Priority = 3,
            },
            new EditorAction("print", "Print", "print")
            {
                Run = context => Downloads.PrintAsync(context, PdfOf(context)!),
                IsEnabled = context => !context.IsExporting && PdfOf(context) is not null,
                RunsWhenReadOnly = true,
                Keys = "Ctrl+P",
                Priority = 1,
            });
        parts.Overlays["open"] = EditorPart.Of<FileOpener>();
    }

    private static FileFormat? PdfOf(EditorContext context) =>
        context.Formats.FirstOrDefault(format => format.MediaType == FileFormat.Pdf.MediaType);

    private static EditorAction Download(FileFormat format) => new($"download{format.Extension}", format.Name)
    {
        Run = context => Downloads.SendAsync(context, context.View, context.Editor.Document, format),
        Detail = format.Extension,
        RunsWhenReadOnly = true,
    };
}
