using Octavo.Blazor.Surface;
using Octavo.Editing;
using Octavo.Images;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>What the writer entered in the picture dialog.</summary>
internal sealed record ChosenPicture(Stream Content, string FileName, string AltText);

/// <summary>Puts a picture from a file, the clipboard or a drop at the caret.</summary>
internal static class ImageInsertion
{
    public const int MaxMegabytes = 64;
    public const long MaxBytes = MaxMegabytes * 1024 * 1024;

    private const string Name = "Image";

    /// <summary>Tells whether it was inserted. If not, the writer has been told why.</summary>
    public static async Task<bool> InsertAsync(EditingSurface surface, Stream content, string fileName)
    {
        if (!surface.IsRich || await SourceOfAsync(surface, content, fileName) is not { } source)
        {
            return false;
        }

        surface.Editor.Update(tx =>
        {
            tx.Name = Name;
            tx.InsertNodes(new ImageNode(source, Path.GetFileNameWithoutExtension(fileName)));
        });
        surface.RevealCaret();
        return true;
    }

    /// <summary>The address of a file that was checked and stored. Null if the writer has been told why not.</summary>
    public static async Task<string?> SourceOfAsync(EditingSurface surface, Stream content, string fileName)
    {
        var options = surface.Options;
        if (await ReadAsync(content) is not { } bytes)
        {
            surface.Report(options.Strings.TooLarge, MaxMegabytes);
            return null;
        }

        if (ImageEndings.IsCutOff(bytes))
        {
            surface.Report(options.Strings.ImageCutOff, fileName);
            return null;
        }

        if (ImageHeaders.Read(bytes) is { NeedsDecoder: true } && !await LateDecoders.TryLoadAsync())
        {
            surface.Report(options.Strings.ImageFailed, fileName, "the server cannot be reached");
            return null;
        }

        var images = new ImageSource(_ => bytes)
        {
            Decoder = (each, limit) => Imaging.PictureDecoder.Decode(each, limit),
        };
        if (images.Find(Name).File is not { } file)
        {
            surface.Report(options.Strings.NotAnImage, fileName);
            return null;
        }

        string source;
        try
        {
            source = options.UploadImage is { } upload
                ? await upload(new(fileName, file.MediaType, bytes))
                : file.DataUri;
        }
        catch (Exception error)
        {
            surface.Report(options.Strings.ImageFailed, fileName, error.Message);
            return null;
        }

        if (options.UploadImage is not null)
        {
            surface.Pages.Images.Add(source, bytes);
        }

        return source;
    }

    /// <summary>Null for more than <see cref="MaxBytes"/>.</summary>
    public static async Task<byte[]?> ReadAsync(Stream content)
    {
        using var copy = new MemoryStream();
        var buffer = new byte[64 * 1024];
        while (copy.Length <= MaxBytes && await content.ReadAsync(buffer) is > 0 and var count)
        {
            copy.Write(buffer, 0, count);
        }

        return copy.Length <= MaxBytes ? copy.ToArray() : null;
    }
}
