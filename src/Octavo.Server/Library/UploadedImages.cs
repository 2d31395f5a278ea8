using Octavo.Formats;
using Octavo.Images;
using Octavo.Imaging;
using Octavo.Server.Storage;

namespace Octavo.Server.Library;

/// <summary>The uploaded images of documents that the caller has been given by <see cref="Access"/>.</summary>
internal sealed class UploadedImages(Store store, OctavoOptions options)
{
    public IQueryable<FileRow> Of(DocumentRow document) =>
        store.Files.AsNoTracking().Where(file => file.DocumentId == document.Id && file.Version == null);

    public Task<long> SizeAsync(DocumentRow document) => Of(document).SumAsync(file => (long)file.Content.Length);

    /// <summary>Returns the image's name, which the same bytes always have.</summary>
    public async Task<string> AddAsync(DocumentRow document, byte[] bytes)
    {
        var limit = options.Printing.Layout.MaxImagePixels;
        var (image, fault) = new ImageSource(_ => bytes, limit) { Decoder = PictureDecoder.Decode }.Find("upload");
        if (ImageEndings.IsCutOff(bytes))
        {
            throw Refusal.BadRequest("The image cannot be used: it is cut off, and the end of the file is missing.");
        }

        var name = ImageAddress.NameOf(bytes);
        await store.AddFileAsync(new FileRow
        {
            DocumentId = document.Id,
            Name = name,
            MediaType = image?.MediaType ?? throw Refusal.BadRequest($"The image cannot be used: {fault}."),
            Content = bytes,
        });
        return name;
    }

    /// <summary>The host's settings, with the document's own images and no others of the service's.</summary>
    public PrintOptions PrintingOf(DocumentRow? document)
    {
        var printing = options.Printing;
        byte[]? Read(string address) => document is not null && ImageAddress.Parse(address) is { } own
            ? Find(document, own)?.Content
            : printing.Layout.Images?.Invoke(address);
        return printing with { Layout = printing.Layout with { Images = Read } };
    }

    /// <summary>
    /// Puts the document's own images into the content, for a format that would only have their addresses. Those are of
    /// no use outside the service.
    /// </summary>
    public Document Embed(Document content, DocumentRow document, Format format)
    {
        if (format.HasPages || format == Format.Text || !Of(document).Any())
        {
            return content;
        }

        var json = ImageAddress.ReplaceSources(content.ToJson(), address => Find(document, address) is { } image
            ? $"data:{image.MediaType};base64,{Convert.ToBase64String(image.Content)}"
            : null);
        return Document.Parse(json, Content.Loading(options));
    }

    // A copy of a document has the same image under the original's address.
    private FileRow? Find(DocumentRow document, ImageAddress address) =>
        Of(document).FirstOrDefault(file => file.Name == address.Name);
}
