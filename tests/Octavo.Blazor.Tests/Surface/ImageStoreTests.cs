using Octavo.Blazor.Surface;
using Octavo.Fonts;
using Octavo.Formatting;
using Octavo.Layout;

namespace Octavo.Blazor.Tests.Surface;

public class ImageStoreTests
{
    [Fact]
    public async Task A_picture_that_failed_is_asked_for_again_and_reported_once()
    {
        var clock = new Alarm();
        var store = new ImageStore { Time = clock };
        var problems = new List<string>();
        var attempts = 0;
        var picture = Task.FromResult<byte[]?>(SamplePicture.Png);
        var options = new ViewOptions
        {
            LoadImage = _ => ++attempts < 3 ? throw new IOException("offline") : picture,
            OnProblem = problems.Add,
        };
        store.Find("/a.png");

        while (!await store.LoadPendingAsync(options))
        {
            Assert.Null(store.Find("/a.png"));
            Assert.False(store.HasPending);
            var due = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            store.RetryDue += () => due.TrySetResult();
            clock.Ring();
            await due.Task;
        }

        Assert.Equal(SamplePicture.Png, store.Find("/a.png"));
        Assert.Equal([1, 2], clock.Delays.Select(delay => delay.TotalSeconds));
        Assert.Single(problems);
    }

    [Fact]
    public void An_export_embeds_the_pictures_of_text_and_notes_and_names_one_that_is_missing()
    {
        static Document With(string source) => Doc(P(
            new ImageNode(source),
            new TextNode("1").With(Footnote.Key, new Footnote(Doc(P(new ImageNode(source))))),
            new ImageNode("/gone.png"),
            new ImageNode("https://example.com/elsewhere.png")));
        var warnings = new List<string>();
        var layout = new LayoutOptions { Images = address => address == "/a.png" ? SamplePicture.Png : null };

        var embedded = new FileExport(With("/a.png"), BundledFonts.Library, layout, warnings.Add).WithEmbeddedImages();

        Assert.Equal(With($"data:image/png;base64,{Convert.ToBase64String(SamplePicture.Png)}"), embedded);
        Assert.Contains("/gone.png", Assert.Single(warnings));
    }

    /// <summary>A clock whose last timer fires when the test says so.</summary>
    private sealed class Alarm : TimeProvider
    {
        public List<TimeSpan> Delays { get; } = [];

        public Action Ring { get; private set; } = null!;

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            Delays.Add(dueTime);
            Ring = () => callback(state);
            return base.CreateTimer(callback, state, Timeout.InfiniteTimeSpan, period);
        }
    }
}
