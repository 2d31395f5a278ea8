namespace Octavo.Nodes;

/// <summary>What stands before the items of a list.</summary>
public enum ListType
{
    /// <summary>A count, written as <see cref="ListNode.Numbering"/> says.</summary>
    Number,

    /// <summary>A mark that changes with the list's depth.</summary>
    Bullet,

    /// <summary>A box that shows <see cref="ListItemNode.IsChecked"/>.</summary>
    Check,
}
