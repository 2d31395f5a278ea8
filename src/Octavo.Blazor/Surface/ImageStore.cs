namespace Octavo.Blazor.Surface;

/// <summary>The pictures that a document has only the addresses of. Layout never waits for one.</summary>
internal sealed class ImageStore
{
    private readonly Dictionary<string, byte[]?> _known = [];
    private readonly HashSet<string> _wanted = [];

    public bool HasPending => _wanted.Count > 0;

    /// <summary>Null until the picture has been loaded.</summary>
    public byte[]? Find(string address)
    {
        if (!_known.TryGetValue(address, out var bytes))
        {
            _wanted.Add(address);
        }

        return bytes;
    }

    public void Add(string address, byte[] bytes) => _known[address] = bytes;

    /// <summary>Asks the host for what layout has missed, and tells whether any of it arrived.</summary>
    public async Task<bool> LoadPendingAsync(ViewOptions options)
    {
        var hasNew = false;
        foreach (var address in _wanted.ToList())
        {
            byte[]? bytes = null;
            try
            {
                bytes = options.LoadImage is { } load ? await load(address) : null;
            }
            catch (Exception error)
            {
                options.OnProblem?.Invoke(ViewStrings.Fill(options.Strings.ImageFailed, address, error.Message));
            }

            hasNew |= _known.TryAdd(address, bytes) && bytes is not null;
            _wanted.Remove(address);
        }

        return hasNew;
    }
}
