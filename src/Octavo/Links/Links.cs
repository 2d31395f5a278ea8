using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Behaviors;

/// <summary>Linking and unlinking. Links never nest, and neighbours with one address are one link.</summary>
public sealed class Links : Extension
{
    /// <summary>Links the selection like the empty link given, or unlinks it with null.</summary>
    public static Command<LinkNode?> Toggle { get; } = new("Link");

    /// <summary>An address for which this is false is not linked, and the command is not taken.</summary>
    public Func<string, bool> IsAllowed { get; init; } = _ => true;

    /// <summary>The <c>rel</c> of a link that names none.</summary>
    public string? DefaultRel { get; init; } = "noreferrer";

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new RichText()];

    /// <inheritdoc/>
    protected internal override void Register(Editor editor)
    {
        editor.Handle(Toggle, Apply, CommandPriority.Editor);
        editor.Transform<LinkNode>(Normalize);
    }

    private static void Normalize(NodeRef link)
    {
        if (link.Parent?.Closest<LinkNode>() is not null)
        {
            link.Unwrap();
            return;
        }

        if (AreOne(link.PreviousSibling, link))
        {
            link = link.PreviousSibling!.JoinNext();
        }

        while (AreOne(link, link.NextSibling))
        {
            link.JoinNext();
        }
    }

    private static bool AreOne(NodeRef? first, NodeRef? second) =>
        (first?.Node, second?.Node) is (LinkNode left and not AutoLinkNode, LinkNode right)
        && left.Equals(
            right with { Children = left.Children, TextFormat = left.TextFormat, TextStyle = left.TextStyle });

    private bool Apply(Transaction tx, LinkNode? link)
    {
        if (link is null)
        {
            tx.RemoveLink();
        }
        else if (IsAllowed(link.Url))
        {
            tx.SetLink(link with { Rel = link.Rel ?? DefaultRel });
        }
        else
        {
            return false;
        }

        return true;
    }
}
