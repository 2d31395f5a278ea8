using System.IO.Compression;
using System.Text;
using System.Xml;
using Octavo.Docx.Vocabulary;
using Octavo.Images;
using Octavo.Input;

namespace Octavo.Docx.Reading;

/// <summary>One XML part, with what it refers to.</summary>
internal sealed record Part(XElement Root, IReadOnlyDictionary<string, Relationship> Relationships)
{
    public string? TargetOfKind(string kind) => Relationships.Values.FirstOrDefault(each => each.Kind == kind)?.Target;
}

/// <param name="Kind">The last step of the relationship's type, such as <c>styles</c>.</param>
/// <param name="Target">A path in the package, or an address outside it.</param>
/// <param name="IsExternal">Which of the two it is.</param>
internal sealed record Relationship(string Kind, string Target, bool IsExternal);

/// <summary>The zip archive of a Word file.</summary>
internal sealed class Package : IDisposable
{
    // What a drawing or a text box adds around a paragraph, beyond the levels that become nodes.
    private const int MarkupDepth = 32;

    private const long AlwaysUnpacked = 64 * 1024 * 1024;

    private const int ParagraphWeight = 16;

    private readonly ZipArchive _zip;
    private readonly Dictionary<string, ZipArchiveEntry> _entries = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, ImageFile?> _images = new(StringComparer.OrdinalIgnoreCase);
    private long _allowance;
    private long _weight;

    /// <exception cref="InvalidDataException">The archive is damaged.</exception>
    public Package(Stream stream, LoadOptions options)
    {
        var bytes = TextInput.ReadBytes(stream, options);
        if (RefusalOf(bytes.Span) is { } cause)
        {
            throw new DocumentFormatException(cause);
        }

        _zip = new ZipArchive(new MemoryStream(bytes.ToArray()));
        Options = options.ForFileOf(bytes.Length);
        _allowance = Math.Max(AlwaysUnpacked, (long)bytes.Length * options.MaxUnzipRatio);

        // An entry never gives more than it declares, so the sum is known before anything is unpacked.
        if (_zip.Entries.Sum(entry => (double)entry.Length) > options.MaxUnzippedBytes)
        {
            throw new DocumentFormatException(FormattableString.Invariant(
                $"the file unpacks to more than the limit of {options.MaxUnzippedBytes:N0} bytes (MaxUnzippedBytes)"));
        }

        foreach (var entry in _zip.Entries)
        {
            _entries.TryAdd(Uri.UnescapeDataString(entry.FullName).Replace('\\', '/').TrimStart('/'), entry);
        }
    }

    public LoadOptions Options { get; }

    public Part Main
    {
        get
        {
            var named = RelationshipsOf("").Values.FirstOrDefault(each => each.Kind == "officeDocument")?.Target;
            return (Open(named) ?? Open("word/document.xml")) is { Root.Name.LocalName: "document" } main
                ? main
                : throw new DocumentFormatException(
                    "this zip archive is not a Word document: it has no word/document.xml");
        }
    }

    public Part? Open(string? path) => Xml(path) is { } root ? new Part(root, RelationshipsOf(path!)) : null;

    /// <summary>Null if the part is missing or of another kind. Each is read only once.</summary>
    public ImageFile? Image(string path)
    {
        if (!_images.TryGetValue(path, out var image) && Bytes(path) is { } bytes)
        {
            _images[path] = image = ImageHeaders.Read(bytes);
        }

        return image;
    }

    /// <summary>How large a part is once it is unpacked; 0 if it is missing.</summary>
    public long SizeOf(string path) => _entries.GetValueOrDefault(path)?.Length ?? 0;

    /// <summary>Null if the part is missing.</summary>
    public byte[]? Bytes(string path)
    {
        if (Take(path) is not { } entry)
        {
            return null;
        }

        using var content = entry.Open();
        var bytes = new byte[entry.Length];
        content.ReadExactly(bytes);
        return bytes;
    }

    public void Dispose() => _zip.Dispose();

    private static string? RefusalOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [] => "the file is empty",
        [0xD0, 0xCF, 0x11, 0xE0, ..] when bytes.IndexOf(Encoding.Unicode.GetBytes("EncryptedPackage")) >= 0 =>
            "this Word file is encrypted; save it without its password",
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "this is a Word 97-2003 file (.doc), which cannot be read; save it as .docx",
        [(byte)'P', (byte)'K', ..] => null,
        _ when bytes.StartsWith(@"{\rtf"u8) => "this is an RTF file, which cannot be read; save it as .docx",
        _ => "this is not a DOCX file: it is not a zip archive",
    };

    /// <summary>About how much memory an element takes once it is read, if one that makes no node takes 1.</summary>
    private static int WeightOf(string element) => element switch
    {
        "p" or "br" or "cr" => ParagraphWeight,
        "t" or "tab" or "ptab" or "sym" => 4,
        _ => 1,
    };

    private static string Resolve(string folder, string target)
    {
        var steps = new List<string>();
        foreach (var step in Uri.UnescapeDataString(target.StartsWith('/') ? target : folder + target).Split('/', '\\'))
        {
            if (step == ".." && steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else if (step is not ("" or "." or ".."))
            {
                steps.Add(step);
            }
        }

        return string.Join('/', steps);
    }

    private Dictionary<string, Relationship> RelationshipsOf(string path)
    {
        var folder = path[..(path.LastIndexOf('/') + 1)];
        var relationships = new Dictionary<string, Relationship>();
        foreach (var each in Xml($"{folder}_rels/{path[folder.Length..]}.rels").Children("Relationship"))
        {
            var (target, isExternal) = (each.Get("Target") ?? "", each.Get("TargetMode") == "External");
            relationships[each.Get("Id") ?? ""] = new Relationship(
                (each.Get("Type") ?? "").Split('/')[^1],
                isExternal ? target : Resolve(folder, target),
                isExternal);
        }

        return relationships;
    }

    /// <summary>An entry that is about to be unpacked. It counts each time, however small the file is.</summary>
    private ZipArchiveEntry? Take(string? path)
    {
        var entry = path is null ? null : _entries.GetValueOrDefault(path);
        return (_allowance -= entry?.Length ?? 0) >= 0
            ? entry
            : throw new DocumentFormatException(FormattableString.Invariant(
                $"the file unpacks to more than the limit of {Options.MaxUnzipRatio} times its size (MaxUnzipRatio)"));
    }

    private XElement? Xml(string? path)
    {
        if (Take(path) is not { } entry)
        {
            return null;
        }

        XmlReader Reader() =>
            XmlReader.Create(
                entry.Open(),
                new XmlReaderSettings
                {
                    DtdProcessing = DtdProcessing.Prohibit,
                    CloseInput = true,
                    CheckCharacters = false,
                });
        try
        {
            // A first pass, since building a tree that is far too deep takes quadratic time.
            using (var scan = Reader())
            {
                while (scan.Read())
                {
                    if (scan.Depth > Options.MaxDepth + MarkupDepth)
                    {
                        throw new DocumentFormatException($"{path}: {Options.TooDeep}");
                    }

                    if (scan.NodeType == XmlNodeType.Element)
                    {
                        _weight += WeightOf(scan.LocalName);
                        Options.CheckParagraphs(_weight / ParagraphWeight);
                    }
                }
            }

            using var reader = Reader();
            return XElement.Load(reader, System.Xml.Linq.LoadOptions.PreserveWhitespace);
        }
        catch (XmlException error)
        {
            throw new DocumentFormatException($"the DOCX is damaged: {path}: {error.Message}", error);
        }
    }
}
