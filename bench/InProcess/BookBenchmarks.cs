using BenchmarkDotNet.Attributes;
using Octavo;
using Octavo.Fonts;
using Octavo.Layout;

namespace InProcess;

/// <summary>Every layout here starts with an empty word cache. Only the fonts are open already.</summary>
[MemoryDiagnoser]
public class BookBenchmarks
{
    private readonly byte[] _json = Json;
    private readonly byte[] _saved = new byte[Json.Length * 2];
    private readonly Document _book = Document.Load(new MemoryStream(Json));

    internal static byte[] Json { get; set; } = [];

    [Benchmark]
    public int SetPages() => _book.Paginate(BundledFonts.Library).Count();

    [Benchmark]
    public int BreakPages()
    {
        var layout = new DocumentLayout(_book, BundledFonts.Library);
        while (layout.Step())
        {
        }

        return layout.PageCount;
    }

    [Benchmark]
    public object FirstPage() => _book.Paginate(BundledFonts.Library).First();

    [Benchmark]
    public object Load() => Document.Load(new MemoryStream(_json));

    [Benchmark]
    public void Save() => _book.Save(new MemoryStream(_saved));
}
