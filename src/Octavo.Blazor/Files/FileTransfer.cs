using Microsoft.AspNetCore.Components.Forms;
using Octavo.Input;

namespace Octavo.Blazor.Files;

/// <summary>Reads the files that a writer picks.</summary>
internal static class FileTransfer
{
    /// <exception cref="DocumentFormatException">The file is too large, or not a document of these formats.</exception>
    public static async Task<Document> OpenAsync(
        IBrowserFile file, IEnumerable<FileFormat> formats, LoadOptions options)
    {
        var readable = formats.Where(format => format.Read is not null).ToList();
        bool IsNamed(FileFormat format) => file.Name.EndsWith(format.Extension, StringComparison.OrdinalIgnoreCase);
        var format = readable.Find(IsNamed) ?? throw new DocumentFormatException(
            (IsNamed(FileFormat.Pdf) ? "a PDF file has only finished pages, and cannot be edited; " : "")
            + "only these kinds of file can be opened: "
            + string.Join(", ", readable.Select(each => each.Extension)));
        TextInput.CheckSize(file.Size, options);
        using var content = new MemoryStream((int)file.Size);
        await using (var upload = file.OpenReadStream(options.MaxFileBytes))
        {
            await upload.CopyToAsync(content);
        }

        content.Position = 0;
        return await format.Read!(content, options);
    }
}
