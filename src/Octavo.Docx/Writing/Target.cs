using Octavo.Docx.Vocabulary;
using Octavo.Images;

namespace Octavo.Docx.Writing;

/// <summary>What all the stories of one file share while it is written.</summary>
internal sealed class Target(Document document, DocxOptions options)
{
    private readonly HashSet<string> _warned = [];
    private readonly Dictionary<string, string> _media = [];
    private int _lastId;
    private long _fillers;

    public Document Document => document;

    public string PageCountField => options.CountsBySection ? "SECTIONPAGES" : "NUMPAGES";

    public PackageWriter Package { get; } = new();

    public StyleWriter Styles { get; } = new(document);

    public NumberingWriter Numbering { get; } = new();

    public ImageSource Images { get; } =
        new(options.Images, options.MaxImagePixels) { Refusal = cause => new InvalidDataException(cause) };

    /// <summary>The notes that have been referred to. A note's id is its place, from 1.</summary>
    public List<Footnote> Notes { get; } = [];

    /// <summary>For drawings and bookmarks, whose ids must differ throughout the file.</summary>
    public int NextId() => ++_lastId;

    /// <summary>The headings that a table of contents may list.</summary>
    public List<HeadingNode> HeadingsToList => field ??= ListHeadings();

    /// <summary>Counts the cells that Word needs and the document lacks: under spans, and in short rows.</summary>
    public void CountFillers(TableGrid grid)
    {
        _fillers += grid.CountInRows() - grid.Cells.Count;
        if (_fillers > 250_000)
        {
            throw new InvalidDataException(
                "Short rows and merged cells would need more empty cells than the fixed limit of 250,000.");
        }
    }

    /// <summary>Stores a picture once, and returns its path from the word folder.</summary>
    public string Store(string address, ImageFile file)
    {
        if (!_media.TryGetValue(address, out var path))
        {
            _media[address] = path = $"media/image{Word.Text(_media.Count + 1)}.{file.MediaType["image/".Length..]}";
            Package.Add($"word/{path}", file.MediaType, file.Bytes);
        }

        return path;
    }

    public void Warn(string message)
    {
        if (_warned.Add(message))
        {
            options.OnWarning?.Invoke(message);
        }
    }

    private static int TablesOfContentsIn(Node node) => node is ElementNode element
        ? (node.State.Get(Contents.Key) is null ? 0 : 1) + element.Children.Sum(TablesOfContentsIn)
        : 0;

    private List<HeadingNode> ListHeadings()
    {
        var headings = HeadingFragments.HeadingsIn(document.Root)
            .Where(heading => heading.State.Get(Contents.Key) is null)
            .ToList();
        return Contents.RefusalOf(TablesOfContentsIn(document.Root), headings.Count) is { } cause
            ? throw new InvalidDataException(cause)
            : headings;
    }
}
