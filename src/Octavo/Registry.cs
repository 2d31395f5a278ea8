using System.Collections.Immutable;

namespace Octavo;

/// <summary>Things in the order of their registration, which may come and go while they are being called.</summary>
internal sealed class Registry<T>
    where T : class
{
    private ImmutableArray<T> _items = [];

    public ImmutableArray<T> Items => _items;

    /// <summary>Disposing the result takes the item out again.</summary>
    public IDisposable Add(T item)
    {
        ImmutableInterlocked.Update(ref _items, items => items.Add(item));
        return new Registration(
            () => ImmutableInterlocked.Update(
                ref _items, items => items.Remove(item, ReferenceEqualityComparer.Instance)));
    }
}

internal sealed class Registration(Action remove) : IDisposable
{
    private Action? _remove = remove;

    public void Dispose() => Interlocked.Exchange(ref _remove, null)?.Invoke();
}
