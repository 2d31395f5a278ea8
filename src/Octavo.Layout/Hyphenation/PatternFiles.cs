namespace Octavo.Layout.Hyphenation;

/// <summary>The bundled hyphenation patterns. Each file is read when a paragraph first needs it.</summary>
internal sealed class PatternFiles(Func<string, Task<byte[]>> read)
{
    public const string Languages = "de, en, es, fr, it and pt";

    private readonly Dictionary<string, Task<Hyphenator>> _opened = [];

    /// <summary>The name of the patterns for a BCP 47 tag, or null when there are none.</summary>
    public static string? NameFor(string? language) => (language ?? "en").ToLowerInvariant().Split('-', '_') switch
    {
        ["en"] or ["en", "us" or "ca" or "ph", ..] => "en-us",
        ["en", ..] => "en-gb",
        ["de", ..] => "de-1996",
        [var primary and ("es" or "fr" or "it" or "pt"), ..] => primary,
        _ => null,
    };

    public Task<Hyphenator> OpenAsync(string name)
    {
        lock (_opened)
        {
            return _opened.TryGetValue(name, out var opening) ? opening : _opened[name] = ReadAsync(name);
        }
    }

    /// <summary>Forgets a failure, so that a download lost to the network is tried again.</summary>
    public void Reset(string name)
    {
        lock (_opened)
        {
            _opened.Remove(name);
        }
    }

    private async Task<Hyphenator> ReadAsync(string name) =>
        new(await read($"hyphenation-{name}.txt").ConfigureAwait(false));
}
