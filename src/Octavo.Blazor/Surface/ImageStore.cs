using Octavo.Images;
using Octavo.Nodes;

namespace Octavo.Blazor.Surface;

/// <summary>The pictures that a document has only the addresses of. Layout never waits for one.</summary>
internal sealed class ImageStore
{
    private static readonly TimeSpan FirstRetryDelay = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestRetryDelay = TimeSpan.FromSeconds(30);

    // Null for a picture that the host does not have, or has failed to give.
    private readonly Dictionary<string, byte[]?> _known = [];
    private readonly HashSet<string> _wanted = [];
    private readonly HashSet<string> _failed = [];
    private TimeSpan _retryDelay = FirstRetryDelay;
    private bool _awaitsRetry;

    /// <summary>Raised when pictures that failed to load are pending again.</summary>
    public event Action? RetryDue;

    public bool HasPending => _wanted.Count > 0;

    public TimeProvider Time { get; set; } = TimeProvider.System;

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

    /// <summary>Makes each picture of a document pending that is not here, even if it was asked for before.</summary>
    public void WantAllOf(Document document)
    {
        _wanted.UnionWith(LinkedImages.AddressesIn(document).Where(each => _known.GetValueOrDefault(each) is null));
        if (!LateDecoders.AreHere && document.Root.EveryNode(evenHidden: true).OfType<ImageNode>().Any(MayNeedDecoder))
        {
            _wanted.Add(LateDecoders.Address);
        }
    }

    /// <summary>Asks the host for what layout has missed, and tells whether any of it arrived.</summary>
    public async Task<bool> LoadPendingAsync(ViewOptions options)
    {
        var hasNew = false;
        foreach (var address in _wanted.ToList())
        {
            var bytes = await TryLoadAsync(address, options);
            if (_known.GetValueOrDefault(address) is null)
            {
                _known[address] = bytes;
                hasNew |= bytes is not null;
            }

            _wanted.Remove(address);
        }

        if (_failed.Count == 0)
        {
            _retryDelay = FirstRetryDelay;
        }
        else if (!_awaitsRetry)
        {
            _ = RetryLaterAsync();
        }

        return hasNew;
    }

    private bool MayNeedDecoder(ImageNode image) =>
        (ImageSource.BytesIn(image.Source) ?? _known.GetValueOrDefault(image.Source)) is { } bytes
            ? ImageHeaders.Read(bytes) is { NeedsDecoder: true }
            : image.Source.Length > 0;

    private static async Task<byte[]?> LoadDecodersAsync() =>
        await LateDecoders.TryLoadAsync() ? [] : throw new IOException("the server cannot be reached");

    private async Task<byte[]?> TryLoadAsync(string address, ViewOptions options)
    {
        try
        {
            var bytes = address == LateDecoders.Address ? await LoadDecodersAsync()
                : options.LoadImage is { } load ? await load(address)
                : null;
            _failed.Remove(address);
            return bytes;
        }
        catch (Exception error)
        {
            // The writer is told once, however often it is tried again.
            if (_failed.Add(address))
            {
                options.OnProblem?.Invoke(ViewStrings.Fill(options.Strings.ImageFailed, address, error.Message));
            }

            return null;
        }
    }

    // Only a view that is still drawn loads what is pending, so the retries end with the editor.
    private async Task RetryLaterAsync()
    {
        _awaitsRetry = true;
        await Task.Delay(_retryDelay, Time);
        _awaitsRetry = false;
        _retryDelay = TimeSpan.FromTicks(Math.Min(_retryDelay.Ticks * 2, LongestRetryDelay.Ticks));
        _wanted.UnionWith(_failed);
        RetryDue?.Invoke();
    }
}
