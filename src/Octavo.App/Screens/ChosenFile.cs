using Microsoft.AspNetCore.Components.Forms;
using Octavo.Input;

namespace Octavo.App.Screens;

/// <summary>A file that the user has chosen, to be sent to the service.</summary>
internal static class ChosenFile
{
    /// <exception cref="DocumentFormatException">It is too large.</exception>
    public static async Task<byte[]> ReadAsync(IBrowserFile file)
    {
        TextInput.CheckSize(file.Size, new());
        var content = new byte[file.Size];
        await using var stream = file.OpenReadStream(file.Size);
        await stream.ReadExactlyAsync(content);
        return content;
    }

    /// <summary>Tells a file that is chosen again from one that has been changed meanwhile.</summary>
    public static int HashOf(byte[] content)
    {
        var hash = new HashCode();
        hash.AddBytes(content);
        return hash.ToHashCode();
    }
}
