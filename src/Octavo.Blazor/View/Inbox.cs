namespace Octavo.Blazor.View;

/// <summary>
/// Handles the numbered messages of Bridge/link.ts once each and in order, however often a cut connection makes the
/// browser send them.
/// </summary>
internal sealed class Inbox
{
    private static readonly Task<string[]?> TooEarly = Task.FromResult<string[]?>(null);
    private static readonly Task<string[]?> Done = Task.FromResult<string[]?>([]);

    private int _lastNumber;
    private Task<string[]?> _lastAnswer = Done;

    /// <summary>Answers null if an earlier message is missing.</summary>
    public Task<string[]?> TakeAsync(int number, Func<Task<string[]?>> handle)
    {
        if (number == _lastNumber + 1)
        {
            _lastNumber = number;
            _lastAnswer = handle();
        }

        // Nothing follows a message whose answer matters until that answer has arrived, so only the last is kept.
        return number == _lastNumber ? _lastAnswer : number < _lastNumber ? Done : TooEarly;
    }
}
