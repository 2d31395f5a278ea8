using System.Diagnostics;
using Octavo.Blazor.Surface;
using Octavo.Suggesting;

namespace Octavo.Blazor.Proofing;

/// <summary>
/// Asks the providers once typing and scrolling have paused. A keystroke only notes the time. Each provider has a
/// queue of its own, so that a slow model does not hold up spelling.
/// </summary>
internal sealed class BackgroundChecks : IDisposable
{
    private static readonly TypingPause Pause = new(TimeSpan.FromMilliseconds(500), TimeSpan.MaxValue);

    private readonly EditorContext _context;
    private readonly List<BlockChecker> _checkers;
    private readonly ICompletionProvider? _completion;
    private readonly CancellationTokenSource _lifetime = new();
    private readonly IDisposable _updates;
    private readonly SpellingReview? _spelling;
    private CancellationTokenSource? _completing;
    private bool _wantsCompletion;
    private long _lastChange;
    private bool _isWaiting;

    public BackgroundChecks(
        EditorContext context, IEnumerable<ISuggestionProvider> providers, ICompletionProvider? completion)
    {
        (_context, _completion) = (context, completion);
        _checkers = context.Editor.Find<Suggestions>() is not null
            ? [.. providers.Select(provider => new BlockChecker(context.View.Surface, provider))]
            : [];
        _spelling = context.Editor.Find<SpellingReview>();
        _spelling?.Use(providers.OfType<ISpellingProvider>());
        _spelling?.WordsChanged += CheckSpellingAgain;
        _updates = context.Editor.OnUpdate(update => context.View.Surface.Post(() => Follow(update)));
        if (_checkers.Count > 0 || completion is not null)
        {
            context.View.Changed += Wake;
            Wake();
        }
    }

    /// <summary>What follows a pause.</summary>
    public Task RunAsync(Func<bool> isQuiet) =>
        Task.WhenAll([.. _checkers.Select(checker => checker.RunAsync(isQuiet, _lifetime.Token)), CompleteAsync()]);

    public void Dispose()
    {
        _context.View.Changed -= Wake;
        _spelling?.WordsChanged -= CheckSpellingAgain;
        _updates.Dispose();
        _lifetime.Cancel();
    }

    private void Follow(EditorUpdate update)
    {
        _wantsCompletion = _context.WasTyped;
        Interlocked.Exchange(ref _completing, null)?.Cancel();

        // The keys of another document mean other blocks, and a document's settings give its blocks their language.
        if (update.Tags.Contains(UpdateTags.Open) || TextLanguage.HaveSettingsChanged(update))
        {
            _checkers.ForEach(checker => checker.Forget());
        }
        else if (KnownWords.HaveIgnoredChanged(update))
        {
            CheckSpellingAgain();
        }
    }

    private void CheckSpellingAgain()
    {
        foreach (var checker in _checkers.Where(checker => checker.ChecksSpelling))
        {
            checker.Forget();
            Wake();
        }
    }

    private void Wake()
    {
        _lastChange = Stopwatch.GetTimestamp();
        if (!_isWaiting)
        {
            _isWaiting = true;
            _context.Start(WaitAndRunAsync);
        }
    }

    private async Task WaitAndRunAsync()
    {
        await Pause.WaitAsync(() => _lastChange);
        _isWaiting = false;
        await (_lifetime.IsCancellationRequested ? Task.CompletedTask : RunAsync(() => !_isWaiting));
    }

    private async Task CompleteAsync()
    {
        var view = _context.View;
        if (_completion is null || !_wantsCompletion || _context.IsReadOnly
            || !view.IsInBody || view.Menu is not null || view.Surface.ComposingLength > 0
            || view.Editor.Find<Completions>() is not { Text: null } completions)
        {
            return;
        }

        using var asking = CancellationTokenSource.CreateLinkedTokenSource(_lifetime.Token);
        (_wantsCompletion, _completing) = (false, asking);
        try
        {
            await completions.RequestAsync(_completion, asking.Token);
            if (completions.Text is { } text)
            {
                view.Announce(_context.Strings.Format("Tab adds: {0}", text));
            }
        }
        catch (Exception)
        {
            // Nobody asked for a completion, so nobody is told that there is none.
        }
        finally
        {
            Interlocked.CompareExchange(ref _completing, null, asking);
        }
    }
}
