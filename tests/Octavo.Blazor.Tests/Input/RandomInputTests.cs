using Octavo.Behaviors;
using Octavo.Blazor.Input;
using Octavo.Formatting;

namespace Octavo.Blazor.Tests.Input;

public class RandomInputTests
{
    private static readonly Document Start = Doc(
            H(1, "Title"),
            P("one שלום two", new Footnote("note").ToNode(), SamplePicture.Node(80, 40), Link("#a", "a")),
            Table(Row(Cell("a") with { RowSpan = 2 }, "b", Cell(Table(Row("x", "y")))), Row("c", "d")),
            Hr,
            List(ListType.Check, "task", Ul("inner")),
            new PageBreakNode(),
            P("last").With(new SectionBreak { Footer = RunningContent.FromText("own") }))
        .With(new PageSetup
        {
            Size = new(Length.FromPixels(400), Length.FromPixels(500)),
            Margins = new(Length.FromPixels(60)),
        })
        .WithHeader(RunningContent.FromText("{page} of {pages}"));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Any_input_can_be_drawn_and_undone(bool switchesViews)
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var (desk, random, steps) = (new Desk(Start, each => each.Draw()), new Random(seed), new List<string>());
            try
            {
                for (var step = 0; step < 80; step++)
                {
                    if (switchesViews && random.Next(4) == 0)
                    {
                        desk.Scroll(random.Next(300), width: random.Next(100, 500));
                        desk.View.IsPageless = true;
                    }

                    steps.Add(Act(desk, random));
                    desk.Draw();
                }

                desk.View.Editor.Dispatch(History.JumpTo, 0);
                desk.View.EditBody();
                Assert.Equal(Start, desk.Document);
                desk.View.EditHeader();
                desk.View.Editor.Open(Doc(P("other")));
            }
            catch (Exception error)
            {
                Assert.Fail($"Seed {seed}, after {string.Join(", ", steps.TakeLast(5))}, at {desk.Seen}: {error}");
            }
        }
    }

    private static string Act(Desk desk, Random random)
    {
        (double X, double Y) Spot() => (random.Next(-20, 420), random.Next(0, 1100));
        T Any<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];
        var (surface, at) = (desk.Surface, Spot());
        switch (random.Next(12))
        {
            case < 5:
                var chord = Any(desk.View.Bridge.Input.Keys.Chords.Split(' ', StringSplitOptions.RemoveEmptyEntries));
                desk.Press(chord);
                return chord;
            case < 7:
                desk.Send(Desk.Text(Any(["x", "long words ", "א", ""]), before: random.Next(3)));
                return "typing";
            case < 9:
                desk.Drag(at, random.Next(2) == 0 ? at : Spot(), random.Next(1, 4));
                return $"press {at}";
            case 9:
                desk.Send(new { kind = Any(["hold", "menu"]), x = at.X, y = at.Y });
                return $"hold {at}";
            case 10 when Grips.On(surface, surface.VisiblePages()).ToList() is [_, ..] grips:
                var grip = Any(grips).Name;
                desk.Pull(grip, random.Next(-200, 200), random.Next(-200, 200));
                return grip;
            default:
                var copied = ClipboardContent.OfSelection(surface);
                desk.Click(at);
                copied?.PasteInto(surface);
                return $"paste {at}";
        }
    }
}
