using Octavo.Nodes;

namespace Octavo.Blazor.Chrome;

/// <summary>A trigger and its query, which end at the caret.</summary>
internal sealed record TypeaheadMatch(Typeahead Typeahead, string Query, Point Start, Point End)
{
    public static TypeaheadMatch? AtCaret(Editor editor, List<Typeahead> typeaheads)
    {
        if (editor.Selection is not RangeSelection { IsCollapsed: true, Focus: var caret }
            || editor.Document.Find(caret.Key) is not { Node: TextNode { IsSimple: true } text } node
            || text.Format.HasFlag(TextFormat.Code)
            || node.Parent?.Node is CodeNode or LinkNode)
        {
            return null;
        }

        // A run may start in the middle of a word, so the character before it counts as well.
        var lead = node.PreviousSibling?.Node is TextNode { Text: [.., var last] } ? $"{last}" : "";
        var before = lead + text.Text[..caret.Offset];
        TypeaheadMatch? nearest = null;
        foreach (var typeahead in typeaheads)
        {
            if (typeahead.QueryAtEndOf(before) is { } query
                && caret.Offset - query.Length - typeahead.Trigger.Length is var start
                && start > (nearest?.Start.Offset ?? -1))
            {
                nearest = new TypeaheadMatch(typeahead, query, caret with { Offset = start }, caret);
            }
        }

        return nearest;
    }
}

/// <summary>Follows the caret, asks the source, and holds what the typeahead's menu shows.</summary>
internal sealed class TypeaheadSession(EditorContext context, Action redraw) : IDisposable
{
    private CancellationTokenSource? _asking;
    private Point? _dismissed;
    private bool _picksOnArrival;

    public TypeaheadMatch? Match { get; private set; }

    public IReadOnlyList<EditorAction> Options { get; private set; } = [];

    public int Index { get; private set; }

    public bool IsOpen => Options.Count > 0;

    /// <summary>Only typing opens the menu: a caret that merely arrives after a slash does not.</summary>
    public void Follow(bool wasTyped)
    {
        var match = context.IsReadOnly ? null : TypeaheadMatch.AtCaret(context.Active, context.Parts.Typeaheads);
        _dismissed = match?.Start == _dismissed ? _dismissed : null;
        var goesOn = match is not null && match.Start == Match?.Start;
        if (match is null || _dismissed is not null || !(goesOn || wasTyped))
        {
            Close();
        }
        else if (match != Match)
        {
            if (!goesOn)
            {
                Close();
            }

            Match = match;
            context.Start(() => AskAsync(match));
        }
    }

    /// <summary>Tells whether the menu took a key.</summary>
    public bool Press(string key)
    {
        switch (key)
        {
            case "ArrowUp" or "ArrowDown":
                Index = (Index + (key == "ArrowUp" ? -1 : 1) + Options.Count) % Options.Count;
                redraw();
                return true;
            case "Enter" or "Tab":
                PickCurrent();
                return true;
            case "Escape":
                _dismissed = Match?.Start;
                Close();
                return true;
            default:
                return false;
        }
    }

    public Task PickAsync(EditorAction option)
    {
        if (Match is not { } match)
        {
            return Task.CompletedTask;
        }

        Close();
        return context.RunAsync(option, tx =>
        {
            var look = tx.Selection as RangeSelection;
            tx.Get(match.Start.Key).SpliceText(match.Start.Offset, match.End.Offset - match.Start.Offset, "");
            tx.Selection = look! with { Anchor = match.Start, Focus = match.Start };
        });
    }

    public void Dispose() => StopAsking();

    /// <summary>What is shown may answer an earlier query, so a pick by key waits for the answer to this one.</summary>
    private void PickCurrent()
    {
        _picksOnArrival = _asking is not null;
        if (!_picksOnArrival)
        {
            context.Start(() => PickAsync(Options[Index]));
        }
    }

    private void Close()
    {
        if (Match is not null)
        {
            StopAsking();
            (Match, Options) = (null, []);
            redraw();
        }
    }

    private void StopAsking()
    {
        var asking = _asking;
        (_asking, _picksOnArrival) = (null, false);
        asking?.Cancel();
    }

    private async Task AskAsync(TypeaheadMatch match)
    {
        StopAsking();
        using var asking = _asking = new CancellationTokenSource();
        List<EditorAction> found = [];
        try
        {
            found = [.. await match.Typeahead.Source(new TypeaheadQuery(match.Query, context, asking.Token))];
        }
        catch (Exception error)
        {
            // A source is the host's, and often remote. Its failure must not end the writing.
            if (_asking == asking)
            {
                context.Notify(context.Strings.Format("Suggestions could not be loaded: {0}", error.Message));
            }
        }

        if (_asking == asking)
        {
            (_asking, Options, Index) = (null, found.FindAll(context.CanRun), 0);
            redraw();
            if (_picksOnArrival && IsOpen)
            {
                PickCurrent();
            }
        }
    }
}
