using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>
/// Reads a file's numbering as schemes. Word's instances of one definition count together, so an instance is a scheme
/// of its own only if it changes a level. One that only starts again gives its first paragraph a value.
/// </summary>
internal sealed class Numbering(XElement? part, Styles styles)
{
    private readonly ILookup<string?, XElement> _instances = part.Children("num").ToLookup(num => num.Get("numId"));

    private readonly ILookup<string?, XElement> _definitions = part.Children("abstractNum")
        .ToLookup(each => each.Get("abstractNumId"));

    private readonly Dictionary<XElement, NumberingScheme> _schemes = [];
    private readonly OrderedDictionary<string, NumberingScheme> _used = [];
    private readonly HashSet<XElement> _restarted = [];

    /// <summary>Those that blocks and styles have, but for the built-in ones.</summary>
    public ValueList<NumberingScheme> UsedSchemes => [.. _used.Values.Except(NumberingScheme.BuiltIn)];

    /// <summary>Null if the properties name no numbering that the file has.</summary>
    public BlockNumber? NumberOf(Properties paragraph)
    {
        if (InstanceOf(paragraph) is not { } instance || SchemeOf(instance) is not { } scheme)
        {
            return null;
        }

        _used.TryAdd(scheme.Id, scheme);
        return new(scheme, IndexOf(paragraph) + 1);
    }

    /// <summary>The number at which a paragraph starts again. Ask once for each, in order.</summary>
    public int? RestartOf(Properties paragraph) =>
        Override(InstanceOf(paragraph), IndexOf(paragraph)).Child("startOverride") is { } start && _restarted.Add(start)
            ? Math.Max(0, Word.Number(start.Get()) ?? 0)
            : null;

    /// <summary>The indents of the level that some properties name, as paragraph properties.</summary>
    public XElement? IndentsOf(Properties paragraph) =>
        InstanceOf(paragraph) is { } instance
        && LevelOf(instance, IndexOf(paragraph)).Child("pPr").Child("ind") is { } own
            ? new XElement(own.Parent!.Name, own)
            : null;

    /// <summary>A style need not name its level, if the level names the style.</summary>
    public int? LevelNaming(string? styleId, Properties style) => Word.Number(
        DefinitionOf(InstanceOf(style)).Children("lvl").FirstOrDefault(level => level.Child("pStyle").Get() == styleId)
            .Get("ilvl"));

    private static int IndexOf(Properties paragraph) =>
        Math.Clamp(Word.Number(paragraph["numPr.ilvl"]) ?? 0, 0, Word.MaxListLevel);

    private static XElement? Override(XElement? instance, int index) =>
        instance.Children("lvlOverride").FirstOrDefault(each => Word.Number(each.Get("ilvl")) == index);

    private static XElement? LevelIn(XElement? definition, int index) =>
        definition.Children("lvl").FirstOrDefault(each => Word.Number(each.Get("ilvl")) == index);

    private XElement? InstanceOf(Properties paragraph) =>
        paragraph["numPr.numId"] is { } id and not "0" ? _instances[id].FirstOrDefault() : null;

    private XElement? LevelOf(XElement instance, int index) =>
        Override(instance, index).Child("lvl") ?? LevelIn(DefinitionOf(instance), index);

    private NumberingScheme? SchemeOf(XElement instance)
    {
        if (_schemes.TryGetValue(instance, out var known) || DefinitionOf(instance) is not { } definition)
        {
            return known;
        }

        if (!_schemes.TryGetValue(definition, out var basis))
        {
            var name = definition.Child("name").Get();
            var isOwn = name?.StartsWith(Word.SchemePrefix, StringComparison.Ordinal) == true
                && !_schemes.Values.Any(other => other.Id == name[Word.SchemePrefix.Length..]);
            var id = isOwn ? name![Word.SchemePrefix.Length..] : $"word{definition.Get("abstractNumId")}";
            _schemes[definition] = basis = new(id, Levels(index => Read(LevelIn(definition, index), index)));
        }

        // A lower level starts at its new number every time, and the highest only once.
        var levels = Levels(index =>
        {
            var level = Read(LevelOf(instance, index), index);
            var start = index > 0 ? Word.Number(Override(instance, index).Child("startOverride").Get()) : null;
            return level is not null && start >= 0 ? level with { Start = start.Value } : level;
        });
        return _schemes[instance] = levels.Equals(basis.Levels)
            ? basis
            : new($"{basis.Id}-{instance.Get("numId")}", levels) { CountsWith = basis.Id };
    }

    private static ValueList<NumberingLevel> Levels(Func<int, NumberingLevel?> read)
    {
        var levels = Enumerable.Range(0, Word.MaxListLevel + 1).Select(read).ToList();
        var defined = levels.Take(levels.FindLastIndex(level => level is not null) + 1);
        return [.. defined.Select((level, index) => level ?? NumberingScheme.Plain(index + 1))];
    }

    private NumberingLevel? Read(XElement? level, int index)
    {
        if (level is null)
        {
            return null;
        }

        var paragraph = Properties.None.With(level.Child("pPr"));
        var run = Properties.None.With(level.Child("rPr"));
        var (family, pattern) = (styles.FamilyOf(run), level.Child("lvlText").Get() ?? "");

        // A custom format comes first, and then a usual one for older readers.
        var formats = level.All("numFmt").ToList();
        var format = formats.Exists(each => each.Get("format")?.StartsWith("01,", StringComparison.Ordinal) == true)
            ? "decimalZero"
            : formats.LastOrDefault().Get() ?? "decimal";
        var css = styles.CssOf(run);
        var restart = Word.Number(level.Child("lvlRestart").Get());
        return new NumberingLevel(format == "bullet" ? SymbolFonts.BulletOf(pattern, family) : pattern)
        {
            Format = new(format),
            Start = Math.Max(0, Word.Number(level.Child("start").Get()) ?? (new NumberFormat(format).HasZero ? 0 : 1)),
            RestartAfter = restart >= 0 && restart < index ? restart : null,
            IsLegal = level.Child("isLgl").IsOn() == true,
            Alignment = level.Child("lvlJc").Get() switch
            {
                "right" or "end" => Alignment.Right,
                "center" => Alignment.Center,
                _ => Alignment.None,
            },
            StartIndent = Word.Distance(paragraph["ind.start"]),
            FirstLineIndent = Word.Distance(paragraph["ind.firstLine"]),
            Suffix = (MarkerSuffix)Math.Max(0, Array.IndexOf(Word.MarkerSuffixes, level.Child("suff").Get())),
            TabPosition = Word.Distance(paragraph.Tabs.LastOrDefault(tab => tab.Get() != "clear").Get("pos")),
            Style = SymbolFonts.IsOne(family) && format != "bullet" ? InlineStyle.Set(css, "font-family", null) : css,
        };
    }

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
