using Octavo.Behaviors;
using Octavo.Editing;

namespace Octavo.Tests.Listening;

public class ListenerTests
{
    [Fact]
    public void Mutations_name_the_nodes_of_one_type()
    {
        var editor = new Editor(new RichText()).OpenMarked(H(1, "a|b"), P("c"));
        var heard = new List<string>();
        editor.OnMutation<HeadingNode>(
            (mutations, _) => heard.Add(string.Join(' ', mutations.Select(each => each.Kind))));

        editor.Dispatch(Commands.InsertText, "x");
        editor.Dispatch(Commands.InsertParagraph);
        editor.Dispatch(Commands.SetBlockType, P());
        editor.Update(tx => tx.Root.Append(tx.Root.FirstChild!));
        editor.Open(Doc(H(2)));

        Assert.Equal(["Updated Created", "Destroyed", "Updated", "Destroyed Created"], heard);
    }

    [Fact]
    public void The_text_listener_ignores_formatting()
    {
        var editor = new Editor(new RichText()).OpenMarked(P("[a]b"));
        var heard = new List<string>();
        editor.OnTextChanged(heard.Add);

        editor.Press("Ctrl+B");
        editor.Press("Delete");

        Assert.Equal(["b"], heard);
    }

    [Fact]
    public void The_change_listener_waits_for_a_pause_and_loses_nothing()
    {
        SynchronizationContext.SetSynchronizationContext(null);
        var clock = new ManualClock();
        var editor = new Editor(new RichText()) { Time = clock };
        var heard = new List<string>();
        var listening = editor.OnChange(TimeSpan.FromMilliseconds(300), document => heard.Add(document.TextContent));

        foreach (var (letter, pause) in new[] { ("a", 200), ("b", 200), ("c", 300), ("d", 100) })
        {
            editor.Dispatch(Commands.InsertText, letter);
            clock.Advance(pause);
        }

        Assert.Equal(["abc"], heard);
        listening.Dispose();
        Assert.Equal(["abc", "abcd"], heard);
    }
}
