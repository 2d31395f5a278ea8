using System.Collections.ObjectModel;
using Octavo.Blazor.Extending;

namespace Octavo.Blazor;

// A bound host draws again after every key, and seldom with anything new for the frame around the pages.
public sealed partial class OctavoEditor
{
    private List<object?> _drawnFrom = [];

    /// <inheritdoc/>
    protected override bool ShouldRender()
    {
        var before = _drawnFrom;
        _drawnFrom = InputsOfMarkup();
        for (var index = 0; index < _drawnFrom.Count && _drawnFrom.Count == before.Count; index++)
        {
            if (!Equals(_drawnFrom[index], before[index]) || MayChangeUnseen(_drawnFrom[index]))
            {
                return true;
            }
        }

        return _drawnFrom.Count != before.Count;
    }

    // The host's own content may show any of its state.
    private static bool MayChangeUnseen(object? input) =>
        input is not (null or string or bool or int or Delegate { Target: BarePart, HasSingleTarget: true });

    /// <summary>Everything that OctavoEditor.razor reads.</summary>
    private List<object?> InputsOfMarkup()
    {
        var (status, overlays) = (Context.Parts.StatusBar, Context.Parts.Overlays);
        List<object?> inputs =
        [
            Class, FieldClass, (int)Theme, Context.Strings.Language, HasMenuBar, ShowToolbar, ShowStatusBar,
            ToolbarTemplate, StatusBarTemplate, ChildContent, status.Count, .. status.Values, .. overlays.Values,
        ];
        foreach (var (name, value) in Attributes ?? ReadOnlyDictionary<string, object>.Empty)
        {
            inputs.Add(name);
            inputs.Add(value);
        }

        return inputs;
    }
}
