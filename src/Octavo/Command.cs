namespace Octavo;

/// <summary>Something that can be asked of an editor. The object is the command's identity.</summary>
/// <param name="name">What the history calls the updates that the command makes.</param>
public class Command<TPayload>(string name)
{
    public string Name { get; } = name;

    /// <summary>
    /// Whether the command still runs when the editor is not editable, as saving or selecting should.
    /// </summary>
    public bool RunsWhenReadOnly { get; init; }

    /// <summary>
    /// Whether it stands for a key that the writer presses, which text locked against rewrites allows.
    /// </summary>
    public bool IsTyping { get; init; }

    public override string ToString() => Name;
}

/// <summary>A command with no payload.</summary>
public sealed class Command(string name) : Command<ValueTuple>(name);

/// <summary>
/// Handlers run from <see cref="Critical"/> down to <see cref="Editor"/>, where the built-in ones are.
/// </summary>
public enum CommandPriority
{
    Editor,
    Low,
    Normal,
    High,
    Critical,
}
