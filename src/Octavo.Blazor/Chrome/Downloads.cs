using Octavo.Analysis;
using Octavo.Blazor.Files;
using Octavo.Blazor.View;
using Octavo.Layout;

namespace Octavo.Blazor.Chrome;

/// <summary>Makes a document into a file for the browser, and tells the writer what that leaves out.</summary>
internal static class Downloads
{
    private const int LongestName = 80;

    /// <summary>The view gives the fonts and pictures: the editor's own, or that of a filled template.</summary>
    public static Task SendAsync(EditorContext context, EditorView view, Document document, FileFormat format) =>
        ExportAsync(context, view, document, format, prints: false);

    public static Task PrintAsync(EditorContext context, FileFormat pdf) =>
        ExportAsync(context, context.View, context.Editor.Document, pdf, prints: true);

    public static void Report(EditorContext context, string fileName, List<string> problems) =>
        context.Notify(problems.Count > 0 ? $"{fileName}: {string.Join("; ", problems.Distinct())}" : null);

    private static string NameOf(EditorContext context, Document document, FileFormat format)
    {
        if (context.FileName is { } given)
        {
            return Path.ChangeExtension(given, format.Extension);
        }

        var title = DocumentAnalysis.TitleOf(document) ?? context.Strings["Document"];
        return string.Concat(title.EnumerateRunes().Take(LongestName)) + format.Extension;
    }

    // Layout asks only for the pictures of the pages that it has reached, and some may have failed to load.
    private static async Task LoadImagesAsync(EditorView view, Document document)
    {
        var pages = view.Surface.Pages;
        pages.Images.WantAllOf(document);
        if (pages.Images.HasPending)
        {
            await pages.LoadImagesAsync(view.Options);
            view.Surface.Touch();
        }
    }

    private static async Task ExportAsync(
        EditorContext context, EditorView view, Document document, FileFormat format, bool prints)
    {
        if (view.Fonts is not { } fonts)
        {
            return;
        }

        var name = NameOf(context, document, format);
        var problems = new List<string>();
        context.IsExporting = true;
        try
        {
            await LoadImagesAsync(view, document);
            using var content = new DownloadBuffer();
            var export = new FileExport(document, fonts, view.LayoutOptions, problems.Add);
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
