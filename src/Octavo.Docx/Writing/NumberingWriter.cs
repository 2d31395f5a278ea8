using Octavo.Docx.Vocabulary;
using static Octavo.Docx.Writing.Xml;

namespace Octavo.Docx.Writing;

/// <summary>
/// Defines Word's numberings. A numbered list has its own, so that it counts alone; bullets share theirs.
/// </summary>
internal sealed class NumberingWriter
{
    private const int TwipsPerLevel = 440;
    private const int MarkerTwips = 360;

    private static readonly string[] Bullets = ["•", "◦", "▪"];

    private readonly List<XElement> _definitions = [];
    private readonly Dictionary<(string Box, Length Indent), int> _shared = [];

    /// <summary>Returns a function that gives the <c>numPr</c> of each of the list's items.</summary>
    public Func<Node, XElement> Add(ListNode list, int depth)
    {
        depth = Math.Min(depth, Word.MaxListLevel);
        var start = list.State.Get(BlockFormat.Key).StartIndent ?? Length.Zero;
        int? own = list.ListType != ListType.Number ? null : Define(
            Word.NumberFormats[(int)list.Numbering],
            level => $"%{Word.Text(level + 1)}.",
            level => level == depth ? Math.Max(0, list.Start) : 1,
            start);
        string BoxOf(Node item) => list.ListType == ListType.Bullet ? ""
            : item is ListItemNode { IsChecked: true } ? Word.Checked
            : Word.Unchecked;
        return item => Element("numPr", Value("ilvl", depth), Value("numId", own ?? Shared(BoxOf(item), start)));
    }

    public XElement ToXml() =>
        Element(
            "numbering",
            _definitions,
            _definitions.Select(
                (_, index) => Element("num", Attribute("numId", index + 1), Value("abstractNumId", index + 1))));

    private int Shared(string box, Length indent) => _shared.TryGetValue((box, indent), out var id)
        ? id
        : _shared[(box, indent)] =
            Define("bullet", level => box.Length > 0 ? box : Bullets[level % Bullets.Length], _ => 1, indent);

    private int Define(string format, Func<int, string> text, Func<int, int> start, Length indent)
    {
        XElement Level(int level) => Element(
            "lvl",
            Attribute("ilvl", level),
            Value("start", start(level)),
            Value("numFmt", format),
            Value("lvlText", text(level)),
            Value("lvlJc", "left"),
            Element("pPr", Element(
                "ind",
                Attribute("left", Word.Twips(indent) + (TwipsPerLevel * (level + 1))),
                Attribute("hanging", MarkerTwips))));
        _definitions.Add(Element(
            "abstractNum",
            Attribute("abstractNumId", _definitions.Count + 1),
            Value("multiLevelType", "hybridMultilevel"),
            Enumerable.Range(0, Word.MaxListLevel + 1).Select(Level)));
        return _definitions.Count;
    }
}
