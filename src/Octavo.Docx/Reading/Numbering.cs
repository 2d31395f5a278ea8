using System.Text.RegularExpressions;
using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>What Word shows before a numbered paragraph.</summary>
/// <param name="List">An empty list of that kind, which starts at the paragraph's number.</param>
/// <param name="Level">From zero.</param>
/// <param name="Text">The marker as Word shows it.</param>
/// <param name="IsPlain">
/// Whether a list would show the same, give or take a bracket: not so of "2.1" or "Article 2".
/// </param>
/// <param name="Indents">The paragraph properties of the level.</param>
internal sealed record Marker(ListNode List, int Level, string Text, bool IsPlain, XElement? Indents);

/// <summary>Counts a file's numbered paragraphs in the order in which they are met.</summary>
internal sealed partial class Numbering(XElement? part, Styles styles)
{
    private readonly ILookup<string?, XElement> _instances = part.Children("num").ToLookup(num => num.Get("numId"));
    private readonly ILookup<string?, XElement> _definitions = part.Children("abstractNum")
        .ToLookup(each => each.Get("abstractNumId"));
    private readonly Dictionary<XElement, int?[]> _counters = [];
    private readonly HashSet<XElement> _restarted = [];

    public Marker? Next(Properties paragraph)
    {
        var instance = _instances[paragraph["numPr.numId"]].FirstOrDefault();
        if (DefinitionOf(instance) is not { } definition)
        {
            return null;
        }

        XElement? Override(int index) =>
            instance.Children("lvlOverride").FirstOrDefault(each => Word.Number(each.Get("ilvl")) == index);
        XElement? Level(int index) =>
            Override(index).Child("lvl")
            ?? definition.Children("lvl").FirstOrDefault(each => Word.Number(each.Get("ilvl")) == index);
        int Start(int index) =>
            Word.Number(Override(index).Child("startOverride").Get() ?? Level(index).Child("start").Get()) ?? 1;
        string Format(int index) => Level(index).All("numFmt").LastOrDefault().Get() ?? "decimal";
        ListNumbering NumberingAt(int index) =>
            (ListNumbering)Math.Max(0, Array.IndexOf(Word.NumberFormats, Format(index)));

        // Instances of one definition count together, except that each restarts once where it says so.
        var level = Math.Clamp(Word.Number(paragraph["numPr.ilvl"]) ?? 0, 0, Word.MaxListLevel);
        var counters = _counters[definition] = _counters.GetValueOrDefault(definition)
            ?? new int?[Word.MaxListLevel + 1];
        var restarts = Override(level).Child("startOverride") is { } restart && _restarted.Add(restart);
        counters[level] = restarts ? Start(level) : counters[level] + 1 ?? Start(level);
        Array.Fill(counters, null, level + 1, Word.MaxListLevel - level);

        var pattern = Level(level).Child("lvlText").Get() ?? $"%{level + 1}.";
        var isLegal = Level(level).Child("isLgl").IsOn() == true;
        var text = Placeholder().Replace(pattern, match => match.Value[1] - '1' is var index
            ? Numerals.Of(counters[index] ??= Start(index), isLegal ? ListNumbering.Digits : NumberingAt(index))
            : "");
        var list = Format(level) != "bullet"
            ? new ListNode { Start = counters[level]!.Value, Numbering = NumberingAt(level) }
            : new ListNode(text is Word.Unchecked or Word.Checked or "☒" ? ListType.Check : ListType.Bullet);
        var isPlain = list.ListType != ListType.Number || PlainPattern().IsMatch(pattern);
        return Format(level) == "none" && text.Length == 0
            ? null
            : new Marker(list, level, text, isPlain, Level(level).Child("pPr"));
    }

    [GeneratedRegex("%[1-9]")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"^\(?%[1-9][.)]?$")]
    private static partial Regex PlainPattern();

    // A definition may only name a list style, which has the levels.
    private XElement? DefinitionOf(XElement? instance)
    {
        XElement? Of(XElement? num) =>
            num is null ? null : _definitions[num.Child("abstractNumId").Get()].FirstOrDefault();
        var linked = styles
            .Chain(Of(instance).Child("numStyleLink").Get())
            .LastOrDefault()
            .All("numId")
            .FirstOrDefault();
        return Of(linked is null ? instance : _instances[linked.Get()].FirstOrDefault());
    }
}
