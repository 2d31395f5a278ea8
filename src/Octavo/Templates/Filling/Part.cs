using Octavo.Nodes;

namespace Octavo.Templates;

/// <summary>A piece of a template that has been taken apart at its directives.</summary>
internal abstract record Part;

/// <summary>A node without children, or one with nothing to fill below it.</summary>
internal sealed record LeafPart(Node Node) : Part;

/// <summary>A directive whose other end has not been met.</summary>
internal sealed record DirectivePart(Directive Directive) : Part;

/// <summary>An element, or the stretch of one that lies between directives.</summary>
internal sealed record ElementPart(ElementNode Element, List<Part> Parts) : Part
{
    /// <summary>Whether an earlier stretch of the element came before a directive.</summary>
    public bool Continues { get; init; }
}

/// <summary>What a pair of directives encloses.</summary>
internal sealed record SectionPart(Directive Directive) : Part
{
    /// <summary>What follows the opening directive, and each <c>{{else}}</c>. At most one is kept.</summary>
    public List<(Directive Start, List<Part> Body)> Branches { get; } = [(Directive, [])];

    /// <summary>Its directives and parts in a row again, without its end.</summary>
    public IEnumerable<Part> Spread =>
        Branches.SelectMany(branch => branch.Body.Prepend(new DirectivePart(branch.Start)));
}
