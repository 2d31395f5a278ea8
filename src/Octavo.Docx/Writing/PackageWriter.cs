using System.IO.Compression;
using System.Text;
using System.Xml;
using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Writing;

/// <summary>What one part refers to.</summary>
internal sealed class Relationships
{
    public static readonly XNamespace Namespace = "http://schemas.openxmlformats.org/package/2006/relationships";

    private readonly OrderedDictionary<(string Type, string Target, bool IsExternal), string> _ids = [];

    public bool IsEmpty => _ids.Count == 0;

    /// <summary>The types of VML shape that the part has defined, which it does once for each.</summary>
    public HashSet<string> ShapeTypes { get; } = [];

    /// <summary>Returns the id. A kind that is no whole address is one of Office's own.</summary>
    public string Add(string kind, string target, bool isExternal = false)
    {
        var key = (kind.Contains(':') ? kind : $"{Word.R.NamespaceName}/{kind}", target, isExternal);
        _ids.TryAdd(key, $"rId{Word.Text(_ids.Count + 1)}");
        return _ids[key];
    }

    public XElement ToXml() => new(Namespace + "Relationships", _ids.Select(each => new XElement(
        Namespace + "Relationship",
        new XAttribute("Id", each.Value),
        new XAttribute("Type", each.Key.Type),
        new XAttribute("Target", each.Key.Target),
        each.Key.IsExternal ? new XAttribute("TargetMode", "External") : null)));
}

/// <summary>Collects the parts of a Word file, and writes the archive.</summary>
internal sealed class PackageWriter
{
    private static readonly XNamespace Types = "http://schemas.openxmlformats.org/package/2006/content-types";
    private static readonly XNamespace Compatibility = "http://schemas.openxmlformats.org/markup-compatibility/2006";

    // The earliest that a zip can say, so that the bytes do not depend on the clock.
    private static readonly DateTimeOffset NoTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly OrderedDictionary<string, (string? Type, Action<Stream> Write)> _parts = [];

    /// <summary>Adds <c>word/{name}.xml</c>, whose content type has the name <paramref name="kind"/>.</summary>
    public void AddWordPart(string name, string kind, XElement root, Relationships? relationships = null)
    {
        root.Add(new XAttribute(XNamespace.Xmlns + "w", Word.W), new XAttribute(XNamespace.Xmlns + "r", Word.R));
        if (root.Descendants(Word.W14 + "ligatures").Any())
        {
            // The schema has no place for it, so readers must be told that they may pass over it.
            root.Add(
                new XAttribute(XNamespace.Xmlns + "w14", Word.W14),
                new XAttribute(XNamespace.Xmlns + "mc", Compatibility),
                new XAttribute(Compatibility + "Ignorable", "w14"));
        }

        Add($"word/{name}.xml", $"application/vnd.openxmlformats-officedocument.wordprocessingml.{kind}+xml", root);
        if (relationships is { IsEmpty: false })
        {
            Add($"word/_rels/{name}.xml.rels", null, relationships.ToXml());
        }
    }

    public void Add(string path, string? type, XElement root) => _parts[path] = (type, stream =>
        {
            using var xml = XmlWriter.Create(
                stream,
                new XmlWriterSettings { Encoding = new UTF8Encoding(false), NewLineChars = "\n" });
            root.Save(xml);
        }
    );

    public void Add(string path, string type, ReadOnlyMemory<byte> bytes) =>
        _parts[path] = (type, stream => stream.Write(bytes.Span));

    public void Write(Stream output)
    {
        XElement Declare(string tag, string key, string value, string type) =>
            new(Types + tag, new XAttribute(key, value), new XAttribute("ContentType", type));
        Add(
            "[Content_Types].xml",
            null,
            new XElement(
                Types + "Types",
                Declare("Default", "Extension", "rels", "application/vnd.openxmlformats-package.relationships+xml"),
                Declare("Default", "Extension", "xml", "application/xml"),
                _parts
                    .Where(part => part.Value.Type is not null)
                    .Select(part => Declare("Override", "PartName", $"/{part.Key}", part.Value.Type!))));

        // A stream that can seek gives entries their sizes up front, which some readers insist on.
        using var buffer = new MemoryStream();
        using (var zip = new ZipArchive(buffer, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (path, (_, write)) in _parts.OrderBy(part => part.Key, StringComparer.Ordinal))
            {
                var entry = zip.CreateEntry(path);
                entry.LastWriteTime = NoTime;
                using var content = entry.Open();
                write(content);
            }
        }

        buffer.WriteTo(output);
    }
}
