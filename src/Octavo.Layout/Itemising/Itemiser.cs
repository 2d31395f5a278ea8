using Octavo.Formatting;
using Octavo.Layout.Fonts;
using Octavo.Layout.Styling;
using Octavo.Layout.Unicode;
using Octavo.Nodes;

namespace Octavo.Layout.Itemising;

/// <summary>Divides paragraphs into items, choosing a face for each grapheme.</summary>
internal sealed class Itemiser(FontLibrary fonts, TextStyles styles)
{
    // Like ASCII, these belong to no script but Latin, and are a grapheme each unless a mark follows.
    private const string Punctuation = "–—‘’“”…";

    private static readonly string Plain =
        string.Concat(Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code)) + Punctuation;

    private readonly Dictionary<FontFace, bool> _coversPlain = [];
    private readonly List<Item> _items = [];
    private string _text = "";
    private byte[]? _levels;
    private string? _language;
    private string? _hanForms;

    public ItemisedText Itemise(ParagraphText paragraph, Inherited block, TextStyle strut, Initial? initial = null)
    {
        _text = paragraph.Text;
        _language = block.Language;
        _hanForms = null;
        var isMixed = Bidi.IsNeeded(_text);
        var rightToLeft = block.Direction == Direction.RightToLeft
            || (block.Direction == Direction.Auto && isMixed && Bidi.StartsRightToLeft(_text) == true);
        _levels = isMixed || rightToLeft ? Bidi.Levels(_text, rightToLeft) : null;
        _items.Clear();
        string?[]? languages = null;
        for (var index = 0; index < paragraph.Spans.Count; index++)
        {
            var span = paragraph.Spans[index];
            if (!span.IsLeaf || span.End == span.Start)
            {
                continue;
            }

            var own = span.Node.State.IsEmpty
                ? null
                : RunLanguage.Beyond(span.Node.State.Get(RunLanguage.Key), block.Language);
            if (own is not null)
            {
                languages ??= new string?[_text.Length];
                languages.AsSpan(span.Start..span.End).Fill(own);
            }

            if (_language != (own ?? block.Language))
            {
                _language = own ?? block.Language;
                _hanForms = null;
            }

            var looksLike = span.Node is EquationNode ? TextLikeEquation(paragraph.Spans, index) : span.Node;
            var style = StyleOf(looksLike, block, span.IsMarked, span.Link);
            if (span.IsAtom)
            {
                AddAtom(span, style);
                continue;
            }

            if (initial is not null && span.Start == 0)
            {
                AddCap(initial, style, rightToLeft);
            }

            var rest = span.Start < initial?.End ? span with { Start = initial.End } : span;
            if (style.Appearance is { SmallCapitals: true, Capitals: false } && span.Node is TextNode letters)
            {
                AddSmallCapitals(rest, letters.Text.AsSpan(rest.Start - span.Start), style);
            }
            else
            {
                Add(rest, style);
            }
        }

        return new ItemisedText(_text, [.. _items], rightToLeft, strut)
        {
            Initial = initial,
            WordBreaks = ThaiBreaks(),
            Languages = languages,
        };
    }

    public TextStyle StyleOf(Node leaf, Inherited block, bool isMarked = false, string? link = null)
    {
        var text = leaf as TextNode;
        var named = block.Styles.CharacterStyleOf(leaf);
        var css = named is null ? text?.Style : $"{named.Style};{text?.Style}";
        return styles.Resolve(Theme.Of(leaf, isMarked, block.Text), text?.Format ?? TextFormat.None, css ?? "", link);
    }

    private static TextNode TextLikeEquation(List<SourceSpan> spans, int index)
    {
        var (before, after) = (spans.ElementAtOrDefault(index - 1), spans.ElementAtOrDefault(index + 1));
        return new() { Style = EquationFormat.StyleOf((EquationNode)spans[index].Node, before?.Node, after?.Node) };
    }

    private static bool IsHidden(char character) => char.IsControl(character)
        || character is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or '\uFFFE' or '\uFFFF';

    private static bool HasLetter(ReadOnlySpan<char> plain) =>
        plain.ContainsAnyInRange('a', 'z') || plain.ContainsAnyInRange('A', 'Z');

    private static int PlainEnd(ReadOnlySpan<char> text, int start)
    {
        while (text[start..].IndexOfAnyExceptInRange(' ', '~') is >= 0 and var other)
        {
            start += other;
            if (!Punctuation.Contains(text[start]))
            {
                // The last character before other text may be the base of a mark, and is left to the slow way.
                return start - 1;
            }

            start++;
        }

        return text.Length;
    }

    private void AddAtom(SourceSpan span, TextStyle style)
    {
        if (span.Token == ComputedField.Missing)
        {
            style = styles.Resolve(style.Appearance with { Bold = true, Color = Theme.Fault });
        }

        var (kind, face) = span.Token is { } token
            ? (ItemKind.Token, FaceFor(token, style.Face) ?? style.Face)
            : (ItemKind.Image, style.Face);
        _items.Add(new Item(span.Start, kind, style, face, LevelAt(span.Start)) { End = span.End, Token = span.Token });
    }

    private void AddCap(Initial initial, TextStyle body, bool rightToLeft)
    {
        var look = body.Appearance with
        {
            Family = initial.Cap.FontFamily ?? body.Appearance.Family,
            Color = initial.Cap.Color ?? body.Appearance.Color,
            Background = null,
            Underline = false,
            Strike = false,
        };

        // Its size is not yet known, and it takes the room of body text in its line.
        var style = styles.Resolve(look) with { Above = body.Above, Below = body.Below, Link = body.Link };
        var face = FaceFor(_text.AsSpan(0, initial.End), style.Face) ?? style.Face;
        var index = initial.LettersStart;
        _items.Add(new Item(0, ItemKind.Cap, style, face, rightToLeft ? (byte)1 : (byte)0)
        {
            End = initial.End,
            Script = CharacterInfo.Read(_text, ref index).Script,
        });
    }

    /// <summary>The text is in capitals already. Small letters and spaces are drawn smaller.</summary>
    private void AddSmallCapitals(SourceSpan span, ReadOnlySpan<char> typed, TextStyle style)
    {
        static bool IsSmall(char letter) => char.IsLower(letter) || letter == ' ';
        for (int start = 0, end; start < typed.Length; start = end)
        {
            var isSmall = IsSmall(typed[start]);
            end = Graphemes.End(typed, start);
            while (end < typed.Length && IsSmall(typed[end]) == isSmall)
            {
                end = Graphemes.End(typed, end);
            }

            var part = span with { Start = span.Start + start, End = span.Start + end };
            Add(part, isSmall ? styles.Small(style) : style);
        }
    }

    private void Add(SourceSpan span, TextStyle style)
    {
        var text = _text.AsSpan(0, span.End);
        var takesPlain = _levels is null && CoversPlain(style.Face);
        var plainEnd = 0;
        for (var start = span.Start; start < text.Length;)
        {
            if (takesPlain && plainEnd <= start)
            {
                plainEnd = PlainEnd(text, start);
            }

            if (plainEnd > start && _items is [] or [.., { Script: 0 or Item.Latin }])
            {
                var script = HasLetter(text[start..plainEnd]) ? Item.Latin : 0;
                Append(start, plainEnd, ItemKind.Text, style, style.Face, script);
                start = plainEnd;
            }
            else
            {
                start = AddGrapheme(text, start, style);
            }
        }
    }

    private int AddGrapheme(ReadOnlySpan<char> text, int start, TextStyle style)
    {
        if (IsHidden(text[start]))
        {
            Append(start, start + 1, text[start] == '\t' ? ItemKind.Tab : ItemKind.Hidden, style, style.Face, 0);
            return start + 1;
        }

        var end = Graphemes.End(text, start);
        var grapheme = text[start..end];
        var index = start;
        var script = CharacterInfo.Read(text, ref index).Script;

        // A space stays in the face of the words around it, so that a phrase in a fallback face is one run.
        var face = grapheme is " " && _items is [.., { Kind: ItemKind.Text, Script: not 0 } last]
            && last.Script != Item.Latin && last.Style == style && last.Level == LevelAt(start) && last.Face.Covers(' ')
            ? last.Face
            : FaceFor(grapheme, style.Face);

        style = face != style.Face && grapheme[0] is >= '\u2600' and <= '\u27BF' ? TextStyles.OfDingbat(style) : style;

        // When no one face has the whole grapheme, one that has its base leaves only the marks as boxes.
        var kind = face is null ? ItemKind.Missing : ItemKind.Text;
        Append(start, end, kind, style, face ?? FaceFor(text[start..index], style.Face) ?? style.Face, script);
        return end;
    }

    private void Append(int start, int end, ItemKind kind, TextStyle style, FontFace face, uint script)
    {
        var level = LevelAt(start);
        var item = _items.Count > 0 ? _items[^1] : null;
        if (item is null || kind == ItemKind.Tab || item.Kind != kind || item.Face != face || item.Level != level
            || item.Style != style || (script != 0 && item.Script != 0 && item.Script != script))
        {
            _items.Add(item = new Item(start, kind, style, face, level));
        }

        item.End = end;
        item.Script = script == 0 ? item.Script : script;
    }

    private FontFace? FaceFor(ReadOnlySpan<char> text, FontFace preferred) => preferred.Covers(text)
        ? preferred
        : fonts.FaceFor(text, preferred, _hanForms ??= HanForms.Of(_language, _text));

    private bool[]? ThaiBreaks() =>
        _items.Exists(item => item.Script == Item.Thai) && fonts.ThaiWords is { } words
            ? fonts.TryOpen(words)?.BreaksIn(_text)
            : null;

    private byte LevelAt(int offset) => _levels?[offset] ?? 0;

    private bool CoversPlain(FontFace face)
    {
        if (!_coversPlain.TryGetValue(face, out var covers))
        {
            _coversPlain[face] = covers = face.Covers(Plain);
        }

        return covers;
    }
}
