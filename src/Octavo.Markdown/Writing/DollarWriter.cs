using System.Text.RegularExpressions;
using Octavo.Nodes;

namespace Octavo.Markdown.Writing;

/// <summary>Writes an equation between dollar signs, on one line.</summary>
internal static partial class DollarWriter
{
    /// <summary>The equations that would run into what stands beside them. Null if the block has no equation.</summary>
    public static HashSet<NodeKey>? TouchingWordsIn(ElementNode block)
    {
        static bool Joins(char? edge) => edge is { } known && (char.IsAsciiLetterOrDigit(known) || known == '{');

        var leaves = block.Inlines().Where(node => node is not ElementNode).ToList();
        return !leaves.Exists(leaf => leaf is EquationNode) ? null :
        [
            .. leaves
                .Where((_, index) => Joins(leaves.ElementAtOrDefault(index - 1)?.TextContent.LastOrDefault())
                    || Joins(leaves.ElementAtOrDefault(index + 1)?.TextContent.FirstOrDefault()))
                .Select(leaf => leaf.Key),
        ];
    }

    /// <param name="equation">What is written.</param>
    /// <param name="touchesWord">Whether a letter or a digit stands right beside it.</param>
    /// <param name="isInCell">Whether a vertical bar would end a table's cell.</param>
    public static string Write(EquationNode equation, bool touchesWord, bool isInCell)
    {
        var latex = Special().Replace(equation.Latex.Trim(), match => match.Value switch
        {
            "|" when isInCell => @"\vert ",
            @"\|" when isInCell => @"\Vert ",
            "$" => @"\$",
            "`" => "‘",
            @"\" => @"\ {}",
            ['%', ..] => "",
            var other => other,
        });
        latex = latex.ReplaceLineEndings(" ").Trim() is { Length: > 0 } line ? line : "{}";

        // Text between plain signs could be taken for a price or a placeholder.
        return equation.IsDisplay ? $"$${latex}$${(touchesWord ? " " : "")}"
            : touchesWord || Ambiguous().IsMatch(latex) ? $"$`{latex}`$"
            : $"${latex}$";
    }

    [GeneratedRegex(@"\\.?|%.*|[|$`]")]
    private static partial Regex Special();

    [GeneratedRegex(@"^([0-9.,]+ [a-z]{2}|\{\{)")]
    private static partial Regex Ambiguous();
}
