using Octavo.Layout.Pages;
using Octavo.Pdf.Drawing;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf;

/// <summary>A PDF in the making. Each page is written as it is added, and only its object number is kept.</summary>
internal sealed class PageTree
{
    private readonly PdfFile _file;
    private readonly PdfRef _root;
    private readonly Resources _resources;
    private readonly List<PdfRef> _pages = [];
    private readonly PdfBuffer _content = new();

    public PageTree(PdfFile file)
    {
        _file = file;
        _root = file.Reserve();
        _resources = new(file);
    }

    public int Count => _pages.Count;

    public void Add(Page page)
    {
        _content.Clear();
        new PagePainter(page, _content, _resources).Paint();
        _pages.Add(_file.Add(new PdfBuffer()
            .Raw("<</Type/Page/Parent "u8).Reference(_root)
            .Raw("/MediaBox[0 0 "u8).Number(page.Width.Points).Number(page.Height.Points)
            .Raw("]/Resources "u8).Reference(_resources.Reference)
            .Raw("/Contents "u8).Reference(_file.AddStream(_content.Bytes)).Raw(">>"u8)));
    }

    public async Task FinishAsync()
    {
        await _resources.WriteAsync().ConfigureAwait(false);

        var tree = new PdfBuffer().Raw("<</Type/Pages/Count "u8).Integer(_pages.Count).Raw("/Kids["u8);
        foreach (var page in _pages)
        {
            tree.Reference(page);
        }

        _file.Write(_root, tree.Raw("]>>"u8));

        // No date and no random identifier: the same pages give the same bytes.
        _file.Finish(
            _file.Add(new PdfBuffer().Raw("<</Type/Catalog/Pages "u8).Reference(_root).Raw(">>"u8)),
            _file.Add(new PdfBuffer().Raw("<</Producer(Octavo)>>"u8)));
    }
}
