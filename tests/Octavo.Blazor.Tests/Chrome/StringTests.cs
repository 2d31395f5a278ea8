using System.Text.RegularExpressions;
using Octavo.Formatting;

namespace Octavo.Blazor.Tests.Chrome;

public partial class StringTests
{
    [Fact]
    public Task Every_text_of_every_menu_dialog_and_panel_has_a_translation()
    {
        var listener = new Listener();
        var (tabbed, section) = (new BlockFormat { TabStops = [TabStop.AtEnd()] }, new SectionBreak());
        return Hosted.RunAsync(
            Doc(P(new ImageNode("none"), "text").With(BlockFormat.Key, tabbed), Table(Row("cell")).With(section)),
            async host =>
            {
                var parts = host.Context.Parts;
                void Open(IEnumerable<EditorAction> actions)
                {
                    foreach (var action in actions.Where(action => action.Popup is not null))
                    {
                        host.Context.Show(new OpenPopup(action, "", null));
                        Open(action.Popup!.Items?.Invoke(host.Context) ?? []);
                    }
                }

                listener.Asked.UnionWith(parts.Actions.Select(action => action.Label).Concat(parts.Menus.Keys));
                Open(parts.Actions);
                host.Context.Editor.Update(tx => tx.Select(tx.Root.End));
                Open(parts.Actions);

                foreach (var panel in parts.Panels.Keys)
                {
                    await host.Context.ShowPanelAsync(panel);
                }

                Assert.Superset(new HashSet<string> { "Top margin", "Match case", "Heading 6" }, listener.Asked);
                Assert.Superset(new HashSet<string> { "Leader", "Based on", "Borders", "Continuous" }, listener.Asked);
                Assert.Empty(listener.Asked.Where(text => Word().IsMatch(text))
                    .Except([.. UiStrings.Keys, .. parts.FontFamilies, "i, ii, iii"]));
            },
            (nameof(OctavoEditor.Localizer), listener));
    }

    [Fact]
    public void A_translation_has_the_places_of_its_original()
    {
        static IEnumerable<string> PlacesIn(string text) => Place().Matches(text).Select(place => place.Value).Order();

        Assert.All(UiStrings.Keys, english => Assert.Equal(PlacesIn(english), PlacesIn(UiStrings.German[english])));
    }

    [Fact]
    public void Numbers_follow_the_language()
    {
        var (german, english) = (UiStrings.German, UiStrings.English);

        Assert.Equal(("28,6", "28.6"), (german.Number(28.6), english.Number(28.6)));
        Assert.Equal("12.345 Wörter", german.Format("{0:N0} words", 12_345));
        Assert.All(["28,6", " 28.6 "], text => Assert.Equal(28.6, german.ParseNumber(text)));
        Assert.All(["", "1.234,5", "NaN", "2 cm"], text => Assert.Null(german.ParseNumber(text)));
        Assert.Null(english.ParseNumber("1,000"));
    }

    [Fact]
    public Task A_localizer_wins_over_single_texts_and_those_over_the_language() => Hosted.RunAsync(
        Doc(P()),
        host =>
        {
            string[] labels = ["Gras", "Schief", "Unterstrichen", "Dokument"];
            Assert.All(labels, label => Assert.Contains($"aria-label=\"{label}\"", host.Html));
            return Task.CompletedTask;
        },
        (nameof(OctavoEditor.Localizer), new Listener()),
        (nameof(OctavoEditor.Strings),
            UiStrings.For("de-AT").With(new Dictionary<string, string> { ["Italic"] = "Schief" })));

    [GeneratedRegex("[A-Za-z]{2}")]
    private static partial Regex Word();

    [GeneratedRegex(@"\{.*?\}")]
    private static partial Regex Place();
}
