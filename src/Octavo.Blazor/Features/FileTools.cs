using Microsoft.AspNetCore.Components.Forms;
using Octavo.Blazor.Features;
using Octavo.Blazor.Files;
using Octavo.Blazor.View;
using Octavo.Layout;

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
            Report(context, file.Name, warnings);
            await context.FocusAsync();
        }
        catch (Exception error)
            when (error is DocumentFormatException or IOException || BrowserBridge.IsBrowserError(error))
        {
            Report(context, file.Name, [error.Message]);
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
                Run = context => ExportAsync(context, PdfOf(context)!, prints: true),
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
        Run = context => ExportAsync(context, format, prints: false),
        Detail = format.Extension,
        RunsWhenReadOnly = true,
    };

    private static void Report(EditorContext context, string fileName, List<string> problems) =>
        context.Notify(problems.Count > 0 ? $"{fileName}: {string.Join("; ", problems.Distinct())}" : null);

    private static async Task ExportAsync(EditorContext context, FileFormat format, bool prints)
    {
        if (context.View.Fonts is not { } fonts)
        {
            return;
        }

        var name = Path.ChangeExtension(context.FileName ?? context.Strings["Document"], format.Extension);
        var problems = new List<string>();
        context.IsExporting = true;
        try
        {
            using var content = new DownloadBuffer();
            var export = new FileExport(context.Editor.Document, fonts, context.View.LayoutOptions, problems.Add);
            await format.Write!(export, content);
            await context.Browser.SendFileAsync(name, format.MediaType, content, prints);
        }
        catch (Exception error) when (error is LayoutException or InvalidDataException or IOException
            or HttpRequestException || BrowserBridge.IsBrowserError(error))
        {
            problems = [context.Strings.Format("The file could not be made: {0}", error.Message)];
        }
        finally
        {
            context.IsExporting = false;
        }

        Report(context, name, problems);
    }
}
