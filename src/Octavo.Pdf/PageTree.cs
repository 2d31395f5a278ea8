using System.Globalization;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Pdf.Drawing;
using Octavo.Pdf.Navigation;
using Octavo.Pdf.Structure;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf;

/// <summary>A PDF in the making. Each page is written as it is added, and is not kept.</summary>
internal sealed class PageTree
{
    private readonly PdfFile _file;
    private readonly PdfRef _root;
    private readonly Resources _resources;
    private readonly StructureTree _structure;
    private readonly Links _links;
    private readonly List<PdfRef> _pages = [];
    private readonly PdfBuffer _content = new();
    private readonly PdfBuffer _labels = new();
    private bool _isRenumbered;

    public PageTree(PdfFile file)
    {
        _file = file;
        _root = file.Reserve();
        _resources = new(file);
        _structure = new(file);
        _links = new(file);
    }

    public int Count => _pages.Count;

    public void Add(Page page)
    {
        var reference = _structure.Page = _file.Reserve();
        _pages.Add(reference);
        _links.AddTargets(page, reference);
        AddLabel(page);
        _content.Clear();
        var links = new PagePainter(page, _content, _resources, _structure).Paint();
        var body = new PdfBuffer()
            .Raw("<</Type/Page/Parent "u8).Reference(_root)
            .Raw("/MediaBox[0 0 "u8).Number(page.Width.Points).Number(page.Height.Points)
            .Raw("]/Resources "u8).Reference(_resources.Reference)
            .Raw("/Contents "u8).Reference(_file.AddStream(_content.Bytes));
        if (links.Count > 0)
        {
            body.Raw("/Tabs/S/Annots["u8);
            links.ForEach(link => body.Reference(Annotate(page, link)));
            body.Byte(']');
        }

        _file.Write(reference, body.Raw("/StructParents "u8).Integer(_structure.EndPage()).Raw(">>"u8));
    }

    public async Task FinishAsync(DocumentInfo info, string? language)
    {
        await _resources.WriteAsync().ConfigureAwait(false);
        _links.Finish();

        var tree = new PdfBuffer().Raw("<</Type/Pages/Count "u8).Integer(_pages.Count).Raw("/Kids["u8);
        foreach (var page in _pages)
        {
            tree.Reference(page);
        }

        _file.Write(_root, tree.Raw("]>>"u8));

        // No date and no random identifier: the same pages give the same bytes.
        var information = new PdfBuffer().Raw("<</Producer(Octavo)"u8)
            .TextIfAny("Title", info.Title).TextIfAny("Author", info.Author);
        _file.Finish(_file.Add(Catalog(info, language)), _file.Add(information.Raw(">>"u8)));
    }

    private PdfBuffer Catalog(DocumentInfo info, string? language)
    {
        var catalog = new PdfBuffer().Raw("<</Type/Catalog/Pages "u8).Reference(_root)
            .Raw("/MarkInfo<</Marked true>>/StructTreeRoot "u8).Reference(_structure.Finish())
            .TextIfAny("Lang", language)
            .Raw(string.IsNullOrEmpty(info.Title) ? [] : "/ViewerPreferences<</DisplayDocTitle true>>"u8);
        if (_links.Outline.Write() is { } outline)
        {
            catalog.Raw("/Outlines "u8).Reference(outline);
        }

        if (_isRenumbered)
        {
            catalog.Raw("/PageLabels<</Nums["u8).Raw(_labels.Bytes.Span).Raw("]>>"u8);
        }

        return catalog.Raw(">>"u8);
    }

    /// <summary>Lets a viewer's page box show the numbers that the pages do.</summary>
    private void AddLabel(Page page)
    {
        var place = _pages.Count.ToString(CultureInfo.InvariantCulture);
        var label = page.Label is "" ? place : page.Label;
        _isRenumbered |= label != place;
        _labels.Integer(_pages.Count - 1).Raw("<</P"u8).Text(label).Raw(">>"u8);
    }

    private PdfRef Annotate(Page page, LinkArea link)
    {
        var (annotation, top) = (_file.Reserve(), page.Height - link.Line.Top);
        var body = new PdfBuffer().Raw("<</Type/Annot/Subtype/Link/F 4/Border[0 0 0]/Rect["u8)
            .Number(link.Left.Points).Number((top - link.Line.Line.Height).Points)
            .Number(link.Right.Points).Number(top.Points).Byte(']').TextIfAny("Contents", link.Text);
        if (link.Element is not null)
        {
            body.Raw("/StructParent "u8).Integer(_structure.AddAnnotation(link.Element, annotation));
        }

        _links.Write(annotation, body, link.Address);
        return annotation;
    }
}
