using Octavo.Blazor.Surface;
using Octavo.Nodes;
using Octavo.Templates;

namespace Octavo.Blazor.Templating;

/// <summary>What a template has at the caret.</summary>
internal static class TemplatePlaces
{
    extension(EditorContext context)
    {
        public IReadOnlyList<VariableDefinition> Definitions => context.Editor.Find<Variables>()!.Available;

        public MarkNode? AnchorAtCaret => Anchors.MarkAround(context.Look.Node)?.As<MarkNode>();

        /// <summary>The first token of a kind that the caret touches, or the one that is selected.</summary>
        public NodeRef? TokenAtCaret<T>(StateKey<T?> kind)
            where T : class
        {
            var node = context.Look.Node;
            var candidates = context.Active.Selection switch
            {
                RangeSelection { IsCollapsed: true } caret => node.LeavesBeside(caret.Focus),
                RangeSelection range when range.Anchor.Key == range.Focus.Key => [node],
                _ => [],
            };
            return candidates.FirstOrDefault(leaf => leaf.Node is TextNode && leaf.Node.State.Get(kind) is not null);
        }

        /// <summary>A key inside a repeat is defined under the name of its list.</summary>
        public VariableDefinition? DefinitionOf(Variable variable)
        {
            var defined = context.Definitions;
            VariableDefinition? Named(string? name) => defined.FirstOrDefault(each => each.Name == name);
            return Named(variable.Name)
                ?? Named(UsedKey.In(context.Editor.Document, defined).Find(key => key.Name == variable.Name)?.Path);
        }
    }
}
