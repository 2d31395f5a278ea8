using Octavo.Formatting;
using Octavo.Images;
using Octavo.Layout;
using Octavo.Layout.Fonts;
using Octavo.Layout.Pages;
using Octavo.Pdf.Fonts;
using Octavo.Pdf.Structure;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf.Drawing;

/// <summary>Draws one page as a content stream. PDF's y runs upwards from the foot of the page.</summary>
internal sealed class PagePainter
{
    private readonly Page _page;
    private readonly PdfBuffer _content;
    private readonly Resources _resources;
    private readonly StructureTree _structure;
    private readonly TextPen _pen;
    private readonly PageMarks _marks;
    private Color _color = Color.Black;

    public PagePainter(Page page, PdfBuffer content, Resources resources, StructureTree structure)
    {
        (_page, _content, _resources, _structure) = (page, content, resources, structure);
        _pen = new(content);
        _marks = new(page, content, _pen, structure);
    }

    /// <summary>Returns the page's links.</summary>
    public List<LinkArea> Paint()
    {
        if (_page.Objects.Count == 0)
        {
            Paint(_page.Fills, _page.FlowLines);
        }
        else
        {
            PaintInLayers();
        }

        Paint([], _page.LineNumbers);
        _marks.End();
        return _marks.Links;
    }

    private void PaintInLayers()
    {
        // What lies behind the text is drawn before it, but is not read first.
        foreach (var placed in _page.FlowLines)
        {
            HoldPlace(placed);
        }

        var ofPaper = _page.Strips[1].FirstFill;
        Paint([.. _page.Fills.Take(ofPaper)], []);
        Paint(_page.Objects.Where(each => each.IsBehindText));
        Paint([.. _page.Fills.Skip(ofPaper)], _page.FlowLines);
        Paint(_page.Objects.Where(each => !each.IsBehindText));
    }

    private void Paint(IEnumerable<PlacedObject> objects)
    {
        foreach (var each in objects)
        {
            Paint([], each.Picture is { } picture ? [picture] : []);
            Paint(each.Fills, each.Lines);
        }
    }

    private void Paint(IReadOnlyList<Fill> fills, IReadOnlyList<PlacedLine> lines)
    {
        Paint(fills, Length.Zero, Length.Zero);
        foreach (var placed in lines)
        {
            HoldPlace(placed);
            Turn(placed, isBack: false);
            Paint(placed.Line.Backgrounds, placed.X, placed.Baseline);
            PaintContent(placed);
            Paint(placed.Line.Decorations, placed.X, placed.Baseline);
            Turn(placed, isBack: true);
        }
    }

    /// <summary>An empty cell draws nothing, but must still hold its place in its row.</summary>
    private void HoldPlace(PlacedLine placed)
    {
        if (placed.Block is { } block && !StructureTree.IsArtifact(block))
        {
            _structure.Of(block);
        }
    }

    /// <summary>Turns the page about a rotated line's corner, or back. Restoring it would lose the colour.</summary>
    private void Turn(PlacedLine placed, bool isBack)
    {
        if (placed.Rotation == TextRotation.None)
        {
            return;
        }

        var sine = placed.Rotation == TextRotation.Up != isBack ? 1 : -1;
        var (x, y) = (Math.Round(placed.X.Points, 2), Math.Round((_page.Height - placed.Top).Points, 2));
        _pen.EndText();
        _content.Number(0).Number(sine).Number(-sine).Number(0).Number(x + (sine * y)).Number(y - (sine * x));
        _content.Raw("cm\n"u8);
    }

    /// <summary>
    /// Draws each image before the first run that is further along the line, which is how they are read.
    /// </summary>
    private void PaintContent(PlacedLine placed)
    {
        var (runs, images, next) = (placed.Line.Runs, placed.Line.Images, 0);
        for (var index = 0; index < runs.Count; index++)
        {
            var run = runs[index];
            while (next < images.Count
                && (run.Role == RunRole.Caption || images[next].X < run.X != placed.Line.RightToLeft))
            {
                Paint(images[next++], placed);
            }

            if (run.Languages.IsEmpty)
            {
                _marks.Begin(placed, run);
                Paint(run, placed, following: index + 1 < runs.Count ? runs[index + 1] : null);
                continue;
            }

            foreach (var (part, language) in LanguageParts.Of(run))
            {
                _marks.Begin(placed, part, language);
                Paint(part, placed, following: null);
            }
        }

        while (next < images.Count)
        {
            Paint(images[next++], placed);
        }
    }

    private void Paint(GlyphRun run, PlacedLine placed, GlyphRun? following)
    {
        // A cluster takes a code for each of its glyphs and characters at most.
        var font = _resources.FontFor(run.Face, run.Glyphs.Length + run.Text.Length);
        var (x, baseline) = (placed.X + run.X, _page.Height - placed.Baseline);
        var painter = new RunPainter(run, font, _pen);
        Use(run.Color);
        var isEmboldened = (run.Synthesis & Synthesis.Bold) != 0;
        if (isEmboldened)
        {
            // Rendering mode 2 fills each glyph and then draws a line around it.
            WriteChannels(run.Color).Raw("RG "u8).Number(run.Size.Points * SyntheticStyle.Stroke).Raw("w 2 Tr\n"u8);
        }

        var isSlanted = (run.Synthesis & Synthesis.Italic) != 0;
        _pen.BeginRun(font, run.Size, x, baseline + run.Rise, isSlanted, run.Stretch);
        if (run.Role == RunRole.DropCap && following is not null && font.BlankGlyph != 0)
        {
            // Readers part letters of different sizes into words, so a blank of the body's size carries the cap's text.
            painter.PaintWithoutText();
            var width = following.Size / 2;
            var left = placed.X + following.X + (placed.Line.RightToLeft ? following.Width : -width);
            _pen.BeginRun(font, following.Size, left, baseline);
            var text = run.Text.AsSpan(0, Math.Min(run.Text.Length, CMaps.LongestText));
            _pen.Show(font.Encode(font.BlankGlyph, text, width: 500), 0);
        }
        else
        {
            painter.Paint();
        }

        _pen.EndGlyphs();
        if (isEmboldened)
        {
            _content.Raw("0 Tr\n"u8);
        }
    }

    private void Paint(LineImage image, PlacedLine placed)
    {
        _marks.Begin(placed, image);
        _pen.EndText();
        Use(_color with { A = byte.MaxValue });
        var (left, foot) = ((placed.X + image.X).Points, (_page.Height - placed.Baseline - image.Depth).Points);
        var place = new Affine(image.Width.Points, 0, 0, -image.Height.Points, left, foot + image.Height.Points);
        if (image.Drawing is { } drawing)
        {
            _content.Raw("q "u8).Matrix(Affine.Mapping(drawing.Bounds, Bounds.Unit).Then(place)).Raw("cm"u8);
            Resources.WriteName(_content, new VectorPainter(_resources).Embed(drawing)).Raw("Do Q\n"u8);
            return;
        }

        var (a, b, c, d, e, f) = new Affine(1, 0, 0, -1, 0, 1).Then(image.File!.Upright).Then(place);
        _content.Raw("q "u8).Number(a).Number(b).Number(c).Number(d).Number(e).Number(f).Raw("cm"u8);
        Resources.WriteName(_content, _resources.Images.Embed(image.File)).Raw("Do Q\n"u8);
    }

    private void Paint(IReadOnlyList<Fill> fills, Length x, Length y)
    {
        for (var i = 0; i < fills.Count; i++)
        {
            var fill = fills[i];
            _marks.BeginDecoration();
            _pen.EndText();
            Use(fill.Color);
            _content.Number((x + fill.X).Points).Number((_page.Height - y - fill.Y - fill.Height).Points)
                .Number(fill.Width.Points).Number(fill.Height.Points).Raw("re f\n"u8);
        }
    }

    private void Use(Color color)
    {
        if (color.A != _color.A)
        {
            _resources.WriteName(_content, color.A).Raw("gs\n"u8);
        }

        if (color.R != _color.R || color.G != _color.G || color.B != _color.B)
        {
            WriteChannels(color).Raw("rg\n"u8);
        }

        _color = color;
    }

    private PdfBuffer WriteChannels(Color color) =>
        _content.Number(color.R / 255.0).Number(color.G / 255.0).Number(color.B / 255.0);
}
