namespace Octavo.Blazor;

/// <summary>An extension that also adds to what surrounds the pages.</summary>
public abstract class EditorExtension : Extension
{
    /// <summary>Called once for each editor, in the order of its extensions.</summary>
    protected internal abstract void Contribute(EditorParts parts);

    /// <summary>Called once for each editor, when its view is there.</summary>
    internal virtual void Attach(EditorContext context)
    {
    }
}
