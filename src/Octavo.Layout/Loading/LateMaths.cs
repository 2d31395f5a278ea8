namespace Octavo.Layout.Loading;

/// <summary>
/// For a host in a browser that fetches the assembly that sets equations only once a document has one. That holds for
/// the whole process. Layout waits for it as for a font.
/// </summary>
internal static class LateMaths
{
    /// <summary>Null if the assembly is here from the start.</summary>
    public static Func<Task>? Fetch { get; set; }

    public static Deferred<object> Assembly { get; } = new(async () =>
    {
        await (Fetch?.Invoke() ?? Task.CompletedTask).ConfigureAwait(false);
        return new();
    });
}
