using System.Text.Json;
using System.Text.RegularExpressions;
using Octavo.Blazor.Tests.Chrome;
using Octavo.Templates;

namespace Octavo.Blazor.Tests.Templates;

internal static partial class TemplateSteps
{
    public static TextNode Var(string name, string? format = null) => new Variable(name, format).ToNode();

    public static Document Sample(string name) => Document.Load(Repository.PathOf($"samples/{name}.json"));

    extension(Hosted host)
    {
        public string Text => host.Context.Editor.Document.TextContent;

        /// <summary>The classes of the marks that are drawn, without their prefix.</summary>
        public string[] Marks =>
            [.. Mark().Matches(host.Html).Select(match => match.Groups[1].Value.Replace("octavo-", ""))];

        public EditorAction MenuItem(string id) =>
            host.Tool("template").Popup!.Items!(host.Context).Single(action => action.Id == id);

        public Task ChooseAsync(string id) => host.Context.RunAsync(host.MenuItem(id));

        public void Press(params string[] keys) => keys.ToList().ForEach(key => host.Press(key));

        public void Send(params object[] events) => host.Context.View.Bridge.Receive(JsonSerializer.Serialize(events));

        public void Scroll(double y) =>
            host.Send(new { kind = "scroll", y, height = 800, width = 1200, screen = 1280, left = 0, top = -y });
    }

    [GeneratedRegex(
        "<div class=\"(octavo-(?:chip|optional|anchor|insertion|replacement|misspelling|deletion)[^\"]*)\"")]
    private static partial Regex Mark();
}
