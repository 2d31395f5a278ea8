using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Octavo.Docx.Tests.Audit;

/// <summary>A real Word file, which can be read with one kind of markup taken out.</summary>
internal sealed partial class CorpusFile
{
    private readonly Dictionary<string, byte[]> _parts = [];

    public CorpusFile(string path)
    {
        using var zip = ZipFile.OpenRead(path);
        foreach (var entry in zip.Entries)
        {
            using var bytes = new MemoryStream();
            using var stream = entry.Open();
            stream.CopyTo(bytes);
            _parts[entry.FullName] = bytes.ToArray();
        }

        Size = _parts.Values.Sum(part => part.Length);
        Kinds = _parts.Keys.Where(name => Walked().IsMatch(name))
            .SelectMany(name => MarkupIn(Parsed(name)).Select(each => (each.Kind, name, Value: ValueOf(each.Markup))))
            .Distinct()
            .ToLookup(each => each.Kind, each => (each.name, each.Value));
    }

    public int Size { get; }

    /// <summary>The parts and values of each kind of markup, which is "parent/element" or "element@attribute".</summary>
    public ILookup<string, (string Part, string Value)> Kinds { get; }

    private string Whole => field ??= Reading(_parts);

    /// <summary>Whether the document or the warnings are other without a kind of markup.</summary>
    public bool DependsOn(string kind)
    {
        var parts = new Dictionary<string, byte[]>(_parts);
        foreach (var name in Kinds[kind].Select(each => each.Part).Distinct())
        {
            var root = Parsed(name);
            foreach (var (_, markup) in MarkupIn(root).Where(each => each.Kind == kind).ToList())
            {
                (markup as XElement)?.Remove();
                (markup as XAttribute)?.Remove();
            }

            parts[name] = System.Text.Encoding.UTF8.GetBytes(root.ToString(SaveOptions.DisableFormatting));
        }

        return Reading(parts) != Whole;
    }

    /// <summary>Drawings and equations count as one thing each: their readers warn of what they do not know.</summary>
    private static IEnumerable<(string Kind, XObject Markup)> MarkupIn(XElement parent) =>
        parent.Name.LocalName is "drawing" or "pict" or "object" or "oMath" or "oMathPara" or "Fallback"
            ? []
            : parent.Attributes().Where(each => !each.IsNamespaceDeclaration)
                .Select(each => ($"{parent.Name.LocalName}@{each.Name.LocalName}", (XObject)each))
                .Concat(parent.Elements().SelectMany(
                    child => MarkupIn(child).Prepend(($"{parent.Name.LocalName}/{child.Name.LocalName}", child))));

    private static string ValueOf(XObject markup) =>
        markup is XElement element ? string.Concat(element.Attributes()) : ((XAttribute)markup).Value;

    private static string Reading(Dictionary<string, byte[]> parts)
    {
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, bytes) in parts)
            {
                using var entry = zip.CreateEntry(name, CompressionLevel.NoCompression).Open();
                entry.Write(bytes);
            }
        }

        var warnings = new List<string>();
        try
        {
            return WordFile.Read(file.ToArray(), warnings).ToJson() + string.Concat(warnings);
        }
        catch (DocumentFormatException refusal)
        {
            return refusal.Message;
        }
    }

    [GeneratedRegex(@"^word/(document|styles|numbering|header|footer|footnotes|endnotes)\d*\.xml$")]
    private static partial Regex Walked();

    private XElement Parsed(string name) =>
        XElement.Load(new MemoryStream(_parts[name]), System.Xml.Linq.LoadOptions.PreserveWhitespace);
}
