using Octavo.Layout.Loading;

namespace Octavo.Layout.Hyphenation;

/// <summary>The bundled hyphenation patterns. Each file is read when a paragraph first needs it.</summary>
internal sealed class PatternFiles(Func<string, Task<byte[]>> read)
{
    public const string Languages = "de, en, es, fr, it and pt";

    private readonly Dictionary<string, Deferred<Hyphenator>> _files = [];

    /// <summary>The name of the patterns for a BCP 47 tag, or null when there are none.</summary>
    public static string? NameFor(string? language) => (language ?? "en").ToLowerInvariant().Split('-', '_') switch
    {
        ["en"] or ["en", "us" or "ca" or "ph", ..] => "en-us",
        ["en", ..] => "en-gb",
        ["de", ..] => "de-1996",
        [var primary and ("es" or "fr" or "it" or "pt"), ..] => primary,
        _ => null,
    };

    public Deferred<Hyphenator> Named(string name)
    {
        lock (_files)
        {
            return _files.TryGetValue(name, out var file) ? file : _files[name] = new(() => ReadAsync(name));
        }
    }

    private async Task<Hyphenator> ReadAsync(string name) =>
        new(await read($"hyphenation-{name}.txt").ConfigureAwait(false));
}
