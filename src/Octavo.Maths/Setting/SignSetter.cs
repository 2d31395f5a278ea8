using Octavo.Maths.Fonts;

namespace Octavo.Maths.Setting;

/// <summary>Makes the boxes of characters and words, and of signs that grow.</summary>
/// <param name="family">The name of the mathematical font.</param>
/// <param name="shape">Shapes a text at the size 1, and tells its width.</param>
internal sealed class SignSetter(string family, Func<DrawText, (DrawCommand Command, double Width)> shape)
{
    private const double TextHeight = 0.72;
    private const double TextDepth = 0.2;

    // Beyond this many, the pieces of a sign are stretched, so that a formula's work follows its length.
    private const int MostRepeats = 12;

    public MathBox Symbol(MathSymbol symbol, MathStyle style)
    {
        if (symbol.Kind == SignKind.Space)
        {
            return new() { Width = WidthOfSpace(symbol.Text) * style.Scale };
        }

        // Only letters and digits have bold forms of their own.
        var shown = symbol.Shown;
        return Character(shown, style, isBold: symbol.Variant.IsBold && shown.Length == 1);
    }

    public MathBox Character(string text, MathStyle style, bool isBold = false)
    {
        var drawn = new DrawText(text, default, 1, style.Color) { Family = family, IsBold = isBold };
        if (style.Font.Find(text) is not { } glyph)
        {
            return Words(drawn, style);
        }

        var box = Measured(glyph, style).Draw(shape(drawn).Command, style.Scale);
        box.IsCharacter = true;
        return box;
    }

    public MathBox Name(string text, MathStyle style)
    {
        var box = Words(new DrawText(text, default, 1, style.Color) { Family = family }, style);
        var letters = text.Select(letter => style.Font.Find($"{letter}")).ToList();
        box.Height = letters.Select(glyph => glyph?.Top ?? TextHeight).DefaultIfEmpty().Max() * style.Scale;
        box.Depth = letters.Select(glyph => -glyph?.Bottom ?? TextDepth).DefaultIfEmpty().Max() * style.Scale;
        return box;
    }

    public MathBox Text(MathText text, MathStyle style) =>
        Words(new(text.Text, default, 1, style.Color) { IsBold = text.IsBold, IsItalic = text.IsItalic }, style);

    /// <summary>A sum or an integral in the size of a display.</summary>
    public MathBox Large(string sign, MathStyle style)
    {
        if (style.Font.Find(sign) is not { } glyph || style.Font.SizesOf(glyph, false).Variants is not [_, ..] sizes)
        {
            return Character(sign, style);
        }

        return Outline((sizes.Find(size => size.Length >= style.Font.DisplayOperatorHeight) ?? sizes[^1]).Glyph, style);
    }

    /// <summary>A sign that is at least so tall, if the font can make it so.</summary>
    public MathBox Tall(string sign, double length, MathStyle style) =>
        style.Font.Find(sign) is { } glyph && (glyph.Top - glyph.Bottom) * style.Scale < length
            ? Grown(glyph, length / style.Scale, isWide: false, style)
            : Character(sign, style);

    /// <summary>A sign that is at least so wide, if the font can make it so. Its box is that of its ink.</summary>
    public MathBox Wide(string sign, double length, MathStyle style) => style.Font.Find(sign) is { } glyph
        ? Grown(glyph, length / style.Scale, isWide: true, style)
        : Character(sign, style);

    private static double WidthOfSpace(string space) => space switch
    {
        "\u2060" => -3 / 18.0,
        "\u200A" => 1 / 18.0,
        "\u2009" or "\u2006" => 3 / 18.0,
        "\u2004" => 5 / 18.0,
        "\u2002" => 0.5,
        "\u2003" or "\u2001" => 1,
        _ => 4 / 18.0,
    };

    private static MathBox Measured(Glyph glyph, MathStyle style) => new()
    {
        Width = glyph.Advance * style.Scale,
        Height = glyph.Top * style.Scale,
        Depth = -glyph.Bottom * style.Scale,
        ItalicCorrection = glyph.ItalicCorrection * style.Scale,
        AccentPlace = glyph.AccentPlace * style.Scale,
    };

    private static MathBox Outline(Glyph glyph, MathStyle style) =>
        Measured(glyph, style).Draw(Filled(style.Font.Outlines.PathOf(glyph.Id), style), style.Scale);

    private static DrawPath Filled(PathData path, MathStyle style) => new(path, new SolidBrush(style.Color));

    private static MathBox Grown(Glyph glyph, double length, bool isWide, MathStyle style)
    {
        var (variants, pieces) = style.Font.SizesOf(glyph, isWide);
        var isEnough = isWide && glyph.Right - glyph.Left >= length;
        var whole = isEnough ? glyph : variants.Find(size => size.Length >= length)?.Glyph;
        if (whole is null && pieces.Count > 0)
        {
            return Inked(Assembled(pieces, length, isWide, style.Font), isWide ? null : pieces[0].Glyph.Advance, style);
        }

        whole ??= variants.LastOrDefault()?.Glyph ?? glyph;
        return isWide ? Inked(style.Font.Outlines.PathOf(whole.Id), null, style) : Outline(whole, style);
    }

    /// <summary>The box of a path. With no advance, it is as wide as the path.</summary>
    private static MathBox Inked(PathData path, double? advance, MathStyle style)
    {
        var (ink, scale) = (path.Steps.Count > 0 ? path.Bounds : default, style.Scale);
        var placed = advance is null ? new PathData().Append(path, Affine.Translation(-ink.X, 0)) : path;
        var box = new MathBox { Width = (advance ?? ink.Width) * scale, Height = -ink.Y * scale };
        box.Depth = ink.Bottom * scale;
        return box.Draw(Filled(placed, style), scale);
    }

    private static PathData Assembled(List<GlyphPiece> pieces, double length, bool isWide, MathFont font)
    {
        var ends = pieces.Where(piece => !piece.Repeats).Sum(piece => piece.Length - font.Overlap) + font.Overlap;
        var step = pieces.Where(piece => piece.Repeats).Sum(piece => piece.Length - font.Overlap);
        var repeats = step > 0 ? (int)Math.Clamp(Math.Ceiling((length - ends) / step), 0, MostRepeats) : 0;

        // The repeated pieces are straight, so they can be scaled to make the length exact.
        var stretch = repeats > 0 ? (length - ends) / (repeats * step) : 1;
        var (path, at) = (new PathData(), 0.0);
        foreach (var piece in pieces.SelectMany(piece => Enumerable.Repeat(piece, piece.Repeats ? repeats : 1)))
        {
            var advance = (piece.Length - font.Overlap) * (piece.Repeats ? stretch : 1);
            var scale = (advance + font.Overlap) / piece.Length;
            var place = isWide
                ? Affine.Translation(-piece.Glyph.Left, 0).Then(new(scale, 0, 0, 1, at, 0))
                : Affine.Translation(0, piece.Glyph.Bottom).Then(new(1, 0, 0, scale, 0, -at));
            path.Append(font.Outlines.PathOf(piece.Glyph.Id), place);
            at += advance;
        }

        return path;
    }

    private MathBox Words(DrawText text, MathStyle style)
    {
        var (command, width) = shape(text);
        var scale = style.Scale;
        var box = new MathBox { Width = width * scale, Height = TextHeight * scale, Depth = TextDepth * scale };
        box.IsCharacter = true;
        return box.Draw(command, scale);
    }
}
