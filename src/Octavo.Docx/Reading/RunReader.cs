using System.Globalization;
using Octavo.Docx.Vocabulary;
using Octavo.Input;
using Octavo.Output;
using Octavo.Templates;

namespace Octavo.Docx.Reading;

/// <summary>
/// Reads what is inside paragraphs. A page break among it is a <see cref="PageBreakNode"/> at the top level.
/// </summary>
/// <param name="source">The file.</param>
/// <param name="part">The part that the paragraphs are in.</param>
/// <param name="noteOf">Reads the note that a reference names, given its own sign if it has one.</param>
internal sealed class RunReader(Source source, Part part, Func<XElement, string?, Footnote?> noteOf)
{
    private readonly Fields _fields = new(source, part);
    private readonly DrawingReader _drawings = new(source, part, noteOf);
    private WordStyle _style = null!;
    private LinkNode? _lastFieldLink;
    private XElement? _customMark;

    public Fields Fields => _fields;

    public List<Node> Read(XElement paragraph, WordStyle style)
    {
        source.Bookmarks.Read(part.Root);
        _style = style;
        var nodes = Content(paragraph, isInLink: false);
        _fields.EndParagraph();
        EquationReader.FollowNeighbours(nodes);
        return nodes;
    }

    private string Symbol(XElement symbol) =>
        int.TryParse(symbol.Get("char"), NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var code)
        && code is >= 0x20 and <= 0xFFFF
            ? Meant($"{(char)code}", symbol.Get("font"))
            : "";

    /// <summary>The characters that text in a font of symbols stands for.</summary>
    private string Meant(string text, string? family)
    {
        char Unknown()
        {
            source.Warn($"a symbol of the font {family} has no known character, and became a box");
            return '□';
        }

        return !SymbolFonts.IsOne(family)
            ? text
            : string.Concat(text.Select(code => SymbolFonts.CharacterOf(code, family!) ?? Unknown()));
    }

    /// <summary>A page break cannot be inside a link, so it divides one.</summary>
    private static List<Node> Wrapped(ElementNode? wrapper, List<Node> nodes) => wrapper is null || nodes.Count == 0
        ? nodes
        : [wrapper with { Children = [.. nodes.Where(node => node.IsInline)] }, .. nodes.Where(node => !node.IsInline)];

    private List<Node> Content(XElement? parent, bool isInLink)
    {
        var nodes = new List<Node>();
        foreach (var child in source.Accepted(parent, opensControls: false))
        {
            switch (child.Name.LocalName)
            {
                case "r":
                    AddRun(nodes, child, isInLink);
                    break;
                case "hyperlink":
                    nodes.AddRange(Wrapped(isInLink ? null : LinkOf(child), Content(child, isInLink: true)));
                    break;
                case "sdt":
                    var isOptional = child.Child("sdtPr").Child("tag").Get() == Word.OptionalTag;
                    nodes.AddRange(
                        Wrapped(
                            isOptional ? OptionalSegment.Create() : null,
                            Content(child.Child("sdtContent"), isInLink)));
                    break;
                case "fldSimple":
                    _fields.Begin(child);
                    _fields.Instruct(child.Get("instr") ?? "");
                    _fields.Separate();
                    nodes.AddRange(Content(child, isInLink));
                    nodes.AddRange(_fields.End() is { } token ? [token] : []);
                    break;
                case "oMath" or "oMathPara" when !_fields.HidesText:
                    nodes.AddRange(new EquationReader(source, SizeAndColorOf).Read(child).Select(_fields.InResult));
                    break;
            }
        }

        return nodes;
    }

    private string SizeAndColorOf(XElement? properties) =>
        EquationFormat.SizeAndColorIn(source.Looks.TextOf(_style.Run.With(properties), _style.Run, false).Style);

    private void AddRun(List<Node> nodes, XElement run, bool isInLink)
    {
        var link = isInLink ? null : Checked(_fields.Link);
        var names = source.Bookmarks.On(run);
        var leaves = Run(run, isInLink || link is not null)
            .Select(leaf => names.Count > 0 && leaf.IsInline ? leaf.With(Bookmarks.RunKey, [.. names]) : leaf)
            .ToList();

        // The runs of one link field are one link.
        if (link is not null && ReferenceEquals(link, _lastFieldLink) && nodes is [.., LinkNode before])
        {
            var children = before.Children.Splice(before.Children.Count, 0, [.. leaves.Where(leaf => leaf.IsInline)]);
            nodes[^1] = before with { Children = children };
            leaves.RemoveAll(leaf => leaf.IsInline);
            nodes.AddRange(leaves);
            return;
        }

        nodes.AddRange(Wrapped(link, leaves));
        _lastFieldLink = link;
    }

    private IEnumerable<Node> Run(XElement run, bool isInLink)
    {
        var styleId = run.Child("rPr").Child("rStyle").Get();
        var name = source.Styles.NameOf(styleId);
        var isCode = name is Word.CodeCharacterStyle or "Verbatim Char" or "HTML Code";

        // Code has its look from what it is, and so has a link by Octavo's own rules.
        var isDressed = isInLink && source.Rules is not null;
        var layers = isCode || (isInLink && !isDressed && name == "Hyperlink") ? [] : source.Styles.Chain(styleId);
        Properties Over(Properties under) => layers.Aggregate(under, (sum, style) => sum.With(style.Child("rPr")));

        var styled = Over(_style.Run);
        var toggled = layers.Count == 0 ? styled : RunCss.Toggled(styled, _style.Run, Over(Properties.None));
        var properties = toggled.With(run.Child("rPr"));
        var named = layers.Count > 0 && !_fields.HidesText ? source.Looks.UseCharacterStyle(styleId) : null;
        var under = named is null ? _style.Run : styled;
        if (isDressed)
        {
            var own = named is null ? null : Over(Properties.None)["color"];
            under = under.With("u", "single").With("color", own ?? $"{Word.LinkColor}"[1..]);
        }

        TextNode LookOf(Properties each) => RunLanguages.Marked(
            source.Looks.TextOf(each, under, isCode).With(CharacterStyle.NameKey, named), each, _style);

        // Symbols become characters of the font around them.
        var family = source.Styles.FamilyOf(properties);
        if (SymbolFonts.IsOne(family))
        {
            properties = properties.With("rFonts.ascii", source.Styles.FamilyOf(under) ?? Looks.UsualFamily);
        }

        var look = LookOf(properties);
        TextNode LookOfPart(string text, Properties part) =>
            RunLanguages.MarkedForScript(part == properties ? look : LookOf(part), text, run.Child("rPr"));

        source.Unshown.InRun(properties, run);
        foreach (var child in source.Accepted(run))
        {
            if (ReadFieldPart(child, look) is { } token)
            {
                yield return token;
            }
            else if (!_fields.HidesText && child != _customMark)
            {
                var leaves = child.Name.LocalName != "t" ? Leaves(child, look) : Scripts
                    .Divide(Meant(child.Value.ReplaceLineEndings(" "), family), properties, source.Styles)
                    .SelectMany(part => TextLines.Inlines(part.Text, LookOfPart(part.Text, part.Look)));
                foreach (var leaf in HiddenText.Is(look) ? leaves.Where(CanBeHidden) : leaves)
                {
                    yield return _fields.InResult(leaf);
                }
            }
        }
    }

    private bool CanBeHidden(Node leaf)
    {
        if (leaf is ImageNode || leaf.State.Get(Footnote.Key) is not null)
        {
            source.Warn("a hidden picture or note was left out");
        }

        return HiddenText.Is(leaf);
    }

    private Node? ReadFieldPart(XElement part, TextNode look)
    {
        switch (part.Name.LocalName, part.Get("fldCharType"))
        {
            case ("fldChar", "begin"):
                _fields.Begin(part);
                _fields.Saw(look);
                var box = part.All("checkBox").FirstOrDefault();
                return box is null
                    ? null
                    : look with
                    {
                        Text =
                            (box.Child("checked") ?? box.Child("default")).IsOn() == true
                                ? Word.Checked
                                : Word.Unchecked,
                    };
            case ("fldChar", "separate"):
                _fields.Separate();
                break;
            case ("fldChar", "end"):
                return _fields.End();
            case ("instrText", _):
                _fields.Instruct(part.Value);
                break;
            case ("t", _):
                _fields.Saw(look);
                break;
        }

        return null;
    }

    private List<Node> Leaves(XElement child, TextNode look) => child.Name.LocalName switch
    {
        "tab" or "ptab" => TextLines.Inlines("\t", look),
        "br" when child.Get("type") is "page" => [new PageBreakNode()],
        "br" when child.Get("type") is "column" => [PageBreakNode.OfColumn()],
        "br" or "cr" => [new LineBreakNode()],
        "noBreakHyphen" => [look with { Text = "\u2011" }],
        "softHyphen" => [look with { Text = "\u00AD" }],
        "sym" => [look with { Text = Symbol(child) }],
        "ruby" => [look with { Text = $"{child.Child("rubyBase")?.Value}({child.Child("rt")?.Value})" }],
        "footnoteReference" or "endnoteReference" => Note(child),
        "drawing" or "pict" or "object" => _drawings.Read(child),
        _ => [],
    };

    /// <summary>A sign of the note's own is the text that follows its reference.</summary>
    private List<Node> Note(XElement reference)
    {
        var isCustom = Word.IsOn(reference.Get("customMarkFollows") ?? "0");
        _customMark = !isCustom ? null : reference.ElementsAfterSelf()
            .Concat(reference.Parent!.ElementsAfterSelf().Take(1).Elements())
            .FirstOrDefault(each => each.Name.LocalName is "t" or "sym");
        var sign = _customMark?.Name.LocalName == "sym" ? Symbol(_customMark) : _customMark?.Value;
        return noteOf(reference, sign) is { } note ? [note.ToNode()] : [];
    }

    private LinkNode? LinkOf(XElement link)
    {
        var address = part.Relationships.GetValueOrDefault(link.Get("id") ?? "")?.Target ?? "";
        var url = link.Get("anchor") is { } anchor ? $"{address.Split('#')[0]}#{anchor}" : address;
        return Checked(new LinkNode(url) { Title = link.Get("tooltip"), Target = link.Get("tgtFrame") });
    }

    private LinkNode? Checked(LinkNode? link)
    {
        if (link is null || SafeLinks.IsSafe(link.Url))
        {
            return link;
        }

        source.Warn(SafeLinks.Refusal(link.Url));
        return null;
    }
}
