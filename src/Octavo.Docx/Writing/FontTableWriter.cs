using Octavo.Docx.Vocabulary;
using static Octavo.Docx.Writing.Xml;

namespace Octavo.Docx.Writing;

/// <summary>Writes the fonts that a document carries.</summary>
internal sealed class FontTableWriter(Target target)
{
    private const string MediaType = "application/vnd.openxmlformats-officedocument.obfuscatedFont";

    // Any key will do, and a fixed one keeps the file's bytes the same on every run.
    private static readonly Guid Key = new("6F637461-766F-4F6E-9473-3A1C5E7B9D2F");

    private readonly Relationships _relationships = new();
    private int _count;

    /// <summary>Adds the table and the fonts' files, if there are any.</summary>
    public void Write(Relationships main)
    {
        var families = target.Document.Root.State.Get(EmbeddedFont.Key)
            .Where(MayWrite)
            .GroupBy(font => font.Family, StringComparer.OrdinalIgnoreCase)
            .Select(family => Element("font", Attribute("name", family.Key), Faces(family)))
            .ToList();
        if (families.Count > 0)
        {
            target.Package.AddWordPart("fontTable", "fontTable", Element("fonts", families), _relationships);
            main.Add("fontTable", "fontTable.xml");
        }
    }

    private bool MayWrite(EmbeddedFont font)
    {
        var cause = WordFonts.RefusalOf(font.File);
        if (cause is not null)
        {
            target.Warn($"the font '{font.Family}' in the document was left out: {cause}");
        }

        return cause is null;
    }

    private IEnumerable<XElement> Faces(IEnumerable<EmbeddedFont> family)
    {
        foreach (var (name, isBold, isItalic) in WordFonts.Faces)
        {
            if (family.LastOrDefault(font => font.IsBold == isBold && font.IsItalic == isItalic) is { } face)
            {
                yield return Element(
                    name,
                    new XAttribute(Word.R + "id", Store(face)),
                    Attribute("subsetted", face.IsSubset ? 1 : null),
                    Attribute("fontKey", Key.ToString("B").ToUpperInvariant()));
            }
        }
    }

    /// <summary>Returns the id of the file's relationship.</summary>
    private string Store(EmbeddedFont font)
    {
        var path = $"fonts/font{Word.Text(++_count)}.odttf";
        byte[] file = [.. font.File];
        WordFonts.Obfuscate(file, Key);
        target.Package.Add($"word/{path}", MediaType, file);
        return _relationships.Add("font", path);
    }
}
