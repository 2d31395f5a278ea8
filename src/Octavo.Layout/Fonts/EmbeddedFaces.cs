using System.Runtime.CompilerServices;
using Octavo.Formatting;

namespace Octavo.Layout.Fonts;

/// <summary>Opens the fonts that documents carry. Each is opened once, and lasts as long as its document.</summary>
/// <param name="openShaper">Throws <see cref="InvalidDataException"/> for a file that it cannot use.</param>
internal sealed class EmbeddedFaces(Func<OpenTypeFile, FaceName, Task<IShaper>> openShaper)
{
    private readonly ConditionalWeakTable<EmbeddedFont, Task<EmbeddedFace>> _opened = [];

    /// <summary>Only a browser gives a task that is not yet complete.</summary>
    public Task<EmbeddedFace> OpenAsync(EmbeddedFont font) => _opened.GetValue(font, ReadAsync);

    private async Task<EmbeddedFace> ReadAsync(EmbeddedFont font)
    {
        try
        {
            var file = new OpenTypeFile(font.File);
            if (file.ForbidsEmbedding)
            {
                return new(null, "says that it may not be embedded");
            }

            file.CheckTables();
            var digest = default(HashCode);
            digest.AddBytes(font.File);
            var name = new FaceName(font.Family, font.IsBold ? FaceName.Bold : FaceName.Regular, font.IsItalic)
            {
                Digest = digest.ToHashCode(),
            };
            return new(new FontFace(file, name, await openShaper(file, name).ConfigureAwait(false)), null);
        }
        catch (InvalidDataException)
        {
            return new(null, "is damaged");
        }
    }
}

/// <summary>A face of a document's own, or else the words that say why it is not used.</summary>
internal sealed record EmbeddedFace(FontFace? Face, string? Refusal);
