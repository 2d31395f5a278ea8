using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Reads the fonts that are embedded in a file.</summary>
internal sealed class FontTableReader(Source source)
{
    // They are stored with the document, so every save and every browser carries them.
    private const int MostMegabytes = 64;

    private long _room = MostMegabytes * 1024 * 1024;

    public ValueList<EmbeddedFont> Read()
    {
        var table = source.Related("fontTable");
        var fonts = new List<EmbeddedFont>();
        foreach (var font in table?.Root.Children("font") ?? [])
        {
            var family = font.Get("name") ?? "";
            foreach (var (name, isBold, isItalic) in WordFonts.Faces)
            {
                if (font.Child(name) is { } face && FileOf(face, family, table!) is { } file)
                {
                    var isSubset = Word.IsOn(face.Get("subsetted") ?? "0");
                    fonts.Add(new(family, file) { IsBold = isBold, IsItalic = isItalic, IsSubset = isSubset });
                }
            }
        }

        return [.. fonts];
    }

    private byte[]? FileOf(XElement face, string family, Part table)
    {
        var subject = $"the font '{family}' that is embedded in the file";
        var path = table.Relationships.GetValueOrDefault(face.Get("id") ?? "")?.Target ?? "";
        if (source.Package.SizeOf(path) > _room)
        {
            source.Warn($"{subject} was left out: the fonts pass the fixed limit of {Word.Text(MostMegabytes)} MB");
            return null;
        }

        var file = source.Package.Bytes(path) ?? [];
        _room -= file.Length;
        if (Guid.TryParse(face.Get("fontKey"), out var key))
        {
            WordFonts.Obfuscate(file, key);
        }

        if (WordFonts.RefusalOf(file) is { } cause)
        {
            source.Warn($"{subject} was left out: {cause}");
            return null;
        }

        if (WordFonts.ForbidsEditing(file))
        {
            source.Warn($"{subject} is licensed for viewing and printing, but not for editing");
        }

        return file;
    }
}
