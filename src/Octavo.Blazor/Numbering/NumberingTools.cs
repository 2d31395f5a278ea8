using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Formatting;

namespace Octavo.Blazor.Features;

/// <summary>The gallery of schemes, the dialog for one's own, and restarting and continuing a count.</summary>
internal sealed class NumberingTools : EditorExtension
{
    private static readonly (string Name, NumberingScheme Scheme)[] Gallery =
    [
        ("Clauses", NumberingScheme.Legal),
        ("Articles and sections", NumberingScheme.Articles),
        ("Outline", NumberingScheme.Outline),
        ("Chapters", NumberingScheme.Technical),
    ];

    private static readonly EditorAction[] OfCount =
    [
        Counting("restart-numbering", "Restart numbering") with { Edit = NumberingEditing.RestartNumbering },
        Counting("continue-numbering", "Continue numbering") with { Edit = NumberingEditing.ContinueNumbering },
        Counting("set-number", "Set the number…") with { Popup = Popup.Dialog(EditorPart.Of<NumberValueForm>()) },
    ];

    private static readonly EditorAction Own = new("own-numbering", "Own numbering…")
    {
        Popup = Popup.Dialog(EditorPart.Of<SchemeForm>()),
        IsEnabled = context => context.Look.Block is not null,
        Keywords = "multilevel list define format levels scheme",
        Group = "own",
    };

    protected internal override IEnumerable<Extension> Dependencies => [new AutoNumbering()];

    /// <summary>The first marker of each of a scheme's levels.</summary>
    public static IEnumerable<string> SamplesOf(NumberingScheme scheme)
    {
        var counter = new NumberCounter();
        return [.. Enumerable.Range(1, NumberingScheme.MaxLevels).Select(level => counter.Next(scheme, level).Marker)];
    }

    protected internal override void Contribute(EditorParts parts)
    {
        EditorAction[] items =
        [
            .. Gallery.Select(each => Sample("numbering", each.Name, each.Scheme) with
            {
                Edit = tx => tx.ApplyNumbering(each.Scheme),
                IsActive = context => Has(context, context.Look.Number, each.Scheme),
            }),
            new("no-number", "No number")
            {
                Edit = NumberingEditing.RemoveNumbering,
                IsEnabled = context => context.Look.Number is not null,
            },
            new("heading-numbering", "Number all headings") { Popup = Popup.Menu(_ => ForHeadings()), Group = "own" },
            Own,
            .. OfCount,
        ];
        parts.AddToToolbar("paragraph", new EditorAction("numbering", "Numbering", "numbering")
        {
            IsEnabled = ParagraphTools.HasBlocks,
            Popup = Popup.Menu(_ => items),
            Keywords = "multilevel list legal clauses",
            Priority = 2,
        });
        parts.ContextMenu.AddRange(
            [.. OfCount, Own with { IsEnabled = context => context.Look.Number is not null, Group = "count" }]);
    }

    private static IEnumerable<EditorAction> ForHeadings() =>
        Gallery.Reverse().Select(each => Sample("headings", each.Name, each.Scheme) with
        {
            Edit = tx => tx.NumberHeadings(each.Scheme),
            IsActive = context => Has(context, OfHeadings(context), each.Scheme),
        })
        .Append(new("headings-unnumbered", "No number")
        {
            Edit = tx => tx.NumberHeadings(null),
            IsActive = context => OfHeadings(context) is null,
            IsChoice = true,
        });

    private static BlockNumber? OfHeadings(EditorContext context) => context.Look.Styles.Find("Heading 1")?.Number;

    private static bool Has(EditorContext context, BlockNumber? number, NumberingScheme scheme) =>
        number is not null && context.Look.Styles.SchemeOf(number).Levels.Equals(scheme.Levels);

    private static EditorAction Sample(string kind, string name, NumberingScheme scheme) =>
        new($"{kind}-{scheme.Id}", name) { Detail = string.Join('\u2003', SamplesOf(scheme).Take(3)), IsChoice = true };

    private static EditorAction Counting(string id, string label) => new(id, label)
    {
        IsEnabled = context =>
            context.Look.Number is not null || ListConversion.NumberedListOf(context.Look.Block) is not null,
        Group = "count",
    };
}
