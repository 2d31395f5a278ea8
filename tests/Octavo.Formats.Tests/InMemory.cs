using System.Text;

namespace Octavo.Formats.Tests;

/// <summary>Reads and writes formats without files.</summary>
internal static class InMemory
{
    public static Document Read(this Format format, byte[] file) => format.Read(new MemoryStream(file));

    public static Document Read(this Format format, string text) => format.Read(Encoding.UTF8.GetBytes(text));

    public static byte[] Write(this Format format, Document document, List<string>? warnings = null)
    {
        using var file = new MemoryStream();
        format.Write(document, file, onWarning: warning => warnings?.Add(warning));
        return file.ToArray();
    }

    /// <summary>The bytes that some work allocates, which unlike its time are the same on every run.</summary>
    public static long AllocatedBy(Action work)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
