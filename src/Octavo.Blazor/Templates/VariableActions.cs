using Microsoft.AspNetCore.Components;
using Octavo.Editing;
using Octavo.Templates;

namespace Octavo.Blazor.Templating;

/// <summary>Inserting variables, and making conditions, repeats and optional segments.</summary>
internal static class VariableActions
{
    private const string Logic = "logic";

    public static EditorAction Insert { get; } = new("variable", "Variable…", "variable")
    {
        Popup = Picker("Variables", query => Choices(query, Known(query.Context), InsertNamed)),
    };

    public static EditorAction Optional { get; } = new("optional", "Optional segment", "optional")
    {
        Edit = tx => tx.Dispatch(Variables.ToggleOptional),
        IsActive = IsOptional,
        IsEnabled = context =>
            IsOptional(context) || context.Active.Selection is RangeSelection { IsCollapsed: false },
        Group = Logic,
    };

    public static EditorAction If { get; } = Enclosing("if", "Show only if…", "condition", DirectiveKind.If);

    public static EditorAction Unless { get; } = Enclosing("unless", "Hide if…", null, DirectiveKind.Unless);

    public static EditorAction Else { get; } = new("else", "Otherwise")
    {
        Edit = InsertElse,
        IsEnabled = context => context.Active.Selection is RangeSelection,
        Group = Logic,
    };

    public static EditorAction Each { get; } = Enclosing("each", "Repeat for each…", "repeat", DirectiveKind.Each);

    public static EditorAction Format { get; } = new("variable-format", "Format of the value", "edit")
    {
        Popup = Popup.Popover(EditorPart.Of<VariableFormatForm>()),
        IsEnabled = context => context.TokenAtCaret(Variable.Key) is not null,
        Group = "template",
    };

    public static EditorAction Preview { get; } = new("preview", "Preview", "preview")
    {
        Popup = Popup.Dialog(EditorPart.Of<TemplatePreview>()),
        RunsWhenReadOnly = true,
        Group = "preview",
    };

    public static Typeahead Typeahead { get; } =
        new("{{", "Variables", query => Task.FromResult<IEnumerable<EditorAction>>(Matching(query)))
        {
            OpensInWord = true,
        };

    /// <summary>The definitions, and then the keys that the document uses without one, in their groups.</summary>
    public static IEnumerable<VariableDefinition> Known(EditorContext context)
    {
        var defined = context.Definitions;
        var group = context.Strings["In this document"];
        var undefined = UsedKey.In(context.Editor.Document, defined)
            .Where(key => key is { IsList: false, IsField: false, IsItem: false })
            .Where(key => !defined.Any(each => each.Name == key.Path))
            .Select(key => new VariableDefinition(key.Name, key.Name) { Group = group });
        return defined.Concat(undefined).DistinctBy(each => each.Name)
            .GroupBy(each => each.Group)
            .SelectMany(members => members);
    }

    public static bool Matches(VariableDefinition variable, string search) =>
        search.Split(' ', StringSplitOptions.RemoveEmptyEntries).All(word =>
            $"{variable.Name} {variable.Label} {variable.Group} {variable.Description}"
                .Contains(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>Opens the form for a definition of the document's, or with null for a new one.</summary>
    public static EditorAction Define(VariableDefinition? definition) =>
        new("define", definition is null ? "New variable" : "Edit variable")
        {
            Popup = Popup.Dialog(builder =>
            {
                builder.OpenComponent<VariableForm>(0);
                builder.AddComponentParameter(1, nameof(VariableForm.Definition), definition);
                builder.CloseComponent();
            }),
        };

    public static EditorAction Insertion(VariableDefinition variable) => Choice(variable, InsertNamed);

    /// <summary>The list at the caret stays closed when nothing matches, so that a new key can be typed out.</summary>
    private static List<EditorAction> Matching(TypeaheadQuery query)
    {
        var known = Known(query.Context).ToList();
        return known.Exists(variable => Matches(variable, query.Text))
            ? Choices(query, known, InsertNamed, alwaysOffersNew: false)
            : [];
    }

    private static void InsertNamed(Transaction tx, string name)
    {
        tx.Name = Variables.Insert.Name;
        tx.Dispatch(Variables.Insert, new Variable(name));
    }

    // What is selected is what the condition shows, so the alternative follows it.
    private static void InsertElse(Transaction tx)
    {
        if (tx.Range is { } range)
        {
            tx.MoveCaret(tx.Ends(range).End);
            tx.InsertInCaretLook(new Directive(DirectiveKind.Else).ToNode());
        }
    }

    private static bool IsOptional(EditorContext context) =>
        context.Look.Node.Closest(node => node.Node.State.Get(OptionalSegment.Key)) is not null;

    private static EditorAction Enclosing(string id, string label, string? icon, DirectiveKind kind)
    {
        var isRepeat = kind == DirectiveKind.Each;
        void Enclose(Transaction tx, string name)
        {
            tx.Name = isRepeat ? "Repeat" : "Condition";
            tx.Dispatch(Variables.Enclose, new Directive(kind, name));
        }

        return new(id, label, icon)
        {
            Popup = Picker(
                isRepeat ? "Lists" : "Variables",
                query => Choices(query, isRepeat ? Lists(query.Context) : Known(query.Context), Enclose)),
            IsEnabled = context => context.Active.Selection is RangeSelection or TableSelection,
            Group = Logic,
        };
    }

    /// <summary>What is repeated already, and what may be a list since it has keys below it.</summary>
    private static IEnumerable<VariableDefinition> Lists(EditorContext context) =>
        UsedKey.In(context.Editor.Document, context.Definitions).Where(key => key.IsList).Select(key => key.Name)
            .Concat(context.Definitions.Where(each => each.Name.Contains('.')).Select(each => each.Name.Split('.')[0]))
            .Distinct()
            .Select(name => new VariableDefinition(name, name));

    /// <summary>
    /// The variables that match, the best first, and the search itself, since the data may have any key. That comes
    /// first when the rest only contain it.
    /// </summary>
    private static List<EditorAction> Choices(
        TypeaheadQuery query,
        IEnumerable<VariableDefinition> variables,
        Action<Transaction, string> use,
        bool alwaysOffersNew = true)
    {
        var typed = query.Text.Trim();
        var found = variables.Where(variable => Matches(variable, typed))
            .OrderBy(variable => RankOf(variable, typed))
            .ThenBy(variable => SearchRanking.Of(variable.Name, typed))
            .GroupBy(variable => variable.Group)
            .SelectMany(members => members)
            .ToList();
        var hasCloseMatch = found is [var best, ..] && RankOf(best, typed) != SearchRank.Elsewhere;
        var isNew = !found.Exists(each => each.Name == typed) && Placeholders.CanBeTyped(new Variable(typed).ToNode());
        if (isNew && (alwaysOffersNew || !hasCloseMatch))
        {
            var key = new VariableDefinition(typed, typed) { Group = query.Context.Strings["New key"] };
            found.Insert(hasCloseMatch ? found.Count : 0, key);
        }

        return found.ConvertAll(variable => Choice(variable, use));
    }

    private static SearchRank RankOf(VariableDefinition variable, string typed)
    {
        string[] names = [variable.Name, variable.Label, $"{variable.Label} {variable.Group}"];
        var rank = names.Min(name => SearchRanking.Of(name, typed));
        var isDescribed = SearchRanking.Of($"{variable.Label} {variable.Description}", typed) != SearchRank.Elsewhere;
        return rank == SearchRank.Elsewhere && isDescribed ? SearchRank.InDescription : rank;
    }

    private static EditorAction Choice(VariableDefinition variable, Action<Transaction, string> use) =>
        new(variable.Name, variable.Label)
        {
            Edit = tx => use(tx, variable.Name),
            Detail = variable.Name == variable.Label ? null : variable.Name,
            Group = variable.Group ?? "",
            IsLiteral = true,
        };

    private static Popup Picker(string label, Func<TypeaheadQuery, IEnumerable<EditorAction>> find) =>
        Popup.Popover(Search(label, query => Task.FromResult(find(query))));

    private static RenderFragment Search(string label, Func<TypeaheadQuery, Task<IEnumerable<EditorAction>>> source) =>
        builder =>
        {
            builder.OpenComponent<ActionSearch>(0);
            builder.AddComponentParameter(1, nameof(ActionSearch.Label), label);
            builder.AddComponentParameter(2, nameof(ActionSearch.Source), source);
            builder.CloseComponent();
        };
}
