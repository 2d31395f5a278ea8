namespace Octavo.Docx.Writing;

/// <summary>
/// Opens and closes what text carries and Word has around it: bookmarks, and fields that are only kept. A range ends
/// at the first text that is not in it, so a copy of a result elsewhere is a field of its own.
/// </summary>
internal sealed class RangeWriter
{
    private readonly Target _target;
    private readonly ILookup<NodeKey, object> _starts;
    private readonly ILookup<NodeKey, object> _ends;
    private readonly Dictionary<object, XElement?> _open = [];

    public RangeWriter(Target target)
    {
        _target = target;
        var ranges = target.Document.Root.AndStories().SelectMany(RangesIn).ToList();
        _starts = ranges.ToLookup(range => range.First, range => range.Mark);
        _ends = ranges.ToLookup(range => range.Last, range => range.Mark);
    }

    public IEnumerable<XElement> Around(Node leaf, IEnumerable<XElement> runs)
    {
        if (leaf.State.IsEmpty)
        {
            return runs;
        }

        var written = new List<XElement>();
        foreach (var mark in _starts[leaf.Key].Where(mark => !_open.ContainsKey(mark)))
        {
            _open[mark] = mark is string name ? _target.Bookmarks.Begin(name) : null;
            written.AddRange(mark is KeptField field ? Parts(field)[..^1] : _open[mark] is { } start ? [start] : []);
        }

        written.AddRange(runs);
        foreach (var mark in _ends[leaf.Key].Reverse())
        {
            if (_open.Remove(mark, out var start))
            {
                written.AddRange(
                    mark is KeptField field ? Parts(field)[^1..] : start is null ? [] : [BookmarkWriter.End(start)]);
            }
        }

        return written;
    }

    private static IEnumerable<Node> LeavesOf(Node node) =>
        node is ElementNode element ? element.Children.SelectMany(LeavesOf) : [node];

    private IEnumerable<(object Mark, NodeKey First, NodeKey Last)> RangesIn(RootNode story)
    {
        var open = new Dictionary<object, (NodeKey First, NodeKey Last)>();
        foreach (var leaf in LeavesOf(story).Where(leaf => open.Count > 0 || !leaf.State.IsEmpty))
        {
            var field = leaf.State.Get(KeptField.Key);
            List<object> marks = [.. Bookmarks.NamesOn(leaf)];
            marks.AddRange(field is not null && _target.MayWrite(field.Instruction) ? [field] : []);

            // Other fields may lie in a result, as page numbers do in a list of contents.
            var isInner = field is not null || leaf.State.Get(ComputedField.Key) is not null;
            bool Ends(object mark) => !marks.Contains(mark) && !string.IsNullOrWhiteSpace(leaf.TextContent)
                && !(mark is KeptField && isInner);

            foreach (var (mark, range) in open.Where(each => Ends(each.Key)).ToList())
            {
                open.Remove(mark);
                yield return (mark, range.First, range.Last);
            }

            foreach (var mark in marks)
            {
                open[mark] = (open.TryGetValue(mark, out var known) ? known.First : leaf.Key, leaf.Key);
            }
        }

        foreach (var (mark, range) in open)
        {
            yield return (mark, range.First, range.Last);
        }
    }

    /// <summary>The start, instruction, separator and end.</summary>
    private XElement[] Parts(KeptField field)
    {
        var parts = RunWriter.Field(field.Instruction, look: null);

        // A bookmark over several paragraphs is written around its first, which must not become the result.
        if (new FieldCode(field.Instruction) is { IsLive: true, Quotes: true, Bookmark: { } name }
            && _target.Facts.Tally.WithBookmark(name) is not null)
        {
            parts[0].Elements().Last().Add(Xml.Attribute("fldLock", 1));
        }

        return [.. parts[..3], parts[^1]];
    }
}
