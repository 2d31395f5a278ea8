namespace Octavo.App.Service;

/// <summary>What a user may do with a document, as the service names it.</summary>
internal static class Roles
{
    public const string Viewer = "viewer";
    public const string Editor = "editor";
    public const string Owner = "owner";

    public static bool MayEdit(string role) => role != Viewer;

    /// <summary>Sharing and deleting, which an administrator may do too.</summary>
    public static bool MayManage(string role) => role is not (Viewer or Editor);
}
