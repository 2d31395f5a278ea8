using Octavo;
using UglyToad.PdfPig;

// The current directory is the whole process's.
[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]

namespace Manual.Support;

/// <summary>Examples name files by relative paths, so they take turns in folders that have those files.</summary>
public abstract class Example : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly string _home = Environment.CurrentDirectory;

    protected Example()
    {
        Environment.CurrentDirectory = _folder.Path;
        Directory.CreateDirectory("samples");
        foreach (var sample in Directory.GetFiles(Repository.PathOf("samples")))
        {
            File.Copy(sample, $"samples/{Path.GetFileName(sample)}");
        }

        Directory.CreateDirectory("fonts");
        File.Copy(
            Repository.PathOf("node_modules/@expo-google-fonts/inter/300Light/Inter_300Light.ttf"), "fonts/Light.ttf");
        Document.FromText("Call me Ishmael.").Save("book.json");
    }

    public void Dispose()
    {
        Environment.CurrentDirectory = _home;
        _folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static string TextOfPdf(string path)
    {
        using var pdf = PdfDocument.Open(path);
        return string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()).Select(word => word.Text));
    }
}
