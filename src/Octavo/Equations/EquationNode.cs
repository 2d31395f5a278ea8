using Octavo.Equations;

namespace Octavo.Nodes;

/// <summary>A formula in a paragraph, in the shape that Lexical's playground stores.</summary>
/// <param name="Latex">The formula, without dollar signs around it.</param>
public record EquationNode(string Latex = "") : DecoratorNode
{
    /// <inheritdoc/>
    public override string Type => "equation";

    /// <summary>Whether it has a line to itself, with full-size fractions and operators.</summary>
    public bool IsDisplay { get; init; }

    /// <summary>A linear form such as <c>1/2</c> or <c>10^3</c>; the LaTeX itself if that cannot be read.</summary>
    public override string TextContent => Formula.Of(Latex).Text;

    /// <inheritdoc/>
    protected internal override Node ReadFields(FieldReader fields) => this with
    {
        Latex = fields.GetString("equation") ?? "",
        IsDisplay = fields.GetBoolean("inline") != true,
    };

    /// <inheritdoc/>
    protected internal override void WriteFields(FieldWriter fields)
    {
        fields.Write("equation", Latex);
        fields.Write("inline", !IsDisplay);
    }
}
