using System.Runtime.CompilerServices;

namespace Octavo.Blazor.Drawing;

/// <summary>Compares by identity what would otherwise compare by its whole content.</summary>
internal readonly record struct Same<T>(T Value)
    where T : class
{
    public bool Equals(Same<T> other) => ReferenceEquals(Value, other.Value);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(Value);
}
