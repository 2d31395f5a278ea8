using Octavo.Nodes;

namespace Octavo;

/// <summary>A bundle of node types, commands, transforms, listeners and key bindings.</summary>
public abstract class Extension
{
    private bool _isTaken;

    /// <summary>
    /// Extensions that are registered before this one. An editor has one of each class: one that is passed to it wins
    /// over one that is named here.
    /// </summary>
    protected internal virtual IEnumerable<Extension> Dependencies => [];

    /// <summary>Whether the object keeps something about its editor. A second editor then refuses it.</summary>
    protected internal virtual bool HoldsState => false;

    /// <summary>Adds node types and replacements.</summary>
    protected internal virtual Schema Configure(Schema schema) => schema;

    /// <summary>Called once, when the editor is made. What is registered here lasts as long as the editor.</summary>
    protected internal virtual void Register(Editor editor)
    {
    }

    internal void RegisterOnce(Editor editor)
    {
        if (HoldsState && Interlocked.Exchange(ref _isTaken, true))
        {
            throw new InvalidOperationException(
                $"This {GetType().Name} belongs to another editor. Make a new one for each.");
        }

        Register(editor);
    }

    /// <summary>The extensions and all that they need, each after its dependencies.</summary>
    internal static List<Extension> InOrder(ReadOnlySpan<Extension> given)
    {
        var chosen = new OrderedDictionary<Type, Extension>();
        foreach (var extension in given)
        {
            chosen[extension.GetType()] = extension;
        }

        var ordered = new List<Extension>();
        var path = new List<Type>();
        void Visit(Extension extension)
        {
            var type = extension.GetType();
            if (path.Contains(type))
            {
                var cycle = path.SkipWhile(step => step != type).Append(type).Select(step => step.Name);
                throw new InvalidOperationException($"Extensions depend on each other: {string.Join(" → ", cycle)}.");
            }

            if (ordered.Exists(done => done.GetType() == type))
            {
                return;
            }

            extension = chosen.GetValueOrDefault(type, extension);
            path.Add(type);
            extension.Dependencies.ToList().ForEach(Visit);
            path.Remove(type);
            ordered.Add(extension);
        }

        chosen.Values.ToList().ForEach(Visit);
        return ordered;
    }
}
