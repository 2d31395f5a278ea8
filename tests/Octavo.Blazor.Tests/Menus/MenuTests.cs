using Octavo.Blazor.Features;
using Octavo.Blazor.Tests.Chrome;

namespace Octavo.Blazor.Tests.Menus;

public class MenuTests
{
    [Fact]
    public Task Every_id_in_a_menu_is_an_action_and_every_button_is_in_a_menu() => Hosted.RunAsync(Doc(P()), host =>
    {
        var parts = host.Context.Parts;
        var ids = parts.Menus.Values.SelectMany(menu => menu).Where(id => id != "-").ToList();
        var inner = ids.SelectMany(id => parts.Find(id)?.Popup?.Items?.Invoke(host.Context) ?? []);

        // These are there only with a host's callback or provider.
        Assert.Equal(["save"], ids.Where(id => parts.Find(id) is null).Except(["suggestions", "language"]));
        Assert.Equal(
            ["painter"], parts.Toolbar.Select(each => each.Id).Except(ids).Except(inner.Select(each => each.Id)));
        return Task.CompletedTask;
    });

    [Theory]
    [InlineData("bold", "bold")]
    [InlineData("landscape", "page-setup")]
    [InlineData("hanging", "paragraph-format")]
    [InlineData("first page", "different-first")]
    [InlineData("heading 2", "heading-2")]
    [InlineData("center", "align-center")]
    [InlineData("color", "color")]
    [InlineData("toc", "contents")]
    [InlineData("borders", "table-format")]
    [InlineData("spelling", "suggestions")]
    [InlineData("word count", "word-count")]
    [InlineData("rename", "modify-style")]
    [InlineData("link to previous", "link-header")]
    public Task The_search_finds_commands_in_any_menu(string typed, string first) => Hosted.RunAsync(Doc(P()), host =>
    {
        Assert.Equal(first, CommandSearch.Find(new TypeaheadQuery(typed, host.Context, default)).First().Id);
        return Task.CompletedTask;
    });

    [Fact]
    public Task The_search_knows_German_words_too() => Hosted.RunAsync(
        Doc(P()),
        host =>
        {
            Assert.Equal("page-setup", CommandSearch.Find(new("Querformat", host.Context, default)).First().Id);
            Assert.Equal("Bearbeiten", host.Context.Strings["Edit"]);
            return Task.CompletedTask;
        },
        (nameof(OctavoEditor.Strings), UiStrings.German));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public Task The_toolbar_has_every_button_unless_there_is_a_menu_bar(bool hasMenuBar) => Hosted.RunAsync(
        Doc(P()),
        host =>
        {
            var missing = host.Context.Parts.Toolbar.Select(action => action.Id)
                .Where(id => !host.Html.Contains($"data-action=\"{id}\""));
            string[] seldom = ["strikethrough", "subscript", "superscript", "code", "footnote", "drop-cap"];
            Assert.Equal(hasMenuBar ? seldom : [], missing);
            return Task.CompletedTask;
        },
        (nameof(OctavoEditor.ShowMenuBar), hasMenuBar));

    [Theory]
    [InlineData("Ctrl+Shift+L", Alignment.Left)]
    [InlineData("Ctrl+Shift+E", Alignment.Center)]
    [InlineData("Ctrl+Shift+R", Alignment.Right)]
    [InlineData("Ctrl+Shift+J", Alignment.Justify)]
    public Task The_keys_in_the_menu_align(string keys, Alignment side) => Hosted.RunAsync(Doc(P()), async host =>
    {
        host.Press(keys);
        await host.RunAsync("align");

        Assert.Equal(side, host.Context.Look.Alignment);
        Assert.Contains(keys, System.Net.WebUtility.HtmlDecode(host.Html));
    });

    [Theory]
    [InlineData(null, false)]
    [InlineData(true, true)]
    public Task A_host_with_its_own_toolbar_has_the_menu_bar_and_ruler_only_on_request(bool? asked, bool isShown) =>
        Hosted.RunAsync(
            Doc(P()),
            host =>
            {
                Assert.Equal(isShown, host.Html.Contains("role=\"menubar\""));
                Assert.Equal(isShown, host.Html.Contains("octavo-ruler"));
                return Task.CompletedTask;
            },
            (nameof(OctavoEditor.ShowMenuBar), asked));
}
