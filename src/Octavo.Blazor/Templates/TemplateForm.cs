using System.Globalization;
using Octavo.Nodes;
using Octavo.Templates;

namespace Octavo.Blazor.Templating;

/// <summary>A template, what its form asks for and holds, and the document that they make.</summary>
internal sealed class TemplateForm
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(150);

    private readonly Document _template;
    private readonly List<VariableDefinition> _definitions;
    private Template? _parsed;
    private int _changes;

    /// <param name="template">Its placeholders may still be plain text.</param>
    /// <param name="definitions">The host's, which win over the template's own.</param>
    public TemplateForm(Document template, IEnumerable<VariableDefinition> definitions)
    {
        _template = Placeholders.Recognize(template);
        _definitions = [.. definitions, .. template.Root.State.Get(VariableDefinition.Key)];
        Inputs = FormInputs.Of(_template, _definitions);

        // What is typed as text is text, so a condition on it holds even for "No" or "0".
        _definitions.AddRange(TextInputs(Inputs).Select(input => new VariableDefinition(input.Path, input.Label)
        {
            Type = VariableType.Text,
        }));
    }

    public IReadOnlyList<FormInput> Inputs { get; }

    public FormValues Values { get; set; } = new();

    public CultureInfo? Culture { get; set; }

    /// <summary>Why the last filling gave nothing.</summary>
    public string? Problem { get; private set; }

    /// <summary>Whether choosing a culture would help with the <see cref="Problem"/>.</summary>
    public bool NeedsCulture { get; private set; }

    /// <summary>The labels of the variables that the last preview has no value for.</summary>
    public IReadOnlyList<string> Blanks { get; private set; } = [];

    /// <summary>What is left empty is blank, but for a field, which stays to be answered in the document.</summary>
    public Document? TryFill() => TryFill(keepsEmptyVariables: false);

    /// <summary>The same, with the variables that have no value still in their places.</summary>
    public Document? TryPreview()
    {
        var preview = TryFill(keepsEmptyVariables: true);
        var nodes = preview is null ? [] : preview.Root.EveryNode();
        Blanks = [.. nodes.Select(node => node.State.Get(Variable.Key)).OfType<Variable>().Select(LabelOf).Distinct()];
        return preview;
    }

    /// <summary>Fills a title as the text is filled. One that cannot be filled stays as it is.</summary>
    public string FillTitle(string title, bool keepsEmptyVariables)
    {
        try
        {
            var template = new Template(Document.FromText(title));
            var filled = template.Fill(Values.ToData(Inputs), OptionsFor(keepsEmptyVariables)).TextContent;
            var words = filled.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            return words.Length > 0 ? string.Join(' ', words) : title;
        }
        catch (TemplateException)
        {
            return title;
        }
    }

    /// <summary>Shows the preview where the view is scrolled to.</summary>
    public void ShowIn(EditorView view)
    {
        _changes++;
        if (TryPreview() is not { } filled)
        {
            return;
        }

        var top = view.Surface.Window.Shown.Top;
        view.Surface.Batch(() =>
        {
            view.Editor.Open(filled);
            view.Surface.Window.ScrollTo(top);
        });
    }

    /// <summary>The same after a pause in typing, since every page is laid out anew.</summary>
    public async Task ShowSoonAsync(EditorView view)
    {
        var change = ++_changes;
        await Task.Delay(Pause);
        if (change == _changes)
        {
            ShowIn(view);
        }
    }

    private static IEnumerable<FormInput> TextInputs(IEnumerable<FormInput> inputs) =>
        inputs.SelectMany(input => input.Kind == InputKind.Text ? [input] : TextInputs(input.Members));

    private string LabelOf(Variable variable) =>
        _definitions.Find(each => each.Name == variable.Name)?.Label ?? variable.Name;

    private FillOptions OptionsFor(bool keepsEmptyVariables) => new()
    {
        Culture = Culture,
        Definitions = _definitions,
        BlankMissing = true,
        KeepsOpenFields = true,
        KeepsEmptyVariables = keepsEmptyVariables,
    };

    private Document? TryFill(bool keepsEmptyVariables)
    {
        try
        {
            Problem = null;
            NeedsCulture = false;
            _parsed ??= new Template(_template);
            return _parsed.Fill(Values.ToData(Inputs), OptionsFor(keepsEmptyVariables));
        }
        catch (TemplateException error)
        {
            Problem = error.Message;
            NeedsCulture = error.NeedsCulture;
            return null;
        }
    }
}
