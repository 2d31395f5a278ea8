using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Nodes;

namespace Octavo.Blazor.Drawing;

/// <summary>
/// The whole document as HTML that only screen readers see. An edit rewrites the blocks that it changed, so a reader
/// keeps its place in the others.
/// </summary>
internal sealed partial class FullTextView : ValueView<(Same<Document> Document, string Label)>
{
    private readonly ConditionalWeakTable<Node, string> _markup = [];

    protected override void Draw(RenderTreeBuilder builder)
    {
        var document = Value.Document.Value;
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "octavo-spoken");
        builder.AddAttribute(2, "role", "document");
        builder.AddAttribute(3, "aria-label", Value.Label);
        foreach (var block in document.Root.Children)
        {
            builder.OpenElement(4, "div");
            builder.SetKey(block.Key);
            builder.AddMarkupContent(5, _markup.GetValue(block, each => MarkupOf(each, document.Schema)));
            builder.CloseElement();
        }

        builder.CloseElement();
    }

    // Nothing unseen is fetched, takes a Tab, or claims an id of the host's page.
    private static string MarkupOf(Node block, Schema schema) =>
        Tag().Replace(
            new Document(new RootNode(block), schema).ToHtml(),
            tag => Unwanted().Replace(tag.Value, "").Replace("<a ", """<a tabindex="-1" """, StringComparison.Ordinal));

    [GeneratedRegex("""<\w+(?: [\w-]+(?:="[^"]*")?)+""")]
    private static partial Regex Tag();

    [GeneratedRegex(" (?:src|id|style)=\"[^\"]*\"")]
    private static partial Regex Unwanted();
}
