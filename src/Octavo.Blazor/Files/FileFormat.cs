using Octavo.Input;

namespace Octavo.Blazor.Files;

/// <summary>A kind of file that the editor can open, download or both.</summary>
/// <param name="Name">What the writer sees, such as <c>PDF</c>.</param>
/// <param name="Extension">With its dot.</param>
/// <param name="MediaType">The type of a download.</param>
public sealed record FileFormat(string Name, string Extension, string MediaType)
{
    /// <summary>Lexical JSON, the stored format.</summary>
    public static FileFormat Json { get; } = new("JSON", ".json", "application/json")
    {
        Read = (input, options) => Task.FromResult(Document.Load(input, options)),
        Write = (export, output) =>
        {
            export.Document.Save(output);
            return Task.CompletedTask;
        },
    };

    /// <summary>
    /// Reads a file that is already in memory. It throws <see cref="DocumentFormatException"/> to refuse one.
    /// </summary>
    public Func<Stream, LoadOptions, Task<Document>>? Read { get; init; }

    /// <summary>Writes to a stream in memory.</summary>
    public Func<Export, Stream, Task>? Write { get; init; }
}
