using Octavo.Json;
using Octavo.Nodes;

namespace Octavo.Operations;

/// <summary>Changes only those properties of an emptied node in which two other versions of it differ.</summary>
internal static class PropertyMerge
{
    public static Node Apply(Node current, Node before, Node after)
    {
        var state = current.State.Merge(before.State, after.State);
        var merged = WithoutState(current).Equals(WithoutState(before))
            ? after
            : MergeFields(WithoutState(current), WithoutState(before), WithoutState(after));

        // The caption may have been typed in since.
        if ((merged, current, before, after) is (ImageNode image, ImageNode now, ImageNode old, ImageNode wanted))
        {
            merged = image with { Caption = (Equals(old.Caption, wanted.Caption) ? now : wanted).Caption };
        }

        return merged with { State = state };
    }

    private static Node WithoutState(Node node) => node with { State = NodeState.Empty };

    // A type's own fields are known only in their stored form.
    private static Node MergeFields(Node current, Node before, Node after)
    {
        var blank = before.Type == after.Type ? current : after;
        var json = JsonMerge.Apply(JsonOf(current), JsonOf(before), JsonOf(after));
        var merged = blank is IUnknownNode ? after : NodeReader.ParseAs(blank, json);
        return (merged, current, before, after) switch
        {
            (TextNode text, TextNode now, TextNode old, TextNode wanted) => text with
            {
                Format = (now.Format & ~(old.Format ^ wanted.Format)) | (wanted.Format & ~old.Format),
                Style = MergeStyles(now.Style, old.Style, wanted.Style),
            },
            _ => merged,
        };
    }

    private static string MergeStyles(string current, string before, string after) => current == before
        ? after
        : InlineStyle.Parse(before).Concat(InlineStyle.Parse(after))
            .Select(declaration => declaration.Key)
            .Where(name => InlineStyle.Get(before, name) != InlineStyle.Get(after, name))
            .Aggregate(current, (style, name) => InlineStyle.Set(style, name, InlineStyle.Get(after, name)));

    private static JsonText JsonOf(Node node) => JsonText.Written(json => new NodeWriter(json).Write(node));
}
