using Octavo.Editing;

namespace Octavo.Behaviors;

/// <summary>Binds Tab for the extensions that have a use for it. Without them it is left to the browser.</summary>
internal sealed class TabKey : Extension
{
    protected internal override void Register(Editor editor)
    {
        editor.Bind("Tab", Commands.Tab, false);
        editor.Bind("Shift+Tab", Commands.Tab, true);
    }
}
