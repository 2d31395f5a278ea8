using Octavo.Formatting;
using Octavo.Layout.Fonts;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Layout.Styling;

/// <summary>Resolves the style of text, and remembers a bounded number of answers.</summary>
internal sealed class TextStyles(FontLibrary fonts)
{
    private const int Capacity = 1024;
    private const double ScriptScale = 0.7;
    private const double WordScriptScale = 0.65;
    private const double SmallCapitalScale = 0.8;
    private const double SuperscriptRise = 0.35;
    private const double SubscriptRise = -0.15;

    private readonly Dictionary<Request, TextStyle> _resolved = [];
    private readonly Dictionary<TextStyle, TextStyle> _small = new(ReferenceEqualityComparer.Instance);
    private (Appearance Block, TextStyle Style) _lastPlain;

    public TextStyle Resolve(
        Appearance block, TextFormat format = TextFormat.None, string css = "", string? link = null)
    {
        // Most text is plain, and hashing a request costs more than the rest of styling it.
        var isPlain = format == TextFormat.None && css.Length == 0 && link is null;
        if (isPlain && ReferenceEquals(block, _lastPlain.Block))
        {
            return _lastPlain.Style;
        }

        var request = new Request(block, format, css, link);
        if (!_resolved.TryGetValue(request, out var style))
        {
            if (_resolved.Count == Capacity)
            {
                _resolved.Clear();
            }

            _resolved[request] = style = Measure(AppearanceOf(request), format, link);
        }

        _lastPlain = isPlain ? (block, style) : _lastPlain;
        return style;
    }

    /// <summary>The style of the letters that small capitals make smaller.</summary>
    public TextStyle Small(TextStyle style)
    {
        if (_small.Count == Capacity)
        {
            _small.Clear();
        }

        return _small.TryGetValue(style, out var small)
            ? small
            : _small[style] = style with { Size = style.Size * SmallCapitalScale };
    }

    /// <summary>Word takes a dingbat that a font for text lacks from Segoe UI Symbol, with its higher line.</summary>
    public static TextStyle OfDingbat(TextStyle style)
    {
        var text = style.Appearance;
        if (!text.IsSetAsInWord || SymbolFonts.IsOne(text.Family) || FontLine.Of(text.Family) is not { Height: < 1.29 })
        {
            return style;
        }

        var (above, below, leading) = LineRoom.Of(text with { Family = "Segoe UI Symbol" }, style.Face.Metrics);
        return style with { Above = above, Below = below, Leading = leading };
    }

    private static Appearance AppearanceOf(Request request)
    {
        var (text, format, css, link) = request;
        if (format.HasFlag(TextFormat.Code) && text.Family != Theme.CodeFamily)
        {
            text = text with
            {
                Family = Theme.CodeFamily,
                Size = text.Size * Theme.CodeScale,
                Background = Theme.CodeBackground,
            };
        }

        if (format.HasFlag(TextFormat.Highlight))
        {
            text = text with { Background = text.IsSetAsInWord ? Theme.WordHighlight : Theme.Highlight };
        }

        // An entry in a table of contents leads somewhere, but is not dressed as a link.
        if (link is not null && !NodeLink.Is(link))
        {
            text = text with { Color = Theme.Link, Underline = true };
        }

        // The bits win over CSS left by a paste, so that the bold button always shows.
        text = InlineCss.Apply(css, text);
        return text with
        {
            Bold = text.Bold || format.HasFlag(TextFormat.Bold),
            Italic = text.Italic || format.HasFlag(TextFormat.Italic),
            Underline = text.Underline || format.HasFlag(TextFormat.Underline),
            Strike = text.Strike || format.HasFlag(TextFormat.Strikethrough),
        };
    }

    private TextStyle Measure(Appearance text, TextFormat format, string? link)
    {
        // A bullet that names such a font is the character that it looks like, on that font's line.
        var family = text.IsSetAsInWord && SymbolFonts.IsOne(text.Family) ? "Arial" : text.Family;
        var standIn = text.IsSetAsInWord ? fonts.StandInFor(family, text.Bold, text.Italic) : null;
        var (face, isSubstituted) = fonts.Resolve(standIn?.Family ?? family, text.Bold, text.Italic);
        isSubstituted |= standIn is not null && FamilyNames.EquivalentOf(family!) is null;
        var cause = fonts.RefusalOf(family) is { } refusal ? $"in the document {refusal}"
            : isSubstituted ? "is not available"
            : null;
        var warning = cause is null ? null : new LayoutWarning(
            LayoutWarningKind.FontSubstituted,
            $"The font '{text.Family}' {cause}; {face.Name.Family} is used instead.");
        if (face.File is { ForbidsEmbedding: true })
        {
            (face, warning) = InPlaceOfRestricted(face, text);
        }

        var rise = format.HasFlag(TextFormat.Superscript) ? SuperscriptRise
            : format.HasFlag(TextFormat.Subscript) ? SubscriptRise
            : 0;

        var (above, below, leading) = LineRoom.Of(text, face.Metrics);
        return new TextStyle
        {
            Appearance = text,
            Face = face,
            StandIn = standIn,
            Size = rise == 0 ? text.Size : text.Size * (text.IsSetAsInWord ? WordScriptScale : ScriptScale),
            Rise = (text.Size * rise) + text.Position,
            Above = above,
            Below = below,
            Leading = leading,
            Link = link,
            Warning = warning,
        };
    }

    /// <summary>Documents without Word's rules keep such a face, since another would move their breaks.</summary>
    private (FontFace, LayoutWarning) InPlaceOfRestricted(FontFace face, Appearance text)
    {
        var cause = $"The font '{face.Name.Family}' says that it may not be embedded";
        var other = fonts.Resolve(FamilyNames.LookalikeOf(face.Name.Family), text.Bold, text.Italic).Face;
        return text.IsSetAsInWord
            ? (other, new(LayoutWarningKind.FontSubstituted, $"{cause}; {other.Name.Family} is used instead."))
            : (face, new(LayoutWarningKind.RuleBroken, $"{cause}, but a PDF will hold it: check its licence."));
    }

    private sealed record Request(Appearance Block, TextFormat Format, string Css, string? Link);
}
