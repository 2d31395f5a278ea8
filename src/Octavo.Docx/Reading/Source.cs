using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>What all the stories of one file share while it is read.</summary>
internal sealed class Source
{
    private readonly List<string> _warnings = [];
    private readonly HashSet<string> _warned = [];
    private int _fields;

    public Source(Package package, LoadOptions options)
    {
        (Package, Options, Main) = (package, options, package.Main);
        Settings = Related("settings")?.Root;
        Rules = WordSettings.Read(Settings, Main.Root);
        Styles = new Styles(Related("styles")?.Root, Related("theme")?.Root);
        Styles.Numbering = Numbering = new Numbering(Related("numbering")?.Root, Styles);
        Looks = new Looks(Styles, Settings.Child("autoHyphenation").IsOn() == true, Rules);
        TableStyles = new TableStyles(this, Related("styles")?.Root);
    }

    public Package Package { get; }

    public LoadOptions Options { get; }

    public Part Main { get; }

    public XElement? Settings { get; }

    /// <summary>Null for a file that Octavo wrote from a document with its own rules.</summary>
    public WordRules? Rules { get; }

    public Styles Styles { get; }

    public Looks Looks { get; }

    public TableStyles TableStyles { get; }

    /// <summary>What a table's style says of the cell that is being read.</summary>
    public CellText? Cell { get; set; }

    public Numbering Numbering { get; }

    public Theme Theme => field ??= new(Related("theme")?.Root, Settings);

    public GroupDrawing Groups => field ??= new(this);

    public UnshownLooks Unshown => field ??= new(Warn);

    public BookmarkReader Bookmarks { get; } = new();

    /// <summary>The fields that Word does not bring up to date.</summary>
    public HashSet<KeptField> LockedFields { get; } = [];

    public IReadOnlyList<string> Warnings => _warnings;

    /// <summary>Tells the fields of all stories apart.</summary>
    public int NextFieldId() => ++_fields;

    public Part? Related(string kind) => Package.Open(Main.TargetOfKind(kind));

    public void Warn(string message)
    {
        if (_warned.Add(message))
        {
            _warnings.Add(message);
        }
    }

    /// <summary>
    /// The children that count once tracked changes are accepted and wrappers without meaning are opened.
    /// </summary>
    public IEnumerable<XElement> Accepted(XElement? parent, bool opensControls = true)
    {
        foreach (var child in parent?.Elements() ?? [])
        {
            var name = child.Name.LocalName;
            if (name is "ins" or "del" or "moveFrom" or "moveTo")
            {
                WarnOfTrackedChanges();
            }

            var content = name switch
            {
                "del" or "moveFrom" => [],
                "ins" or "moveTo" or "customXml" or "smartTag" or "dir" or "bdo" => Accepted(child, opensControls),
                "sdt" when opensControls => Accepted(child.Child("sdtContent")),
                "AlternateContent" => Accepted(AlternativeIn(child), opensControls),
                _ => [child],
            };
            foreach (var each in content)
            {
                yield return each;
            }
        }
    }

    public void WarnOfTrackedChanges() => Warn("tracked changes were read as accepted");

    /// <summary>The fallback says the same in older terms, which for anything but a shape are easier to read.</summary>
    private XElement? AlternativeIn(XElement alternatives)
    {
        var (choice, fallback) = (alternatives.Child("Choice"), alternatives.Child("Fallback"));
        if (choice.Child("drawing") is null)
        {
            return fallback ?? choice;
        }

        if (choice.Get("Requires") is ['c', 'x', ..] or "wpi" or "aink" or "am3d" && fallback is { HasElements: true })
        {
            Warn("ink, 3-D models and Word 2016's kinds of chart became the pictures that Word stored of them");
            return fallback;
        }

        return choice;
    }
}
