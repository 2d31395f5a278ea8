using System.Runtime.CompilerServices;
using Octavo.Behaviors;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Blazor.Surface;

/// <summary>
/// Edits a header, footer or footnote in an editor of its own, and stores each version in the main document. So there
/// is one history, and undoing takes the caret to wherever the change was.
/// </summary>
internal sealed class StoryEditing(Editor main, Func<Editor> createEditor, LiveLayout layout, Action changed)
{
    private const string Tag = "story";

    private readonly History? _history = main.Find<History>();
    private readonly ConditionalWeakTable<HistoryEntry, Step> _steps = [];
    private int _position;
    private Session? _open;

    public Editor? Editor => _open?.Editor;

    public StoryPlace? Place => _open?.Place;

    /// <summary>The document to lay out. A story with no text yet has a line in it, which is not saved.</summary>
    public Document Shown => _open?.Draft is var (basis, draft) && ReferenceEquals(basis, main.Document)
        ? draft
        : main.Document;

    /// <summary>Leaves the body being edited if there is no such story.</summary>
    public void Open(StoryPlace? place, Selection? selection = null)
    {
        _history?.EndTyping();
        _open = null;
        if (place is not null && main.IsEditable && place.In(layout.Of(main.Document)) is { Story: var story })
        {
            _open = Start(place, story, selection);
        }
    }

    /// <summary>Keeps up with an update of the main editor.</summary>
    public void Follow(EditorUpdate update)
    {
        var (before, now) = (_position, _position = _history?.Position ?? 0);
        if (update.Tags.Contains(Tag) || layout.Fonts is null)
        {
            return;
        }

        if (update.Tags.Contains(UpdateTags.Historic) && before != now && _history is { Entries: var entries })
        {
            _steps.TryGetValue(entries[now < before ? now : now - 1], out var step);
            Open(step?.Place, now < before ? step?.Before : step?.After);
        }
        else if (_open is { } open)
        {
            var leaves = update.Tags.Contains(UpdateTags.Open) || !update.ChangedDocument;
            var story = leaves ? null : open.Place.In(layout.Of(main.Document))?.Story;
            if (story != open.Story || open.Draft is not null)
            {
                Open(story is null ? null : open.Place);
            }
        }
    }

    private Session Start(StoryPlace place, Story story, Selection? selection)
    {
        var editor = createEditor();
        editor.OnError = main.OnError;

        // The same tree under the editor's schema, so that its keys stay those that layout knows.
        editor.Open(new Document((story.Content ?? new Document()).Tree, editor.Schema));
        editor.Update(tx =>
        {
            tx.Select(tx.Root.End);
            if (selection is RangeSelection range && Holds(tx, range.Anchor) && Holds(tx, range.Focus))
            {
                tx.Selection = range;
            }
        });

        var session = new Session(editor, place) { Story = story };
        if (story.Content is not { Root.Children.Count: > 0 })
        {
            var draft = new Transaction(main);
            StoryPlace.Store(draft, story, editor.Document);
            session.Draft = (main.Document, draft.Document);
        }

        editor.Handle(History.Undo, _ => main.Dispatch(History.Undo), CommandPriority.Critical);
        editor.Handle(History.Redo, _ => main.Dispatch(History.Redo), CommandPriority.Critical);
        editor.Committed += update => Save(session, update);
        editor.OnUpdate(_ => changed());
        return session;
    }

    private static bool Holds(Transaction tx, Point point) => point.Offset <= tx.Find(point.Key)?.Length;

    private void Save(Session session, EditorUpdate update)
    {
        if (session != _open)
        {
            return;
        }

        if (!update.ChangedDocument || update.SelectionBefore is not RangeSelection { IsCollapsed: true })
        {
            _history?.EndTyping();
        }

        if (update.ChangedDocument)
        {
            var (story, before) = (session.Story, main.Document);
            (session.Story, session.Draft) = (story with { Content = update.After }, null);
            main.Update(
                tx =>
                {
                    tx.Name = update.Name;
                    StoryPlace.Store(tx, story, update.After);
                },
                [Tag, .. update.Tags]);
            if (ReferenceEquals(before, main.Document))
            {
                // The text is as it was, so the stored version stands, with its own keys.
                Open(session.Place, update.SelectionAfter);
            }
            else if (_history is { Position: > 0 })
            {
                _steps.GetValue(_history.Entries[^1], _ => new Step(session.Place, update.SelectionBefore)).After =
                    update.SelectionAfter;
            }
        }
    }

    private sealed class Session(Editor editor, StoryPlace place)
    {
        public Editor Editor => editor;

        public StoryPlace Place => place;

        /// <summary>The story as the main document has it.</summary>
        public required Story Story { get; set; }

        public (Document Basis, Document Document)? Draft { get; set; }
    }

    private sealed record Step(StoryPlace Place, Selection? Before)
    {
        public Selection? After { get; set; }
    }
}
