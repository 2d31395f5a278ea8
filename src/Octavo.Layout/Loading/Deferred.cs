namespace Octavo.Layout.Loading;

/// <summary>Something that is read when layout first needs it. In the browser it arrives later.</summary>
internal interface IDeferred
{
    /// <summary>Starts reading, unless that has begun.</summary>
    Task OpenAsync();

    /// <summary>Forgets a failure, so that a download lost to the network is tried again.</summary>
    void Reset();
}

/// <inheritdoc/>
internal sealed class Deferred<T>(Func<Task<T>> open) : IDeferred
    where T : class
{
    private readonly Lock _gate = new();
    private volatile Task<T>? _opening;

    public Task<T> OpenAsync()
    {
        if (_opening is { } opening)
        {
            return opening;
        }

        lock (_gate)
        {
            return _opening ??= open();
        }
    }

    public void Reset() => _opening = null;

    Task IDeferred.OpenAsync() => OpenAsync();
}
