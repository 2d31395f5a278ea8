using System.Collections.Concurrent;

namespace Octavo;

/// <summary>The command handlers of one editor.</summary>
internal sealed class CommandSet
{
    private readonly ConcurrentDictionary<object, Registry<Handler>> _handlers = new();

    public IDisposable Add<TPayload>(
        Command<TPayload> command, Func<Transaction, TPayload, bool> handle, CommandPriority priority) =>
        _handlers.GetOrAdd(command, _ => new Registry<Handler>()).Add(new Handler(priority, handle));

    public bool Run<TPayload>(Transaction tx, Command<TPayload> command, TPayload payload)
    {
        if (!(tx.Editor.IsEditable || command.RunsWhenReadOnly) || !_handlers.TryGetValue(command, out var registry))
        {
            return false;
        }

        var handlers = registry.Items;
        for (var priority = CommandPriority.Critical; priority >= CommandPriority.Editor; priority--)
        {
            foreach (var handler in handlers)
            {
                if (handler.Priority == priority && ((Func<Transaction, TPayload, bool>)handler.Handle)(tx, payload))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private sealed record Handler(CommandPriority Priority, Delegate Handle);
}
