using Octavo.Formatting;
using Octavo.Layout.Blocks;
using Octavo.Layout.Flow;
using Octavo.Layout.Sections;
using Octavo.Nodes;

namespace Octavo.Layout.Incremental;

/// <summary>Keeps the pages of a document through the edits that leave its text defaults and styles alone.</summary>
internal sealed class PageKeeper(PageMaker maker)
{
    private Dictionary<NodeKey, string>? _labels;
    private int _labelsVersion;

    // The page count that the body and notes show, and how often it has been put right since the last edit.
    private int _count = 1;
    private int _recounts;
    private int _placesVersion;

    // Goes up with every edit and every new page, which is when a number that a page shows may change.
    private int _revision;

    // The last page made since the last edit, whose cuts still hold.
    private PageRecord? _newest;

    // The pages whose numbers the contents show, if they are not these, and their revision when last looked at.
    private (PageKeeper Keeper, int Revision)? _printed;

    public PageMaker Maker => maker;

    public PageChain Pages { get; private set; } = new(new Anchor(maker.Document.Root.Key));

    /// <summary>How often a page's number has been worked out, by which a test guards speed.</summary>
    public int PagesNumbered { get; private set; }

    public bool IsComplete => Pages.Frontier is null;

    public int PageCount
    {
        get
        {
            if (Pages.Count == 0)
            {
                return 1;
            }

            if (Pages[Pages.Count - 1].Next is not { } next)
            {
                return Math.Max(Pages.Count, IsComplete ? 0 : Pages.Settled + 1);
            }

            var blocksSeen = next.PositionIn(Document).Path[0] + 1L;
            return Math.Max(Pages.Count + 1, (int)((long)Pages.Count * Document.Root.Children.Count / blocksSeen));
        }
    }

    /// <summary>The count that pages show. It is never less than a page's number, so none says "5 of 2".</summary>
    private int ShownCount
    {
        get
        {
            var count = PageCount;
            for (var index = 0; maker.Sections.SkipNumbers && index < Pages.Numbered; index++)
            {
                var stillToCome = index == Pages.Numbered - 1 ? PageCount - Pages.Numbered : 0;
                count = Math.Max(count, Pages[index].Folio.Number + stillToCome);
            }

            return count;
        }
    }

    private Document Document => maker.Document;

    /// <summary>Takes out the pages that a new version makes stale.</summary>
    public void Update(Document document, List<Change> changes, Landmarks landmarks, SectionList sections)
    {
        var (old, oldLandmarks) = (Document, maker.Landmarks);
        if (!sections.FlowAs(maker.Sections))
        {
            Pages = new PageChain(new Anchor(document.Root.Key));
        }
        else if (sections != maker.Sections)
        {
            CheckAgain();
        }

        var (oldFacts, showedPlaces) = (maker.Facts, maker.ShowsPlaces);
        (maker.Document, maker.Landmarks, maker.Sections) = (document, landmarks, sections);
        if (RenewFacts(old, oldLandmarks, changes) || showedPlaces != maker.ShowsPlaces)
        {
            CheckAgain();
        }

        (_labels, _recounts, _newest) = (null, 0, null);
        maker.Blocks.Begin(document.Root, new Tokens(landmarks, "", 0));
        if (landmarks != oldLandmarks && !landmarks.HasSameTokensAs(oldLandmarks))
        {
            // Columns were measured with the old text.
            maker.Blocks.ForgetTables();
        }

        foreach (var change in changes)
        {
            var stale = Widened(change, old);
            Pages.Invalidate(old, stale.From, stale.To);
            ForgetRemoved(change.Siblings, change.Start, change.End);
        }

        var recomputed = Recomputed(Tokens.ForMeasuring(oldLandmarks, oldFacts))
            .Select(key => Position.Of(document, key).Path[0]);
        foreach (var block in recomputed.Distinct())
        {
            Pages.Invalidate(document, Position.Root.Child(block), Position.Root.Child(block + 1));
        }

        Settle();
    }

    /// <summary>Lays out the first page that is not settled.</summary>
    public void Step()
    {
        var anchor = Pages.Frontier!;
        var start = ReferenceEquals(_newest?.Next, anchor) ? _newest.Filled.Next! : anchor.StartIn(Document);
        var previous = Pages.Settled == 0 ? default : Pages[Pages.Settled - 1].Folio;
        var folio = maker.Sections.After(previous, maker.Sections.IndexAt(Document, start.Body));
        var filled = maker.Fill(start, folio, _count);
        var next = filled.Next is null ? null : Anchor.At(Document.Root, filled.Next);
        _newest = new PageRecord(anchor, next, maker.Blocks.Reach, filled) { Folio = folio, IsChecked = true };
        Pages.Add(Document, _newest);
        Settle();
    }

    /// <summary>The drawing of a settled page. It is made again when a number that it shows has changed.</summary>
    public Canvas DrawingOf(int index)
    {
        var record = Pages[index];
        if (record.Drawing is var (current, _) && record.DrawingCheckedAt == _revision)
        {
            return current;
        }

        var trim = maker.TrimOf(record.Filled, record.Folio, () => ShownCount, PagesIn, LinesBefore(index));
        if (record.Drawing is not var (canvas, drawnTrim) || drawnTrim != trim
            || canvas.References.Exists(reference => PageOf(reference.Heading) != reference.Label))
        {
            (record.Drawing, record.Page) =
                ((canvas = maker.Draw(record.Filled, record.Folio, trim, PageOf), trim), null);
        }

        record.DrawingCheckedAt = _revision;
        return canvas;
    }

    public Page PageAt(int index)
    {
        var (record, drawing) = (Pages[index], DrawingOf(index));
        return record.Page ??= maker.Finish(drawing, record.Folio, record.Filled.SliceHeight);
    }

    public void TakePageNumbersFrom(PageKeeper printed)
    {
        if (_printed != (printed, printed._revision))
        {
            _printed = (printed, printed._revision);
            _revision++;
            if (maker.Places != printed.Maker.Places || _placesVersion != maker.Places.Version)
            {
                maker.Places = printed.Maker.Places;
                _placesVersion = maker.Places.Version;
                CheckAgain();
                Renumber();
            }
        }
    }

    private string PageOf(NodeKey heading)
    {
        if (_printed is var (printed, _))
        {
            return printed.PageOf(heading);
        }

        if (_labels is null || _labelsVersion != Pages.Version)
        {
            (_labels, _labelsVersion) = ([], Pages.Version);
            for (var index = 0; index < Pages.Count; index++)
            {
                foreach (var key in Pages[index].Filled.Places)
                {
                    _labels.TryAdd(key, maker.Sections.LabelOf(Pages[index].Folio));
                }
            }
        }

        return _labels.GetValueOrDefault(heading, "");
    }

    /// <summary>
    /// Numbers the settled pages, and takes out the first that its new number or the count does not suit.
    /// </summary>
    private void Settle()
    {
        _revision++;
        Renumber();
        if (IsComplete && (_count != ShownCount || _placesVersion != maker.Places.Version)
            && _recounts < PageMaker.MostRecounts)
        {
            _placesVersion = maker.Places.Version;
            (_count, _recounts) = (ShownCount, _recounts + 1);
            CheckAgain();
            Renumber();
        }
    }

    private void CheckAgain()
    {
        (Pages.Numbered, Pages.NumberedAtEnd) = (0, 0);
        for (var index = 0; index < Pages.Count; index++)
        {
            Pages[index].IsChecked = false;
        }
    }

    private void Renumber()
    {
        for (; Pages.Numbered < Pages.Settled; Pages.Numbered++)
        {
            var (index, record) = (Pages.Numbered, Pages[Pages.Numbered]);
            var folio = maker.Sections.After(index == 0 ? default : Pages[index - 1].Folio, record.Folio.Section);
            PagesNumbered++;
            if (index >= Pages.Count - Pages.NumberedAtEnd && folio == record.Folio)
            {
                // The pages after an edit keep their numbers, however many they are.
                Pages.Numbered = Pages.Settled;
                break;
            }

            if ((folio != record.Folio || !record.IsChecked) && !maker.Suits(record.Filled, folio, _count))
            {
                Pages.Remove(index);
                return;
            }

            if (_printed is null && maker.ShowsPlaces)
            {
                maker.Places.Note(record.Filled, maker.Sections.LabelOf(folio));
            }

            (record.Page, record.Folio, record.IsChecked) = (folio == record.Folio ? record.Page : null, folio, true);
        }

        Pages.NumberedAtEnd = Pages.Numbered == Pages.Count ? Pages.Count : Pages.NumberedAtEnd;
    }

    /// <summary>A change to rows grows to all the rows that it sets differently.</summary>
    private Change Widened(Change change, Document old) =>
        change.ContainerIn(old) is not TableNode table ? change
        : maker.Blocks.RowsChanged(table, (TableNode)change.ContainerIn(Document)) is var (start, end)
            ? change with { Start = start, End = end }
            : Change.Of(old.Find(table.Key)!);

    /// <summary>Moves the facts to the new version, and tells whether any answer of theirs may have changed.</summary>
    private bool RenewFacts(Document old, Landmarks oldLandmarks, List<Change> changes)
    {
        var facts = maker.Facts;
        bool IsQuoted(Node node) =>
            facts.Quoted.Contains(node.Key) || (node is ElementNode element && element.Children.Any(IsQuoted))
            || (node is ImageNode && node.Stories().Any(IsQuoted));

        bool Touches(Change change) => facts.Quoted.Contains(change.ContainerIn(old).Key)
            || change.Siblings.Slice(change.Start, change.End - change.Start).Any(IsQuoted);

        if (oldLandmarks.Milestones != maker.Landmarks.Milestones)
        {
            maker.Facts = null;
        }
        else if (old.Root.State.Get(DocumentInfo.Key) != Document.Root.State.Get(DocumentInfo.Key)
            || (facts.Quoted.Count > 0 && changes.Exists(Touches)))
        {
            maker.Facts = facts.Rewritten(Document);
        }
        else
        {
            facts.Document = Document;
        }

        return maker.Facts != facts;
    }

    /// <summary>The tokens that show something else because others of their kind have come or gone.</summary>
    private IEnumerable<NodeKey> Recomputed(Tokens before)
    {
        var (old, now) = (before.Landmarks!, maker.Landmarks);
        var after = Tokens.ForMeasuring(now, maker.Facts);
        var tokens = old == now || now.HasSameTokensAs(old) ? [] : now.Tokens;
        return tokens.Where(token => before.TextOf(token) != after.TextOf(token)).Select(token => token.Key);
    }

    private int PagesIn(int section) =>
        Enumerable.Range(0, Pages.Count).Count(index => Pages[index].Folio is { IsBlank: false } folio
            && folio.Section == section);

    private LineCount LinesBefore(int page)
    {
        LineCount count = default;
        for (var index = 0; maker.Sections.HaveLineNumbers && index < page; index++)
        {
            count = maker.LineCounter.After(Pages[index].Filled, count, maker.Sections);
        }

        return count;
    }

    private void ForgetRemoved(NodeList nodes, int start, int end)
    {
        for (var index = start; index < end; index++)
        {
            var node = nodes[index];
            var kept = Document.Find(node.Key)?.Node;
            if (kept is null)
            {
                maker.Blocks.Forget(node.Key);
            }

            if (!ReferenceEquals(kept, node) && node is ElementNode element && BlockTree.IsContainer(element))
            {
                ForgetRemoved(element.Children, 0, element.Children.Count);
            }
        }
    }
}
