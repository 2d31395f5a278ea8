using Octavo.Blazor;
using Octavo.Editing;

namespace Manual.Examples;

sealed class Dates : EditorExtension
{
    protected override void Contribute(EditorParts parts)
    {
        var today = new EditorAction("today", "Today's date")
        {
            Edit = tx => tx.InsertText($"{DateTime.Today:D}"),
            Keys = "Ctrl+;",
        };
        parts.AddToToolbar("insert", today);
        parts.SlashMenu.Add(today);
    }
}
