namespace Octavo.Images;

/// <summary>
/// For a host in a browser that fetches the assemblies of decoders only once a document needs them. That holds for the
/// whole process. Until then, layout asks the host for <see cref="Address"/> as it would for a picture.
/// </summary>
internal static class LateDecoders
{
    public const string Address = "octavo:decoders";

    /// <summary>Tells whether they arrived. Null when they are here.</summary>
    public static Func<Task<bool>>? Fetch { get; set; }

    public static bool AreHere => Fetch is null;

    public static async Task<bool> TryLoadAsync()
    {
        if (Fetch is { } fetch && await fetch())
        {
            Fetch = null;
        }

        return AreHere;
    }
}
