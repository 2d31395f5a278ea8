using Microsoft.AspNetCore.Components.WebAssembly.Services;
using Octavo.App.Service;
using Octavo.Blazor;
using Octavo.Blazor.View;

namespace Octavo.App.Screens;

/// <summary>What the application opens and downloads. The code for that is fetched when it is first needed.</summary>
internal sealed class AppFormats
{
    // The project file lists them.
    private static readonly string[] HeldBack = ((string)AppContext.GetData("Octavo.HeldBack")!).Split(',');

    private readonly LazyAssemblyLoader _loader;
    private readonly ServiceClient _service;
    private Task? _loading;

    public AppFormats(LazyAssemblyLoader loader, ServiceClient service)
    {
        (_loader, _service) = (loader, service);
        var word = new FileFormat(
            "Word",
            ".docx",
            "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
            (input, options) => Document.LoadDocx(input, options),
            (export, output) => export.Document.SaveDocx(
                output, new() { Images = export.Layout.Images, OnWarning = export.Warn }));
        var markdown = new FileFormat(
            "Markdown",
            ".md",
            "text/markdown",
            (input, options) => Document.LoadMarkdown(input, options),
            (export, output) => export.Document.SaveMarkdown(output, export.Warn));
        FileFormat[] late = [FileFormat.Pdf, word, FileFormat.Html, markdown];
        All = [.. late.Select(OnDemand), FileFormat.Text, FileFormat.Json];
    }

    public IReadOnlyList<FileFormat> All { get; }

    /// <summary>False when the server cannot be reached. The next call tries again.</summary>
    public async Task<bool> TryLoadAsync()
    {
        try
        {
            await (_loading ??= FetchAsync());
            return true;
        }
        catch (Exception error) when (error is ServiceException || BrowserBridge.IsBrowserError(error))
        {
            _loading = null;
            return false;
        }
    }

    private async Task FetchAsync()
    {
        // The runtime never repeats a download that has failed, so none is begun until the server has answered.
        await _service.WhoAmIAsync();
        await _loader.LoadAssembliesAsync(HeldBack);
    }

    private FileFormat OnDemand(FileFormat format) => format with
    {
        Read = format.Read is not { } read ? null : async (input, options) =>
        {
            await LoadAsync();
            return await read(input, options);
        },
        Write = async (export, output) =>
        {
            await LoadAsync();
            await format.Write!(export, output);
        },
    };

    private async Task LoadAsync()
    {
        if (!await TryLoadAsync())
        {
            throw new IOException("the server cannot be reached");
        }
    }
}
