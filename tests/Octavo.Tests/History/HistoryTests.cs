using Octavo.Behaviors;
using Octavo.Editing;

namespace Octavo.Tests.Behaviors;

public class HistoryTests
{
    private readonly ManualClock _clock = new();
    private readonly History _history = new() { Capacity = 5 };
    private readonly Editor _editor;

    public HistoryTests() => _editor = new Editor(new RichText(), new Clearing(), _history) { Time = _clock };

    private IEnumerable<string> Names => _history.Entries.Select(entry => entry.Name);

    [Fact]
    public void Typing_is_one_entry_until_a_pause_a_move_or_another_command()
    {
        _editor.Type("ab");
        _clock.Advance(1500);
        _editor.Type("cd");
        _editor.Update(tx => tx.Select(tx.Root.Start));
        _editor.Type("ef");
        _editor.Press("Backspace");
        _editor.Press("Backspace");

        Assert.Equal(["Typing", "Typing", "Typing", "Delete"], Names);
    }

    [Fact]
    public void Jumping_restores_the_document_and_selection_of_any_step()
    {
        _editor.Type("ab");
        _editor.Press("Enter");
        _editor.Dispatch(Clearing.Clear);

        _editor.AssertEdit(tx => tx.Dispatch(History.JumpTo, 1), "p('ab|')");
        _editor.AssertEdit(tx => tx.Dispatch(History.JumpTo, 0), "p(|)");
        _editor.AssertEdit(tx => tx.Dispatch(History.JumpTo, 2), "p('ab') p(|)");
        Assert.Equal(["Typing", "New paragraph", "Clear"], Names);
        _editor.Type("c");
        Assert.Equal(["Typing", "New paragraph", "Typing"], Names);
        Assert.False(_history.CanRedo);
    }

    [Fact]
    public void An_undo_in_an_update_that_fails_does_not_count()
    {
        _editor.Type("a");

        Assert.Throws<FormatException>(() => _editor.Update(tx =>
        {
            tx.Dispatch(History.Undo);
            throw new FormatException();
        }));

        _editor.AssertEdit(tx => tx.Dispatch(History.Undo), "p(|)");
    }

    [Fact]
    public void Tags_merge_and_divide_entries_and_the_oldest_go()
    {
        for (var count = 0; count < 7; count++)
        {
            _editor.Update(tx => tx.Dispatch(Commands.InsertText, "a"), UpdateTags.HistoryPush);
        }

        _editor.Update(tx => tx.InsertText("b"), UpdateTags.HistoryMerge);

        _editor.AssertEdit(tx => tx.Dispatch(History.Undo), "p('aaaaaa|')");
        _editor.AssertEdit(tx => tx.Dispatch(History.JumpTo, 0), "p('aa|')");
    }
}
