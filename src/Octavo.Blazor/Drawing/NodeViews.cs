using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Blazor.Surface;
using Octavo.Layout;
using Octavo.Layout.Blocks;
using Octavo.Nodes;

namespace Octavo.Blazor.Drawing;

/// <summary>Puts the host's components over the visible nodes of their types.</summary>
internal sealed class NodeViews : ValueView<(Type Component, Editor Editor, NodeRef Place, Same<Node> Version)>
{
    public static RenderFragment? Of(EditingSurface surface, List<Page> pages) =>
        surface.Options.NodeViews is not { Count: > 0 } views ? null : builder =>
        {
            var layout = surface.Layout;
            var nodes = pages.SelectMany(page => page.Blocks.Where(layout.Owns))
                .Select(block => layout.Document.Find(block.Node.Key)?.Node)
                .OfType<Node>()
                .SelectMany(block => BlockTree.IsContainer(block) ? [block] : WithInlines(block))
                .Where(node => views.ContainsKey(node.Type))
                .Select(node => layout.Document.Find(node.Key)!)
                .Distinct();
            foreach (var node in nodes)
            {
                if (surface.BoxesOf(layout, node, pages) is [var box, ..])
                {
                    builder.OpenElement(0, "div");
                    builder.SetKey(node.Key);
                    builder.AddAttribute(1, "class", "octavo-node");
                    builder.AddAttribute(2, "style", Css.Of(box));
                    builder.OpenComponent<NodeViews>(3);
                    builder.AddComponentParameter(
                        4, nameof(Value), (views[node.Node.Type], surface.Editor, node, new Same<Node>(node.Node)));
                    builder.CloseComponent();
                    builder.CloseElement();
                }
            }
        };

    [UnconditionalSuppressMessage("Trimming", "IL2077", Justification = "An application's components are kept whole.")]
    protected override void Draw(RenderTreeBuilder builder)
    {
        builder.OpenComponent(0, Value.Component);
        builder.AddComponentParameter(1, nameof(NodeView.Node), Value.Place);
        builder.AddComponentParameter(2, nameof(NodeView.Editor), Value.Editor);
        builder.CloseComponent();
    }

    private static IEnumerable<Node> WithInlines(Node node) =>
        node is ElementNode element ? element.Children.SelectMany(WithInlines).Prepend(node) : [node];
}
