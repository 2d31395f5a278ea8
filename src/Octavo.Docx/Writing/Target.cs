using Octavo.Docx.Vocabulary;
using Octavo.Images;

namespace Octavo.Docx.Writing;

/// <summary>What all the stories of one file share while it is written.</summary>
internal sealed class Target(Document document, DocxOptions options)
{
    private readonly HashSet<string> _warned = [];
    private readonly Dictionary<string, string> _media = [];
    private IReadOnlyDictionary<NodeKey, string>? _pages;
    private int _lastId;
    private long _fillers;

    public Document Document => document;

    public string PageCountField => options.CountsBySection ? "SECTIONPAGES" : "NUMPAGES";

    public PackageWriter Package { get; } = new();

    public StyleWriter Styles => field ??= new(this);

    public TableStyleWriter TableStyles => field ??= new(this);

    public NumberingWriter Numbering => field ??= new(this);

    public BookmarkWriter Bookmarks => field ??= new(this);

    public RangeWriter Ranges => field ??= new(this);

    public DocumentFacts Facts => field ??= new(document, DocumentFacts.TallyOf(document.Root, document.Root.State))
    {
        PageOf = block => (_pages ??= options.PageNumbers?.Invoke(document))?.GetValueOrDefault(block),
    };

    public bool KnowsPages => options.PageNumbers is not null;

    public ImageSource Images { get; } = new(options.Images, options.MaxImagePixels)
    {
        Refusal = cause => new InvalidDataException(cause),
        Decoder = (file, limit) => Imaging.PictureDecoder.Decode(file, limit),
    };

    /// <summary>The footnotes that have been referred to. A note's id is its place, from 1.</summary>
    public List<Footnote> Footnotes { get; } = [];

    public List<Footnote> Endnotes { get; } = [];

    /// <summary>For drawings and bookmarks, whose ids must differ throughout the file.</summary>
    public int NextId() => ++_lastId;

    /// <summary>What the body's tables of contents list.</summary>
    public List<Contents> AllContents => field ??= FindContents();

    /// <summary>The run properties that some CSS gives.</summary>
    public XElement? LookOf(string css) =>
        new RunWriter(this, new(), default, Styles.BodySize).Look(new TextNode { Style = css });

    /// <summary>A field that starts another program is written as its result alone.</summary>
    public bool MayWrite(string instruction)
    {
        var kind = new FieldCode(instruction).Kind;
        if (kind is "DDE" or "DDEAUTO")
        {
            Warn($"the field {kind}, which would start another program, was written as its last result");
        }

        return kind is not ("DDE" or "DDEAUTO");
    }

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
    public string Store(string address, Func<ImageFile> make)
    {
        if (!_media.TryGetValue(address, out var path))
        {
            var file = make();
            _media[address] = path = $"media/image{Word.Text(_media.Count + 1)}.{file.Extension}";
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

    private List<Contents> FindContents()
    {
        var blocks = Facts.Tally.All;
        var titles = blocks.FindAll(block => block.Milestone.HasContents);
        var headings = blocks.Count(block => block is { Level: not null, Milestone.HasContents: false });
        return Contents.RefusalOf(titles.Count, headings) is { } cause
            ? throw new InvalidDataException(cause)
            : titles.ConvertAll(title => document.Find(title.Key)!.Node.State.Get(Contents.Key)!);
    }
}
