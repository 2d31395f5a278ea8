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
    public Task The_search_finds_commands_in_any_menu(string typed, string first) => Hosted.RunAsync(Doc(P()), host =>
    {
        Assert.Equal(first, CommandSearch.Find(new TypeaheadQuery(typed, host.Context, default)).First().Id);
        return Task.CompletedTask;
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
