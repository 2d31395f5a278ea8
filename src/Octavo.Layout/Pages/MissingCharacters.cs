using System.Text;

namespace Octavo.Layout.Pages;

/// <summary>Gathers the characters that no font has, for one warning that names the first few.</summary>
internal sealed class MissingCharacters
{
    private const int MostNamed = 8;

    // One more than are named tells that there are others.
    private readonly List<string> _characters = [];

    public LayoutWarning? Warning => _characters.Count == 0
        ? null
        : new(LayoutWarningKind.MissingCharacter, Message()) { Characters = string.Concat(_characters) };

    public void Add(Rune character)
    {
        if (_characters.Count <= MostNamed && !_characters.Contains(character.ToString()))
        {
            _characters.Add(character.ToString());
        }
    }

    public void Add(LayoutWarning warning)
    {
        foreach (var character in (warning.Characters ?? "").EnumerateRunes())
        {
            Add(character);
        }
    }

    private string Message()
    {
        const string Remedy = "with --fonts DIR or FontLibrary.With.";
        var names = string.Join(
            ", ", _characters.Take(MostNamed).Select(each => $"'{each}' (U+{char.ConvertToUtf32(each, 0):X4})"));
        var others = _characters.Count > MostNamed ? " and others" : "";
        return _characters.Count == 1
            ? $"No font has the character {names}, so a box is drawn. Add a font that has it, {Remedy}"
            : $"No font has the characters {names}{others}, so boxes are drawn. Add a font that has them, {Remedy}";
    }
}
