namespace Octavo;

/// <summary>A file cannot be read as a document. The message is one line that gives the place and the cause.</summary>
public sealed class DocumentFormatException : FormatException
{
    /// <summary>For a reader of your own. The message should give the place and the cause in one line.</summary>
    public DocumentFormatException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }

    /// <summary>Names the line and column of a byte in UTF-8 text.</summary>
    internal static DocumentFormatException At(ReadOnlySpan<byte> utf8, int offset, string cause)
    {
        var before = utf8[..Math.Min(offset, utf8.Length)];
        var line = before.Count((byte)'\n') + 1;
        var column = System.Text.Encoding.UTF8.GetCharCount(before[(before.LastIndexOf((byte)'\n') + 1)..]) + 1;
        return new DocumentFormatException(FormattableString.Invariant($"line {line}, column {column}: {cause}"));
    }
}
