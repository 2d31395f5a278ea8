using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

namespace Octavo.Blazor.View;

/// <summary>
/// Lets Bridge/editor.ts hand over events by a plain call. Under WebAssembly, Blazor's own way costs a keystroke as
/// much as the edit does.
/// </summary>
[SupportedOSPlatform("browser")]
internal static partial class EditorModule
{
    private const string Name = "Octavo.Editor";

    /// <summary>Returns the number by which <c>attach</c> finds the receiver.</summary>
    public static async Task<int> LendAsync(Action<string> receiver)
    {
        // The address is relative to the runtime's folder, so it holds under any base path.
        await JSHost.ImportAsync(Name, "../_content/Octavo.Blazor/editor.js");
        return Lend(receiver);
    }

    [JSImport("lend", Name)]
    private static partial int Lend([JSMarshalAs<JSType.Function<JSType.String>>] Action<string> receiver);
}
