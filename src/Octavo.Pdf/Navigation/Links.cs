using System.Text;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Pages;
using Octavo.Nodes;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf.Navigation;

/// <summary>The links of a PDF and the places that they and the outline lead to.</summary>
internal sealed class Links(PdfFile file)
{
    private readonly Dictionary<int, Destination> _blocks = [];
    private readonly List<(PdfRef Annotation, PdfBuffer Body, string Fragment)> _inward = [];
    private readonly Dictionary<string, Destination> _bookmarks = new(Bookmarks.Comparer);
    private HeadingFragments<Destination> _headings = new();

    public Outline Outline { get; } = new(file);

    /// <summary>Notes where the blocks that begin on a page are.</summary>
    public void AddTargets(Page page, PdfRef reference)
    {
        // The pages of several documents may follow each other, and each links within itself.
        if (page.Number == 1)
        {
            Finish();
        }

        foreach (var block in page.Blocks)
        {
            var place = new Destination(reference, page.Height - block.Y);
            if (block is not { Story: null, IsRepeated: false, IsGenerated: false }
                || !_blocks.TryAdd(block.Node.Key.Value, place))
            {
                continue;
            }

            foreach (var name in Milestone.Of(block.Node)?.Bookmarks ?? [])
            {
                _bookmarks.TryAdd(name, place);
            }

            if (block.Node is HeadingNode heading && _headings.Add(heading, place) is { } title)
            {
                Outline.Add(heading.Level, $"{MarkerOf(page, block)} {title}".TrimStart(), place);
            }
        }
    }

    /// <summary>
    /// Completes an annotation with where it leads. A fragment waits, since its target may come later.
    /// </summary>
    public void Write(PdfRef annotation, PdfBuffer body, string address)
    {
        if (address[0] == '#')
        {
            _inward.Add((annotation, body, address));
        }
        else
        {
            file.Write(
                annotation, body.Raw("/A<</S/URI/URI"u8).Literal(Encoding.ASCII.GetBytes(address)).Raw(">>>>"u8));
        }
    }

    public void Finish()
    {
        foreach (var (annotation, body, fragment) in _inward)
        {
            if (NodeLink.TargetOf(fragment) is { } key
                ? _blocks.TryGetValue(key, out var place)
                : _bookmarks.TryGetValue(NodeLink.BookmarkOf(fragment) ?? "", out place)
                    || _headings.TryFind(fragment, out place))
            {
                place.WriteTo(body);
            }

            file.Write(annotation, body.Raw(">>"u8));
        }

        _inward.Clear();
        _blocks.Clear();
        _bookmarks.Clear();
        _headings = new();
    }

    private static string MarkerOf(Page page, PlacedBlock block) => string.Concat(
        page.Lines.Where(line => line.Block == block).Take(1)
            .SelectMany(line => line.Line.Runs)
            .Where(run => run.Role == RunRole.Marker)
            .Select(run => run.Text));
}
