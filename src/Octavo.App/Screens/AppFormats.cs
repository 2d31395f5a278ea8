using Microsoft.AspNetCore.Components.WebAssembly.Services;
using Octavo.App.Service;
using Octavo.Blazor;
using Octavo.Blazor.View;
using Octavo.Layout;

namespace Octavo.App.Screens;

/// <summary>What the application opens and downloads. The code for that is not part of the first download.</summary>
internal sealed class AppFormats
{
    // The project file lists them.
    private static readonly string[] HeldBack = ((string)AppContext.GetData("Octavo.HeldBack")!).Split(',');
    private static readonly string[] Decoders = ((string)AppContext.GetData("Octavo.Decoders")!).Split(',');

    private static readonly TimeSpan CheckInterval = TimeSpan.FromSeconds(1);

    private readonly LazyAssemblyLoader _loader;
    private readonly ServiceClient _service;
    private Task? _loading;
    private Task? _loadingDecoders;
    private Task? _loadingMaths;

    public AppFormats(LazyAssemblyLoader loader, ServiceClient service)
    {
        _loader = loader;
        _service = service;
        var word = new FileFormat(
            "Word",
            ".docx",
            "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
            (input, options) => Document.LoadDocx(input, options),
            (export, output) => export.Document.SaveDocx(output, new()
            {
                Images = export.Layout.Images,
                OnWarning = export.Warn,
                PageNumbers = document => document.FindPageNumbers(export.Fonts, export.Layout),
            }));
        var markdown = new FileFormat(
            "Markdown",
            ".md",
            "text/markdown",
            (input, options) => Document.LoadMarkdown(input, options),
            (export, output) => export.Current().WithEmbeddedImages().SaveMarkdown(output, export.Warn));
        FileFormat[] late = [FileFormat.Pdf, word, FileFormat.Html, markdown];
        All = [.. late.Select(OnDemand), FileFormat.Text, FileFormat.Json];
    }

    public IReadOnlyList<FileFormat> All { get; }

    /// <summary>
    /// False when the server cannot be reached. The download goes on by itself when it can, in Bridge/start.ts.
    /// </summary>
    public Task<bool> TryLoadAsync() => TryFinishAsync(_loading ??= _loader.LoadAssembliesAsync(HeldBack));

    /// <summary>The decoders of pictures read XML and code pages, and so need the rest too.</summary>
    public async Task<bool> TryLoadDecodersAsync() =>
        await TryLoadAsync() && await TryFinishAsync(_loadingDecoders ??= _loader.LoadAssembliesAsync(Decoders));

    /// <summary>It fails as the download of a font does, and layout then asks again.</summary>
    public async Task LoadMathsAsync()
    {
        if (!await TryFinishAsync(_loadingMaths ??= _loader.LoadAssembliesAsync(["Octavo.Maths.wasm"])))
        {
            throw new Microsoft.JSInterop.JSException("The code that sets equations could not be fetched.");
        }
    }

    private async Task<bool> TryFinishAsync(Task loading)
    {
        try
        {
            while (await Task.WhenAny(loading, Task.Delay(CheckInterval)) != loading)
            {
                // It throws if waiting longer is of no use.
                await _service.WhoAmIAsync();
            }

            await loading;
            return true;
        }
        catch (Exception error) when (error is ServiceException || BrowserBridge.IsBrowserError(error))
        {
            return false;
        }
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
