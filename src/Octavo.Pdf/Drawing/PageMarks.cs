using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Pages;
using Octavo.Pdf.Navigation;
using Octavo.Pdf.Structure;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf.Drawing;

/// <summary>
/// Marks everything that one page draws as content of an element or as an artifact, and makes its links.
/// </summary>
internal sealed class PageMarks(Page page, PdfBuffer content, TextPen pen, StructureTree structure)
{
    // An element, or the operands that mark an artifact.
    private object? _open;

    /// <summary>One for each stretch of a line that leads to one address.</summary>
    public List<LinkArea> Links { get; } = [];

    public void BeginDecoration() => Begin("/Artifact BMC\n");

    public void Begin(PlacedLine line, GlyphRun run, string? language = null)
    {
        var link = AreaOf(line, run.Link, run.X, run.Width);
        link?.Text += run.Role == RunRole.Leader ? " " : run.Text;
        if (run.Role == RunRole.Leader)
        {
            BeginDecoration();
        }
        else if (!BeginArtifact(line))
        {
            var element = run.Role == RunRole.Marker ? LabelOf(line) : link?.Element ?? ContentOf(line);
            Begin(language is null ? element : SpanIn(element, language));
        }
    }

    public void Begin(PlacedLine line, LineImage image)
    {
        var link = AreaOf(line, image.Link, image.X, image.Width);
        link?.Text += image.AltText;
        if (BeginArtifact(line))
        {
            return;
        }

        var figure = structure.Add(link?.Element ?? ContentOf(line), image.IsEquation ? "Formula" : "Figure");
        var (left, foot) = (line.X + image.X, page.Height - line.Baseline - image.Depth);
        figure.Entries.Raw("/A<</O/Layout/BBox["u8).Number(left.Points).Number(foot.Points)
            .Number((left + image.Width).Points).Number((foot + image.Height).Points).Raw("]>>"u8);
        if (image.AltText.Length > 0)
        {
            figure.Entries.Raw("/Alt"u8).Text(image.AltText);
        }

        Begin(figure);
    }

    public void End()
    {
        pen.EndText();
        content.Raw(_open is null ? [] : "EMC\n"u8);
        _open = null;
    }

    private static bool IsArtifact(PlacedLine line) =>
        line.IsRepeated || line.Region is PageRegion.Header or PageRegion.Footer;

    private bool BeginArtifact(PlacedLine line)
    {
        if (IsArtifact(line))
        {
            Begin(line.Region switch
            {
                _ when line.IsWatermark => "/Artifact<</Type/Pagination/Subtype/Watermark>>BDC\n",
                PageRegion.Header => "/Artifact<</Type/Pagination/Subtype/Header>>BDC\n",
                PageRegion.Footer => "/Artifact<</Type/Pagination/Subtype/Footer>>BDC\n",
                _ => "/Artifact<</Type/Pagination>>BDC\n",
            });
        }

        return IsArtifact(line);
    }

    private Element ContentOf(PlacedLine line) => structure.ContentOf(structure.Of(line.Block));

    private Element LabelOf(PlacedLine line)
    {
        var element = structure.Of(line.Block);
        return _open is Element { Type: "Lbl" } label && label.Parent == element
            ? label
            : structure.Add(element, "Lbl");
    }

    private Element SpanIn(Element parent, string language)
    {
        if (_open is Element open && open.Parent == parent && open.Language == language)
        {
            return open;
        }

        var span = structure.Add(parent, "Span");
        span.Language = language;
        span.Entries.Raw("/Lang"u8).Text(language);
        return span;
    }

    private void Begin(object mark)
    {
        if (mark.Equals(_open))
        {
            return;
        }

        End();
        _open = mark;
        if (mark is Element element)
        {
            content.Name(element.Type).Raw("<</MCID "u8).Digits(structure.AddContent(element)).Raw(">>BDC\n"u8);
        }
        else
        {
            content.Raw(System.Text.Encoding.ASCII.GetBytes((string)mark));
        }
    }

    private LinkArea? AreaOf(PlacedLine line, string? link, Length x, Length width)
    {
        if (LinkAddress.Checked(link) is not { } address)
        {
            return null;
        }

        // Runs that a tab or its leader parts are still one link, but not those with other words between them.
        var (left, right) = (line.X + x, line.X + x + width);
        var open = _open is Element { Language: not null } span ? span.Parent : _open;
        if (Links is [.., var last] && last.Address == address && last.Line == line
            && (open == last.Element || open is string))
        {
            (last.Left, last.Right) = (Length.Min(last.Left, left), Length.Max(last.Right, right));
            return last;
        }

        var element = IsArtifact(line) ? null : structure.Add(ContentOf(line), "Link");
        Links.Add(new LinkArea(line, address, element) { Left = left, Right = right });
        return Links[^1];
    }
}

/// <summary>The part of a line that is a link, and its element unless the line is an artifact.</summary>
internal sealed record LinkArea(PlacedLine Line, string Address, Element? Element)
{
    public Length Left { get; set; }

    public Length Right { get; set; }

    public string Text { get; set; } = "";
}
