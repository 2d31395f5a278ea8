using System.Runtime.CompilerServices;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Templates;

/// <summary>
/// Pairs up directives. One whose other end is not in the same element moves up a level and divides the element as it
/// goes, so that one rule serves words, paragraphs and list items. Rows are never divided: they go in whole.
/// </summary>
internal static class TemplateParser
{
    private const int MaxSectionDepth = 64;

    /// <exception cref="TemplateException">Directives do not pair up.</exception>
    public static List<Part> Parse(RootNode root)
    {
        var parts = Paired([.. root.Children.SelectMany(Parse)]);
        return parts.OfType<DirectivePart>().FirstOrDefault()?.Directive is not { } lone ? parts
            : throw new TemplateException(lone.Opens
                ? $"{lone} has no {new Directive(lone.Kind)} after it"
                : $"{lone} has nothing before it that it belongs to");
    }

    private static List<Part> Parse(Node node)
    {
        if (node is not ElementNode element)
        {
            return [node.State.Get(Directive.Key) is { } directive ? new DirectivePart(directive) : new LeafPart(node)];
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        List<Part> parts = [.. element.Children.SelectMany(Parse)];
        if (IsPlain(element) && parts.TrueForAll(part => part is LeafPart leaf && IsPlain(leaf.Node)))
        {
            return [new LeafPart(element)];
        }

        return element switch
        {
            TableRowNode => AroundRow(element, parts),
            TableCellNode => AroundCell(element, Paired(parts)),
            _ => Divided(element, RepeatsWhole(element, parts) ?? Paired(parts)),
        };
    }

    /// <summary>
    /// A repeat that is all of a paragraph or item repeats that block, so its ends are left unpaired.
    /// </summary>
    private static List<Part>? RepeatsWhole(ElementNode element, List<Part> parts) =>
        !element.IsInline && Paired(parts).FindAll(part => !IsBlank(part)) is
            [SectionPart { Directive.Kind: DirectiveKind.Each } each] && element.IsTextBlock
            ? [.. each.Spread, new DirectivePart(new(DirectiveKind.Each))]
            : null;

    private static bool IsPlain(Node node) => node.State.IsEmpty && PropertyPlaceholders.Of(node).Count == 0;

    private static bool IsBlank(Part part) => part switch
    {
        LeafPart { Node: TextNode or LineBreakNode } leaf => string.IsNullOrWhiteSpace(leaf.Node.TextContent),
        _ => false,
    };

    private static bool IsEmptyCell(Part part) =>
        part
            is ElementPart { Parts: [] }
                or LeafPart { Node: ElementNode { Children: [ParagraphNode { Children: [] }] } };

    private static List<Part> Divided(ElementNode element, List<Part> parts)
    {
        if (!parts.Exists(part => part is DirectivePart))
        {
            return [new ElementPart(element, parts)];
        }

        var (result, stretch, continues) = (new List<Part>(), new List<Part>(), false);
        void EndStretch()
        {
            if (!stretch.TrueForAll(IsBlank))
            {
                result.Add(new ElementPart(element, stretch) { Continues = continues });
                continues = true;
            }

            stretch = [];
        }

        foreach (var part in parts)
        {
            if (part is DirectivePart)
            {
                EndStretch();
            }

            (part is DirectivePart ? result : stretch).Add(part);
        }

        EndStretch();

        // A paragraph that holds nothing but a directive goes, unless it starts a section.
        return continues || element.State.Get(SectionBreak.Key) is null
            ? result
            : [new ElementPart(element, []), .. result];
    }

    private static List<Part> AroundCell(ElementNode cell, List<Part> parts) =>
        [.. parts.OfType<DirectivePart>(), new ElementPart(cell, parts.FindAll(part => part is not DirectivePart))];

    private static List<Part> AroundRow(ElementNode row, List<Part> parts)
    {
        var (directives, cells) = (
            parts.OfType<DirectivePart>().ToList(),
            parts.FindAll(part => part is not DirectivePart));
        bool Ends(DirectivePart each) => each.Directive is { Opens: false, Kind: not DirectiveKind.Else };
        return directives.Count > 0 && cells.TrueForAll(IsEmptyCell)
            ? [.. directives]
            : [.. directives.Where(each => !Ends(each)), new ElementPart(row, cells), .. directives.Where(Ends)];
    }

    private static List<Part> Paired(List<Part> parts)
    {
        var (result, open) = (new List<Part>(), new Stack<SectionPart>());
        List<Part> Current() => open.TryPeek(out var section) ? section.Branches[^1].Body : result;
        foreach (var part in parts)
        {
            switch ((part as DirectivePart)?.Directive)
            {
                case { Opens: true } start:
                    open.Push(
                        open.Count < MaxSectionDepth
                            ? new SectionPart(start)
                            : throw new TemplateException(
                                $"directives nest deeper than {MaxSectionDepth} levels at {start}"));
                    break;
                case { Kind: DirectiveKind.Else } otherwise when open.TryPeek(out var section):
                    section.Branches.Add(section.Branches[^1].Start.Name is not null
                        ? (otherwise, [])
                        : throw new TemplateException($"{section.Directive} has {otherwise} after its {{{{else}}}}"));
                    break;
                case { } end when open.TryPop(out var section):
                    Current().Add(section.Directive.Kind == end.Kind
                        ? section
                        : throw new TemplateException($"{section.Directive} is ended by {end}"));
                    break;
                default:
                    Current().Add(part);
                    break;
            }
        }

        // What is still open is spread out again, to be paired a level up.
        result.AddRange(open.Reverse().SelectMany(section => section.Spread));
        return result;
    }
}
