using System.Text;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Pages;
using Octavo.Nodes;
using Octavo.Output;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf.Navigation;

/// <summary>The links of a PDF and the places that they and the outline lead to.</summary>
internal sealed class Links(PdfFile file)
{
    private readonly Dictionary<int, Destination> _blocks = [];
    private readonly Dictionary<string, Destination> _headings = [];
    private readonly List<(PdfRef Annotation, PdfBuffer Body, string Fragment)> _inward = [];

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
            if (block is { Story: null, IsRepeated: false, IsGenerated: false }
                && _blocks.TryAdd(block.Node.Key.Value, place)
                && block.Node is HeadingNode heading && TitleOf(heading).Trim() is { Length: > 0 } title)
            {
                Outline.Add(heading.Level, title, place);
                AddHeading(SafeLinks.FragmentOf(title), place);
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
                : _headings.TryGetValue(Uri.UnescapeDataString(fragment).ToLowerInvariant(), out place))
            {
                place.WriteTo(body);
            }

            file.Write(annotation, body.Raw(">>"u8));
        }

        _inward.Clear();
        _blocks.Clear();
        _headings.Clear();
    }

    private static string TitleOf(Node node) => node switch
    {
        ElementNode element => string.Concat(element.Children.Select(TitleOf)),
        _ when node.State.Get(Footnote.Key) is not null => "",
        _ => node.TextContent.ReplaceLineEndings(" ").Replace('\t', ' ')
            .Replace("\u00AD", "", StringComparison.Ordinal),
    };

    // The second heading of a name is "#name-1". The bound keeps a book of like headings linear.
    private void AddHeading(string fragment, Destination place)
    {
        const int MostAlike = 100;
        var name = fragment;
        for (var repeat = 1; !_headings.TryAdd(name, place) && repeat < MostAlike; repeat++)
        {
            name = FormattableString.Invariant($"{fragment}-{repeat}");
        }
    }
}
