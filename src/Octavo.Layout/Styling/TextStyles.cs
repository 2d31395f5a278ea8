using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Layout.Styling;

/// <summary>Resolves the style of text, and remembers a bounded number of answers.</summary>
internal sealed class TextStyles(FontLibrary fonts)
{
    private const int Capacity = 1024;
    private const double ScriptScale = 0.7;
    private const double SuperscriptRise = 0.35;
    private const double SubscriptRise = -0.15;

    private readonly Dictionary<Request, TextStyle> _resolved = [];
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
            text = text with { Background = Theme.Highlight };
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
        var (face, isSubstituted) = fonts.Resolve(text.Family, text.Bold, text.Italic);
        var rise = format.HasFlag(TextFormat.Superscript) ? SuperscriptRise
            : format.HasFlag(TextFormat.Subscript) ? SubscriptRise
            : 0;

        // As in CSS, the leading is shared above and below. Scripts and fallback faces never spread the lines.
        var height = text.Size * text.LineHeight;
        var above = (height + (text.Size * (face.Metrics.Ascent - face.Metrics.Descent) / face.Metrics.UnitsPerEm)) / 2;
        return new TextStyle
        {
            Appearance = text,
            Face = face,
            Size = rise == 0 ? text.Size : text.Size * ScriptScale,
            Rise = text.Size * rise,
            Above = above,
            Below = height - above,
            Link = link,
            Warning = isSubstituted
                ? new LayoutWarning(
                    LayoutWarningKind.FontSubstituted,
                    $"The font '{text.Family}' is not available; {face.Name.Family} is used instead.")
                : null,
        };
    }

    private sealed record Request(Appearance Block, TextFormat Format, string Css, string? Link);
}
