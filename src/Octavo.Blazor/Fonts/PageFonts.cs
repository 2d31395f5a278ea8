using System.Runtime.CompilerServices;
using Microsoft.JSInterop;
using Octavo.Layout;
using Octavo.Layout.Fonts;

namespace Octavo.Blazor.Fonts;

/// <summary>What an application that does not wait for its fonts would give to BrowserFonts.LoadAsync.</summary>
internal sealed class FurtherFonts(params string[] addresses)
{
    public string[] Addresses => addresses;
}

/// <summary>
/// The fonts of a component under any render mode. WebAssembly measures and draws with one download. A server measures
/// with the host's library, and the browser is given each face that is drawn.
/// </summary>
internal sealed class PageFonts(IJSRuntime javaScript, IServiceProvider services)
{
    public const string MissingRegistration =
        "Outside WebAssembly, Octavo measures text with the host's fonts. Reference Octavo.Fonts, and add this line to "
        + "Program.cs: builder.Services.AddSingleton(Octavo.Fonts.BundledFonts.Library);";

    // Components on one page share its downloads.
    private static readonly ConditionalWeakTable<IJSRuntime, Task<FontLibrary>> Loaded = [];

    private readonly HashSet<FontFace> _sent = [];

    /// <summary>The host's library, which is there at once and so serves prerendering too.</summary>
    public FontLibrary? Registered => services.GetService(typeof(FontLibrary)) as FontLibrary;

    /// <exception cref="InvalidOperationException">A server has no library.</exception>
    public Task<FontLibrary> LoadAsync()
    {
        if (Registered is { } library)
        {
            return Task.FromResult(library);
        }

        if (!OperatingSystem.IsBrowser())
        {
            throw new InvalidOperationException(MissingRegistration);
        }

        if (!Loaded.TryGetValue(javaScript, out var loading) || loading.IsFaulted)
        {
            var further = services.GetService(typeof(FurtherFonts)) as FurtherFonts;
            Loaded.AddOrUpdate(javaScript, loading = BrowserFonts.LoadAsync(further?.Addresses ?? []));
        }

        return loading;
    }

    /// <summary>Whether the browser has every face of some pages.</summary>
    public bool CanDraw(IEnumerable<Page> pages) => OperatingSystem.IsBrowser() || !Unsent(pages).Any();

    /// <summary>Gives the browser the faces that it lacks, and tells whether there were any.</summary>
    public async Task<bool> SendAsync(IEnumerable<Page> pages)
    {
        var faces = Unsent(pages).Distinct().ToList();
        try
        {
            await using var module =
                await javaScript.InvokeAsync<IJSObjectReference>("import", "./_content/Octavo.Blazor/faces.js");
            await Task.WhenAll(faces.Select(face => SendAsync(module, face)));
        }
        catch (JSException)
        {
            // A face that the browser refuses is not offered again. One that was lost with the connection is.
            _sent.UnionWith(faces);
            throw;
        }

        _sent.UnionWith(faces);
        return faces.Count > 0;
    }

    private static async Task SendAsync(IJSObjectReference module, FontFace face)
    {
        // A bundled face is a static file, which the browser caches. The host's own come through the connection.
        var (family, file) = (BrowserFonts.CssFamilyOf(face.Name), face.File!);
        if (!await module.InvokeAsync<bool>("findFace", family, FontCatalogue.FileOf(face.Name), file.Bytes.Length))
        {
            using var stream = new DotNetStreamReference(new MemoryStream(file.WithFaceFirst()));
            await module.InvokeVoidAsync("addFace", family, stream);
        }
    }

    private IEnumerable<FontFace> Unsent(IEnumerable<Page> pages) =>
        from page in pages
        from placed in page.Objects.Count == 0
            ? page.Lines
            : page.FlowLines.Concat(page.Objects.SelectMany(each => each.AllLines))
        from run in placed.Line.Images.Count == 0 ? placed.Line.Runs : placed.Line.RunsWithDrawings
        where run.Face.File is not null && !_sent.Contains(run.Face)
        select run.Face;
}
