using System.Text.Json;
using Octavo.Behaviors;
using Octavo.Blazor.Tests.Chrome;

namespace Octavo.Blazor.Tests.Input;

public class CompositionTests
{
    // Every keystroke comes after a pause.
    private static readonly (string, object?) SlowWriter =
        (nameof(OctavoEditor.Extensions), new Extension[] { new History { Pause = TimeSpan.FromTicks(-1) } });

    [Fact]
    public Task Undo_takes_back_a_whole_composition_whatever_pauses_it_had() => Hosted.RunAsync(
        Doc(P()),
        host =>
        {
            Compose(host, "n", "ni", "你");
            Compose(host, "h", "hao", "好");

            host.Press("Ctrl+Z");
            Assert.Equal("p('你|')", host.Seen);
            host.Press("Ctrl+Z");
            Assert.Equal("p(|)", host.Seen);
            return Task.CompletedTask;
        },
        SlowWriter);

    [Fact]
    public Task Quotes_are_converted_only_once_the_input_method_has_finished() => Hosted.RunAsync(
        Doc(P()),
        host =>
        {
            Compose(host, "xi", "xi'", "xi'an", "西安 ");
            Compose(host, "don", "don'", "don't");

            Assert.Equal("p('西安 don’t|')", host.Seen);
            return Task.CompletedTask;
        });

    private static void Compose(Hosted host, params string[] steps)
    {
        void Send(object each) => host.Context.View.Bridge.Receive(JsonSerializer.Serialize((object[])[each]));

        var before = 0;
        foreach (var text in steps)
        {
            Send(new { kind = "text", text, before, after = 0, composing = text.Length });
            Assert.EndsWith(text, host.Context.Editor.Document.TextContent);
            before = text.Length;
        }

        Send(new { kind = "composed" });
    }
}
