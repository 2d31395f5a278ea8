using System.Diagnostics;
using Octavo.Blazor.Surface;

namespace Octavo.Blazor.Files;

/// <summary>Collects a download, and pauses its writer now and then so that typing goes on meanwhile.</summary>
internal sealed class DownloadBuffer : MemoryStream
{
    private long _resumed = Stopwatch.GetTimestamp();

    public override async ValueTask WriteAsync(
        ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        Write(buffer.Span);
        if (TimeSlices.IsOver(_resumed))
        {
            _resumed = await TimeSlices.NextAsync();
        }
    }
}
