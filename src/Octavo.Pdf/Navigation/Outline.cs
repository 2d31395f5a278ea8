using Octavo.Pdf.Syntax;

namespace Octavo.Pdf.Navigation;

/// <summary>The bookmarks. A heading goes under the last one of a higher rank.</summary>
internal sealed class Outline(PdfFile file)
{
    private readonly Entry _root = new(0, "", default);

    public void Add(int level, string title, Destination place)
    {
        var parent = _root;
        while (parent.Children is [.., var last] && last.Level < level)
        {
            parent = last;
        }

        parent.Children.Add(new Entry(level, title, place));
    }

    /// <summary>Null when there are no headings.</summary>
    public PdfRef? Write()
    {
        if (_root.Children.Count == 0)
        {
            return null;
        }

        var root = file.Reserve();
        Write(_root, root, new PdfBuffer().Raw("<</Type/Outlines"u8));
        return root;
    }

    /// <summary>
    /// Completes an entry's dictionary, writes it and those under it, and returns how many those are.
    /// </summary>
    private int Write(Entry entry, PdfRef self, PdfBuffer body)
    {
        var references = entry.Children.ConvertAll(_ => file.Reserve());
        var count = references.Count;
        foreach (var (index, child) in entry.Children.Index())
        {
            var item = child.Place.WriteTo(new PdfBuffer().Raw("<</Title"u8).Text(child.Title))
                .Raw("/Parent "u8).Reference(self);
            if (index > 0)
            {
                item.Raw("/Prev "u8).Reference(references[index - 1]);
            }

            if (index + 1 < references.Count)
            {
                item.Raw("/Next "u8).Reference(references[index + 1]);
            }

            count += Write(child, references[index], item);
        }

        if (count > 0)
        {
            body.Raw("/First "u8).Reference(references[0]).Raw("/Last "u8).Reference(references[^1])
                .Raw("/Count "u8).Integer(count);
        }

        file.Write(self, body.Raw(">>"u8));
        return count;
    }

    private sealed record Entry(int Level, string Title, Destination Place)
    {
        public List<Entry> Children { get; } = [];
    }
}
