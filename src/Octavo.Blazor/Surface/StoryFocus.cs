using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Geometry;
using Octavo.Nodes;
using Octavo.Operations;

namespace Octavo.Blazor.Surface;

/// <summary>
/// Takes the caret into headers, footers, notes, captions and text boxes, and back. The selection says which story has
/// it; this adds on which page a header is being edited, and where the caret was in the body.
/// </summary>
/// <param name="editor">The editor.</param>
/// <param name="layout">Gives the layout that is shown; null until there are fonts.</param>
/// <param name="showPages">Leaves the pageless view, which has no headers or footers.</param>
internal sealed class StoryFocus(Editor editor, Func<DocumentLayout?> layout, Action showPages)
{
    private int _pageIndex;
    private RangeSelection? _inBody;

    // What made a line for the caret in an empty story. It is taken back unless an edit follows.
    private EditorUpdate? _preparation;
    private (NodeKey Story, Editor Editor)? _view;

    /// <summary>The root of the body or of the story that has the selection.</summary>
    public NodeRef Root => SelectionRules.RootOf(editor.Selection, editor.Document.RootRef);

    /// <summary>The geometry of the story that has the selection; null in the body.</summary>
    public StoryLayout? Text => Root is { Owner: not null } root ? layout()?.GetStory(root, _pageIndex) : null;

    /// <summary>The body's node that holds the story with the selection, however deeply; null in the body.</summary>
    public NodeRef? OwnerInBody
    {
        get
        {
            var owner = Root.Owner;
            while (owner?.Root.Owner is { } outer)
            {
                owner = outer;
            }

            return owner;
        }
    }

    public bool IsInHeaderOrFooter => OwnerInBody is { Node.IsInline: false };

    public StoryPlace? Place => Text is { } story ? StoryPlace.Of(story) : null;

    /// <summary>The editor, seen as that of the story that has the selection.</summary>
    public Editor Active
    {
        get
        {
            if (Root is not { Owner: not null, Key: var story })
            {
                return editor;
            }

            _view = _view?.Story == story ? _view : (story, editor.ViewOf(story));
            return _view.Value.Editor;
        }
    }

    /// <summary>Goes to the body if there is no such story.</summary>
    public void Open(StoryPlace? place)
    {
        if (place?.Region is PageRegion.Header or PageRegion.Footer)
        {
            showPages();
        }

        var story = place?.In(layout()!)?.Story;
        if (story is not null && story.Content?.Root.Key == Root.Key)
        {
            _pageIndex = place!.PageIndex;
            return;
        }

        Leave();
        if (place is { Region: PageRegion.Caption })
        {
            _pageIndex = place.PageIndex;
            editor.Update(
                tx => tx.Select(StoryPlace.WithLine(Captions.Show(tx.Get(place.Mark))).End), UpdateTags.Provisional);
            return;
        }

        if (story is { Content: null } && place!.IsHiddenIn(editor.Document))
        {
            editor.Update(tx =>
            {
                tx.Name = "Headers and footers";
                tx.ShowHeadersAndFooters(true);
            });
        }

        if (place?.In(layout()!) is { } text)
        {
            _pageIndex = text.PageIndex;
            var width = layout()!.Maker.Sections[layout()!.Pages[_pageIndex].Folio.Section].Page.BodyWidth;
            editor.Update(tx => tx.Select(StoryPlace.Prepare(tx, text.Story, width).End), UpdateTags.Provisional);
        }
    }

    /// <summary>Takes the caret from a caption to one side of its picture.</summary>
    public void LeaveCaption(bool backward)
    {
        var key = Root.Owner!.Key;
        editor.Update(
            tx =>
            {
                TakeBack(tx);
                tx.Select(tx.InText(backward ? tx.Get(key).Before : tx.Get(key).After));
            },
            UpdateTags.Provisional);
    }

    /// <summary>Takes note of an update, before anything is drawn.</summary>
    public void Follow(EditorUpdate update)
    {
        if (update.ChangedDocument)
        {
            _preparation = update.IsEdit || _preparation is not null ? null : update;
        }

        var before = SelectionRules.RootOf(update.SelectionBefore, update.Before.RootRef);
        _inBody = before.Owner is null ? update.SelectionBefore as RangeSelection : _inBody;
        if (update.Tags.Contains(UpdateTags.Open))
        {
            _inBody = null;
        }
        else if (_inBody is not null && Root.Owner is not null)
        {
            _inBody = update.Operations.Aggregate(_inBody, SelectionRules.Mapped);
        }
    }

    /// <summary>Tidies up when something else has taken the selection out of a story.</summary>
    public void Settle(EditorUpdate update)
    {
        var before = SelectionRules.RootOf(update.SelectionBefore, update.Before.RootRef);
        var isOwnEdit = update.IsEdit && !update.Tags.Overlaps([UpdateTags.Historic, UpdateTags.Open]);
        if (_preparation is not null && Root.Owner is null)
        {
            editor.Update(TakeBack, UpdateTags.Provisional);
        }
        else if (isOwnEdit && before.Owner is { Node.IsInline: false } && editor.Document.Find(before.Key) is null)
        {
            editor.Update(ReturnToBody);
        }
        else if (update.Tags.Contains(UpdateTags.Historic) && UnmadeBy(update) is { } region)
        {
            Open(new(region, _pageIndex));
        }
    }

    /// <summary>Undoing a header's first words takes the header away, but the writer is still at work there.</summary>
    private static PageRegion? UnmadeBy(EditorUpdate update)
    {
        static bool IsUnmade(RunningContent? before, RunningContent? after) =>
            before?.Default is { Root.Children: [] } && after?.Default is null;

        if (update.Operations is not [.., SetProperties { Before.State: var old, After.State: var now }])
        {
            return null;
        }

        RunningContent? Header(NodeState state) =>
            state.Get(RunningContent.HeaderKey) ?? state.Get(SectionBreak.Key)?.Header;
        RunningContent? Footer(NodeState state) =>
            state.Get(RunningContent.FooterKey) ?? state.Get(SectionBreak.Key)?.Footer;

        return IsUnmade(Header(old), Header(now)) ? PageRegion.Header
            : IsUnmade(Footer(old), Footer(now)) ? PageRegion.Footer
            : null;
    }

    private void Leave()
    {
        if (Root.Owner is not null)
        {
            editor.Update(
                tx =>
                {
                    TakeBack(tx);
                    ReturnToBody(tx);
                },
                UpdateTags.Provisional);
        }
    }

    private void TakeBack(Transaction tx)
    {
        foreach (var operation in (_preparation?.Operations ?? []).Reverse())
        {
            tx.Apply(operation.Invert());
        }

        // Transforms would give an empty story its line again.
        tx.SkipTransforms();
        tx.RestoredDocument = _preparation?.Before;
    }

    private void ReturnToBody(Transaction tx)
    {
        bool Exists(Point point) => point.Offset <= tx.Find(point.Key)?.Length;

        if (_inBody is { } range && Exists(range.Anchor) && Exists(range.Focus))
        {
            tx.Selection = range;
        }
        else
        {
            tx.Select(OwnerInBody is { Parent: not null, Node.IsInline: true } mark ? mark.End : tx.Root.Start);
        }
    }
}
