using Octavo.App.Service;
using Octavo.Blazor.Surface;

namespace Octavo.App.Saving;

/// <summary>
/// The uploaded pictures of a document that this tab has seen. They are shown without a connection, and given to a
/// copy whose original can no longer be read.
/// </summary>
internal sealed class Pictures(ServiceClient service, Dictionary<string, byte[]>? known = null)
{
    private readonly Dictionary<string, byte[]> _known = known ?? [];

    /// <summary>Null for a picture that the service does not have.</summary>
    public async Task<byte[]?> LoadAsync(Guid? document, string address)
    {
        if (!_known.TryGetValue(address, out var bytes))
        {
            bytes = await service.ImageAsync(document, address);
        }

        if (bytes is not null)
        {
            _known[address] = bytes;
        }

        return bytes;
    }

    /// <summary>Returns the picture's address.</summary>
    public async Task<string> UploadAsync(Guid document, byte[] bytes)
    {
        var address = await service.UploadAsync(document, bytes);
        _known[address] = bytes;
        return address;
    }

    public Dictionary<string, byte[]> UsedIn(Document document) => _known.Count == 0
        ? []
        : LinkedImages.AddressesIn(document).Where(_known.ContainsKey).ToDictionary(each => each, each => _known[each]);

    /// <summary>
    /// Gives a stored document the pictures of its content, and returns how many could not be had. A picture is named
    /// after its bytes, so the addresses in the content still find it.
    /// </summary>
    public async Task<int> CopyToAsync(Guid id, Document content)
    {
        var lost = 0;
        foreach (var address in LinkedImages.AddressesIn(content).Where(ServiceClient.IsUploaded))
        {
            if (await LoadAsync(id, address) is { } bytes)
            {
                await service.UploadAsync(id, bytes);
            }
            else
            {
                lost++;
            }
        }

        return lost;
    }
}
