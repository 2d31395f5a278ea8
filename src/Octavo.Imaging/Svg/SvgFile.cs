using System.Text;
using System.Xml;
using System.Xml.Linq;
using Octavo.Imaging.Limits;

namespace Octavo.Imaging.Svg;

/// <summary>The elements of an SVG. Nothing outside its bytes is ever read.</summary>
internal sealed class SvgFile
{
    private const int CharactersPerStep = 64;

    public static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    // Illustrator names its namespaces by entities, so a file's own are allowed, up to a size.
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Parse,
        XmlResolver = null,
        MaxCharactersFromEntities = 1_000_000,
        IgnoreComments = true,
    };

    private readonly Dictionary<string, XElement> _byId = [];
    private readonly SvgStyles _styles;

    public SvgFile(byte[] bytes, Allowance allowance)
    {
        var root = Parse(bytes, allowance);
        foreach (var element in root.DescendantsAndSelf())
        {
            _byId.TryAdd((string?)element.Attribute("id") ?? "", element);
        }

        _byId.Remove("");
        _styles = new(root, allowance);
        Allowance = allowance;
        Root = new(root, _styles, parent: null);
    }

    public SvgNode Root { get; }

    public Allowance Allowance { get; }

    public SortedSet<string> Omissions { get; } = new(StringComparer.Ordinal);

    public SvgNode NodeOf(XElement element, SvgNode parent)
    {
        // Its values are read again each time that it is used.
        var values = _styles.Of(element).Values;
        Allowance.Spend(1 + (values.Sum(value => value.Length + 4L) / CharactersPerStep));
        return new(element, _styles, parent);
    }

    public IEnumerable<SvgNode> ChildrenOf(SvgNode node) =>
        node.Element.Elements().Where(each => each.Name.Namespace == Namespace).Select(each => NodeOf(each, node));

    /// <summary>Null for an element that is missing, or that would be drawn inside itself.</summary>
    public SvgNode? Find(string? id, SvgNode user) =>
        _byId.TryGetValue(id ?? "", out var element) && !user.IsInside(element) ? NodeOf(element, user) : null;

    public SvgNode? TargetOf(SvgNode user) => user["href"] is ['#', .. var id] ? Find(id, user) : null;

    private static XElement Parse(byte[] bytes, Allowance allowance)
    {
        try
        {
            // Counted first, since building a tree takes time by the square of its depth.
            using (var reader = Open(bytes))
            {
                while (reader.Read())
                {
                    Allowance.CheckDepth(reader.Depth);
                    allowance.Spend(1);
                }
            }

            using var again = Open(bytes);
            var root = XElement.Load(again, System.Xml.Linq.LoadOptions.PreserveWhitespace);
            return root.Name == Namespace + "svg" ? root : throw new InvalidDataException("it is no SVG");
        }
        catch (XmlException error)
        {
            throw new InvalidDataException($"its XML has a mistake on line {error.LineNumber}", error);
        }
    }

    /// <summary>What is not UTF-8 is nearly always Windows' Latin, whatever it says.</summary>
    private static XmlReader Open(byte[] bytes)
    {
        var encoding = System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1;
        var text = encoding.GetString(bytes).TrimStart('\uFEFF').TrimStart();
        return XmlReader.Create(new StringReader(text), Settings);
    }
}
