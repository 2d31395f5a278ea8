using System.IO.Compression;

namespace Octavo.Docx.Tests;

/// <summary>Makes Word files from markup as other programs write it, and from documents.</summary>
internal static class WordFile
{
    private const string Namespaces = """
        xmlns="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
        xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"
        """;

    /// <summary>Each further part has its kind as its id, and as the name of its root.</summary>
    public static byte[] Of(string body, params (string Kind, string Xml)[] parts)
    {
        var relationships = parts.Select(part =>
            $"<Relationship Id='{part.Kind}' Type='x/{part.Kind}' Target='{part.Kind}.xml'/>");
        return Zip(
        [
            ("word/document.xml", $"<document {Namespaces}><body>{body}</body></document>"),
            ("word/_rels/document.xml.rels", $"<Relationships>{string.Concat(relationships)}</Relationships>"),
            .. parts.Select(part => ($"word/{part.Kind}.xml", $"<{part.Kind} {Namespaces}>{part.Xml}</{part.Kind}>")),
        ]);
    }

    public static byte[] Of(Document document)
    {
        using var stream = new MemoryStream();
        document.SaveDocx(stream);
        return stream.ToArray();
    }

    public static byte[] Zip(params (string Path, string Text)[] entries)
    {
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (path, text) in entries)
            {
                using var writer = new StreamWriter(zip.CreateEntry(path).Open());
                writer.Write(text);
            }
        }

        return stream.ToArray();
    }

    public static Document Read(byte[] file, List<string>? warnings = null, LoadOptions? options = null) =>
        Document.LoadDocx(new MemoryStream(file), (options ?? new()) with { OnWarning = each => warnings?.Add(each) });
}
