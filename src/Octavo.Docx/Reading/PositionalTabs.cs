using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Word's tabs that lead to the middle or the end of the line, whatever stops there are.</summary>
internal static class PositionalTabs
{
    /// <summary>The stops that give the same; null for a paragraph with no such tabs, or with plain ones too.</summary>
    public static ValueList<TabStop>? StopsIn(XElement paragraph, Source source)
    {
        var tabs = paragraph.Children("r").Elements().Where(each => each.Name.LocalName is "ptab" or "tab").ToList();
        if (tabs.Count == 0 || tabs.Exists(tab => tab.Name.LocalName == "tab"))
        {
            return null;
        }

        var section = source.Main.Root.Child("body").Child("sectPr");
        Length Of(string element, string side, double inches) =>
            Word.Distance(section.Child(element).Get(side)) ?? Length.FromInches(inches);

        var width = Of("pgSz", "w", 8.5) - Of("pgMar", "left", 1) - Of("pgMar", "right", 1);
        TabStop StopOf(XElement tab)
        {
            var leader = (TabLeader)Math.Max(0, Array.IndexOf(Word.TabLeaders, tab.Get("leader")));
            return tab.Get("alignment") == "center"
                ? new(width / 2, TabAlignment.Center, leader)
                : TabStop.AtEnd(leader);
        }

        return [.. tabs.Where(tab => tab.Get("alignment") != "left").Select(StopOf).Distinct()];
    }
}
