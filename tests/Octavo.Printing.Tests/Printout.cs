using Octavo.Layout;

namespace Octavo.Printing.Tests;

/// <summary>A document's PDF, which qpdf has passed, and what poppler makes of it.</summary>
internal sealed class Printout : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public Printout(Document document)
    {
        document.SavePdf(Path, new() { OnWarning = Warnings.Add });
        Run("qpdf", "--check");
    }

    public string Path => _folder.PathOf("out.pdf");

    public List<LayoutWarning> Warnings { get; } = [];

    public string Text => new ProgramCall("pdftotext", Path, "-").Succeed().Output;

    /// <summary>The types of the structure elements, in reading order.</summary>
    public string Tags => string.Join(' ', Run("pdfinfo", "-struct").Split('\n')
        .Select(line => line.Trim().Split(' ', ':')[0])
        .Where(word => word.Length > 0 && char.IsAsciiLetterUpper(word[0]) && word != "Object"));

    public string Run(string program, params string[] options) =>
        new ProgramCall(program, [.. options, Path]).Succeed().Output;

    /// <summary>The red, green and blue at a point of the first page.</summary>
    public byte[] Pixel(int x, int y) =>
        new ProgramCall("pdftoppm", [.. $"-r 72 -l 1 -x {x} -y {y} -W 1 -H 1".Split(' '), Path])
            .Succeed().OutputBytes[^3..];

    public void Dispose() => _folder.Dispose();
}
