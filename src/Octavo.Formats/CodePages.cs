using System.Text;
using Octavo.Input;
using UtfUnknown;

namespace Octavo.Formats;

/// <summary>Guesses legacy code pages from the statistics of their letters.</summary>
internal static class CodePages
{
    private const int SampleBytes = 64 * 1024;
    private const float LeastConfidence = 0.5f;

    public static LoadOptions Guessing(LoadOptions options) => options with
    {
        GuessEncoding = options.GuessEncoding ?? Guess,
    };

    public static StreamReader Open(Stream stream, LoadOptions options) =>
        TextInput.Open(stream, Guessing(options), page => CodePagesEncodingProvider.Instance.GetEncoding(page)!);

    private static Encoding? Guess(ReadOnlyMemory<byte> bytes)
    {
        // Markup or a long English preamble says nothing about the code page.
        var start = Math.Max(0, bytes.Span.IndexOfAnyInRange((byte)0x80, (byte)0xFF));
        var sample = bytes.Slice(start, Math.Min(bytes.Length - start, SampleBytes)).ToArray();
        return CharsetDetector.DetectFromBytes(sample).Detected is { Confidence: >= LeastConfidence } found
            ? CodePagesEncodingProvider.Instance.GetEncoding(found.EncodingName)
            : null;
    }
}
