using System.Buffers;
using System.Collections.Immutable;
using AngleSharp.Dom;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Html.Reading;

/// <summary>What an element hands down to the text inside it.</summary>
internal sealed record Look
{
    private static readonly SearchValues<char> NotInFamilies = SearchValues.Create(";(){}<>\\");

    private static readonly string[] LegacySizes =
        ["x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large"];

    public TextFormat Format { get; init; }

    /// <summary>Whether the block has a look by its kind or style, as a heading has.</summary>
    public bool IsInStyle { get; init; }

    /// <summary>The formats that a span in such a block takes off.</summary>
    public TextFormat TakenOff { get; init; }

    public string? Color { get; init; }

    public string? Background { get; init; }

    public Backdrop Backdrop { get; init; } = Backdrop.OfPage;

    public string? Family { get; init; }

    public Length? Size { get; init; }

    /// <summary>The size as the page gave it, or in points where that was relative.</summary>
    public string? SizeText { get; init; }

    /// <summary>What relative sizes go by while no element has set one.</summary>
    public Length BaseSize { get; init; } = Length.FromPixels(16);

    public bool KeepsSpaces { get; init; }

    public Alignment Alignment { get; init; }

    public Direction Direction { get; init; }

    public string? Language { get; init; }

    /// <summary>The language of blocks that name none.</summary>
    public string? PageLanguage { get; init; }

    /// <summary>The language that an inline element names.</summary>
    public string? TextLanguage { get; init; }

    /// <summary>The links and marks around the text, outermost first. Each object stands for one element.</summary>
    public ImmutableList<ElementNode> Wrappers { get; init; } = [];

    /// <summary>What the text has beside its look, such as its bookmarks.</summary>
    public NodeState State { get; init; } = NodeState.Empty;

    public Length FontSize => Size ?? BaseSize;

    public TextNode Text(string text) => new(text, Format)
    {
        State = RunLanguage.Beyond(TextLanguage, Language ?? PageLanguage) is { } own
            ? State.With(RunLanguage.Key, own)
            : State,
        Style = (Color is null || (Background is null && Backdrop.Hides(Color)) ? "" : $"color: {Color};")
            + (Background is null ? "" : $"background-color: {Background};")
            + (Family is null ? "" : $"font-family: {Family};")
            + (Size is null ? "" : $"font-size: {SizeText};")
            + ((TakenOff & ~Format).HasFlag(TextFormat.Bold) ? "font-weight: normal;" : "")
            + ((TakenOff & ~Format).HasFlag(TextFormat.Italic) ? "font-style: normal;" : ""),
    };

    /// <summary>The look inside an element. A block's background is its own, not that of its text.</summary>
    public Look Inside(IElement element, Declarations css, bool isBlock)
    {
        var isFont = element.LocalName == "font";
        var color = css.GetValueOrDefault("color") ?? (isFont ? element.GetAttribute("color") : null);
        var family = css.GetValueOrDefault("font-family") ?? (isFont ? element.GetAttribute("face") : null);
        var size = css.ContainsKey("font-size") ? css.Keyword("font-size") : SizeOf(element);
        var resolved = CssValues.FontSize(size, FontSize) is { Emu: > 0 } usable ? usable : (Length?)null;
        return this with
        {
            Format = Styled(Tagged(element.LocalName), css),
            IsInStyle = IsInStyle || element.LocalName is ['h', >= '1' and <= '6'] or "th"
                || element.HasAttribute("data-style"),
            TakenOff = TakenOff | (IsInStyle && element.LocalName == "span" ? NormalIn(css) : TextFormat.None),
            Color = color is null ? Color : ColorOtherThan(color, Formatting.Color.Black),
            Background = !isBlock && css.TryGetValue("background-color", out var background)
                ? ColorOtherThan(background, Formatting.Color.Transparent) ?? Background
                : Background,
            Backdrop = isBlock ? Backdrop.Inside(element, css) : Backdrop,
            Family = family is null or "inherit" || family.AsSpan().ContainsAny(NotInFamilies) ? Family : family,
            Size = resolved ?? Size,
            SizeText = resolved is null ? SizeText
                : size.EndsWith("px", StringComparison.Ordinal) ? size
                : FormattableString.Invariant($"{resolved.Value.Points:0.##}pt"),
            KeepsSpaces = css.Keyword("white-space") is { Length: > 0 } spaces
                ? spaces.StartsWith("pre", StringComparison.Ordinal) || spaces == "break-spaces"
                : KeepsSpaces || element.LocalName == "textarea",
            Alignment = isBlock ? AlignmentOf(element, css) ?? Alignment : Alignment,
            Direction = !isBlock
                ? Direction
                : (element.GetAttribute("dir")?.ToLowerInvariant() ?? css.Keyword("direction")) switch
                {
                    "ltr" => Direction.LeftToRight,
                    "rtl" => Direction.RightToLeft,
                    "auto" => Direction.Auto,
                    _ => Direction,
                },
            Language = isBlock ? element.GetAttribute("lang") ?? Language : Language,
            TextLanguage = element.GetAttribute("lang") is not { } tag ? TextLanguage : isBlock ? null : Usual(tag),
        };
    }

    /// <summary>The colour as it is written, unless it is no colour or the one that text has anyway.</summary>
    public static string? ColorOtherThan(string? css, Color plain) =>
        Formatting.Color.TryParse(css?.Trim(), out var color) && color != plain && color.A > 0 ? css!.Trim() : null;

    /// <summary>A value that browsers do not know, such as Excel's "general", leaves it to the attribute.</summary>
    public static Alignment? AlignmentOf(IElement element, Declarations css) =>
        AlignmentNamed(css.GetValueOrDefault("text-align"))
        ?? AlignmentNamed(element.GetAttribute("align") ?? element.LocalName);

    /// <summary>A language tag in its usual letter case, since Word writes EN-GB. An empty one names none.</summary>
    private static string? Usual(string tag) => tag.Split('-') switch
    {
        [""] => null,
        [var language] => language.ToLowerInvariant(),
        [var language, { Length: 2 } region] => $"{language.ToLowerInvariant()}-{region.ToUpperInvariant()}",
        _ => tag,
    };

    private static Alignment? AlignmentNamed(string? name) =>
        name?.All(char.IsAsciiLetter) == true && Enum.TryParse(name, ignoreCase: true, out Alignment alignment)
            ? alignment
            : null;

    private static string SizeOf(IElement element) => element.LocalName switch
    {
        "small" => "smaller",
        "big" => "larger",
        "font" when element.GetAttribute("size") is [var sign, ..] size && CssValues.Number(size) is { } number =>
            LegacySizes[(int)Math.Clamp(sign is '+' or '-' ? number + 3 : number, 1, LegacySizes.Length) - 1],
        _ => "",
    };

    // Google Docs writes a numeric weight and a slant on every span, whether or not they differ from the style's.
    private static TextFormat NormalIn(Declarations css) => css.Keyword("font-weight") is [>= '1' and <= '9', ..]
        ? TextFormat.None
        : (css.Keyword("font-weight") == "normal" ? TextFormat.Bold : TextFormat.None)
            | (css.Keyword("font-style") == "normal" ? TextFormat.Italic : TextFormat.None);

    private static TextFormat Styled(TextFormat format, Declarations css)
    {
        void Set(TextFormat bit, bool? isOn) =>
            format = isOn switch { true => format | bit, false => format & ~bit, null => format };
        var (slant, decoration) = (css.Keyword("font-style"), css.Keyword("text-decoration"));
        Set(TextFormat.Bold, CssValues.IsBold(css.Keyword("font-weight")));
        Set(TextFormat.Italic, slant is "italic" or "oblique" ? true : slant == "normal" ? false : null);

        // A line that an outer element draws cannot be taken off by an inner one.
        Set(TextFormat.Underline, decoration.Contains("underline", StringComparison.Ordinal) ? true : null);
        Set(TextFormat.Strikethrough, decoration.Contains("line-through", StringComparison.Ordinal) ? true : null);
        Set(TextFormat.Subscript, css.Keyword("vertical-align") == "sub" ? true : null);
        Set(TextFormat.Superscript, css.Keyword("vertical-align") == "super" ? true : null);
        if (css.Keyword("text-transform") is { Length: > 0 } transform and not "inherit")
        {
            Set(TextFormat.Lowercase, transform == "lowercase");
            Set(TextFormat.Uppercase, transform == "uppercase");
            Set(TextFormat.Capitalize, transform == "capitalize");
        }

        return format;
    }

    private TextFormat Tagged(string tag) => Format | tag switch
    {
        "b" or "strong" => TextFormat.Bold,
        "i" or "em" or "cite" or "dfn" or "var" => TextFormat.Italic,
        "u" or "ins" => TextFormat.Underline,
        "s" or "strike" or "del" => TextFormat.Strikethrough,
        "code" or "kbd" or "samp" or "tt" => TextFormat.Code,
        "sub" => TextFormat.Subscript,
        "sup" => TextFormat.Superscript,
        "mark" => TextFormat.Highlight,
        _ => TextFormat.None,
    };
}
