using Octavo.Blazor.Surface;
using Octavo.Json;

namespace Octavo.App.Saving;

/// <summary>The JSON of a document's versions, made between keystrokes and once for each.</summary>
internal sealed class SlicedJson
{
    private readonly BlockwiseJson _writer = new();
    private (Document Document, Task<byte[]> Json)? _last;

    public Task<byte[]> OfAsync(Document document)
    {
        if (_last is not { } last || !ReferenceEquals(last.Document, document))
        {
            _last = last = (document, WriteAsync(document, _last?.Json));
        }

        return last.Json;
    }

    private async Task<byte[]> WriteAsync(Document document, Task? earlier)
    {
        await (earlier ?? Task.CompletedTask);
        var parts = new List<ReadOnlyMemory<byte>>();
        using var blocks = _writer.Write(document.Root, parts).GetEnumerator();
        await TimeSlices.RunAsync(blocks.MoveNext);

        var json = new byte[parts.Sum(part => part.Length)];
        var rest = json.AsMemory();
        foreach (var part in parts)
        {
            part.CopyTo(rest);
            rest = rest[part.Length..];
        }

        return json;
    }
}
