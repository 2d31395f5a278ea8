using Octavo.Behaviors;
using Octavo.Blazor.Input;
using Octavo.Blazor.Tests.Templates;
using Octavo.Editing;
using Octavo.Suggesting;
using Octavo.Traversal;

namespace Octavo.Blazor.Tests.Chrome;

/// <summary>The whole component, whose parts listen and draw as they do in a browser.</summary>
public class RandomUseTests
{
    private static readonly string[] Samples = ["proposal", "clinical-note", "report", "multilingual"];

    private static readonly string[] Texts =
        ["x", "two words ", "/", "{{", "{{name}}", "# ", "- ", "``` ", "**b** ", "www.example.com ", "א", "😀"];

    // Each of these needs a browser.
    private static readonly string[] Skipped = ["download", "print"];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 24)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public Task Any_use_of_the_tools_can_be_drawn_saved_and_undone(int seed) =>
        Hosted.RunAsync(TemplateSteps.Sample(Samples[seed % Samples.Length]), async host =>
        {
            var (editor, user) = (host.Context.Editor, new User(host, new Random(seed)));
            var (start, hasChanged) = (editor.Document, false);
            host.Scroll(0);
            for (var step = 0; step < 80; step++)
            {
                await user.ActAsync();
                Assert.DoesNotContain("could not be made", host.Context.Notice ?? "");
                hasChanged |= !editor.Document.Equals(start);
            }

            Assert.True(hasChanged);
            Assert.Equal(editor.Document.ToJson(), Document.Parse(editor.Document.ToJson()).ToJson());
            editor.Dispatch(History.JumpTo, 0);
            Assert.Equal(start, editor.Document);

            await user.ActAsync();
            editor.Open(Doc(P("Another document")));
            Assert.Contains("Another document", host.Html);
        });

    private sealed class User(Hosted host, Random random)
    {
        private EditorContext Context => host.Context;

        public async Task ActAsync()
        {
            switch (random.Next(14))
            {
                case < 3:
                    var chords = Context.View.Bridge.Input.Keys.Chords.Split(' ');
                    host.Press(Noted(Any([.. chords.Except(["", "CTRL+P"], StringComparer.OrdinalIgnoreCase)])));
                    break;
                case 3:
                    host.Press(Noted(Any(["Enter", "Backspace", "Delete", "Tab", "Ctrl+Z", "Ctrl+Y", "Escape"])));
                    break;
                case < 6:
                    host.Send([.. Noted(Any(Texts)).EnumerateRunes().Select(letter => Desk.Text($"{letter}"))]);
                    break;
                case < 8:
                    Drag();
                    break;
                case < 12:
                    var parts = Context.Parts;
                    await ChooseAsync([.. parts.Toolbar, .. parts.ContextMenu, .. parts.SlashMenu]);
                    break;
                case 12:
                    Suggest();
                    break;
                default:
                    var copied = ClipboardContent.OfSelection(Context.View.Surface);
                    Drag();
                    Noted("paste");
                    copied?.PasteInto(Context.View.Surface);
                    break;
            }
        }

        private void Drag()
        {
            (int X, int Y) Spot() => (random.Next(50, 750), random.Next(0, 1200));
            var from = Spot();
            var (to, clicks) = (random.Next(2) == 0 ? from : Spot(), random.Next(1, 4));
            Noted($"drag {from} {to} {clicks}");
            host.Send(
                new { kind = "press", x = from.X, y = from.Y, clicks, extend = false, touch = false },
                new { kind = "drag", x = to.X, y = to.Y },
                new { kind = "release", cancel = false },
                new { kind = "click", x = to.X, y = to.Y, clicks, ctrl = false });
        }

        private async Task ChooseAsync(IEnumerable<EditorAction> actions)
        {
            var offered = actions.Where(each => Context.CanRun(each) && !Skipped.Contains(each.Id)).ToList();
            if (offered.Count > 0)
            {
                var action = Any(offered);
                Noted(action.Id);
                await Context.RunAsync(action);
                await ChooseAsync(action.Popup?.Items?.Invoke(Context) ?? []);
            }
        }

        private void Suggest()
        {
            var blocks = Context.Active.Document.RootRef.DepthFirst()
                .Select(visit => visit.Node.TextBlock).OfType<NodeRef>().Take(30).ToList();
            if (blocks.Count > 0)
            {
                var block = Any(blocks);
                var start = random.Next(block.Node.TextContent.Length + 1);
                var length = Math.Min(random.Next(6), block.Node.TextContent.Length - start);
                Noted($"suggest {start} {length}");
                Context.Active.Find<Suggestions>()!.Add(block.Key, new(start, length, Any(["", "new"])));
            }
        }

        private T Any<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

        private static string Noted(string step)
        {
            TestContext.Current.TestOutputHelper!.WriteLine(step);
            return step;
        }
    }
}
