using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>What Word says of a whole equation, and LaTeX cannot.</summary>
internal sealed record EquationFormat
{
    public static StateKey<EquationFormat> Key { get; } = StateKey.Octavo("equation", new(), Read, Write, new());

    /// <summary>Its size and colour in CSS, where they are not those of the text beside it.</summary>
    public string? Style { get; init; }

    /// <summary>Left or right for a display that is not centred.</summary>
    public Alignment Alignment { get; init; }

    /// <summary>The field by which Word counts its number, such as <c>SEQ Equation</c>.</summary>
    public string? Counter { get; init; }

    /// <summary>The size and the colour of an equation between two nodes, in CSS.</summary>
    public static string StyleOf(EquationNode equation, Node? before, Node? after) =>
        SizeAndColorIn(equation.State.Get(Key).Style ?? (before as TextNode ?? after as TextNode)?.Style ?? "");

    public static string SizeAndColorIn(string css) => string.Concat(InlineStyle.Parse(css)
        .Where(each => each.Key is "font-size" or "color")
        .Select(each => $"{each.Key}: {each.Value};"));

    private static EquationFormat Read(JsonElement json) => new()
    {
        Style = StoredFields.String(json, "style"),
        Counter = StoredFields.String(json, "counter"),
        Alignment = StoredFields.String(json, "align") switch
        {
            "left" => Alignment.Left,
            "right" => Alignment.Right,
            _ => Alignment.None,
        },
    };

    private static JsonNode Write(EquationFormat format) => StoredFields.Write(
        ("style", format.Style),
        ("counter", format.Counter),
        ("align", format.Alignment switch { Alignment.Left => "left", Alignment.Right => "right", _ => null }));
}
