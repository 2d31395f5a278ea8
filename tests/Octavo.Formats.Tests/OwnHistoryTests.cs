using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Operations;

namespace Octavo.Formats.Tests;

/// <summary>This project sees none of the core's internals, and so has only what any extension has.</summary>
public class OwnHistoryTests
{
    [Fact]
    public void An_extension_can_add_to_every_update_and_take_updates_back()
    {
        var editor = new Editor(new RichText()).Open(Doc(P("a")));
        var start = editor.Document;
        var log = new List<Operation>();
        var lengthsHeard = new List<int>();
        editor.OnUpdate(_ => lengthsHeard.Add(log.Count));
        editor.OnCommit(update => log.AddRange(update.Operations.Skip(update.RestoredCount)));
        editor.OnFinishing(tx =>
        {
            if (tx.Operations.Count > tx.RestoredCount)
            {
                tx.Root.SetState(DocumentInfo.Key, new() { Title = tx.Root.TextContent });
            }
        });

        editor.Dispatch(Commands.InsertText, "b");
        Assert.Equal("ba", editor.Document.Root.State.Get(DocumentInfo.Key).Title);
        editor.Update(tx =>
        {
            Enumerable.Reverse(log).ToList().ForEach(operation => tx.Apply(operation.Invert()));
            tx.MarkRestored();
        });

        Assert.Equal(start, editor.Document);
        Assert.Equal([2, 2], lengthsHeard);
    }
}
