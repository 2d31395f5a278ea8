namespace Octavo;

/// <summary>Something that can be asked of an editor. The object is the command's identity.</summary>
/// <param name="name">What the history calls the updates that the command makes.</param>
public class Command<TPayload>(string name)
{
    /// <summary>What the history calls the edit. It need not be unique.</summary>
    public string Name { get; } = name;

    /// <summary>
    /// Whether the command still runs when the editor is not editable, as saving or selecting should.
    /// </summary>
    public bool RunsWhenReadOnly { get; init; }

    /// <summary>
    /// Whether it stands for a key that the writer presses, which text locked against rewrites allows.
    /// </summary>
    public bool IsTyping { get; init; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}

/// <summary>A command with no payload.</summary>
public sealed class Command(string name) : Command<ValueTuple>(name);

/// <summary>
/// Handlers run from <see cref="Critical"/> down to <see cref="Editor"/>, where the built-in ones are.
/// </summary>
public enum CommandPriority
{
    /// <summary>Last, with the built-in handlers.</summary>
    Editor,

    /// <summary>After the usual handlers, but before the built-in ones.</summary>
    Low,

    /// <summary>The default, which comes before the built-in handlers.</summary>
    Normal,

    /// <summary>Before the usual handlers.</summary>
    High,

    /// <summary>Before all others.</summary>
    Critical,
}
