using Octavo.Suggesting;

namespace Octavo.Blazor.Proofing;

/// <summary>The writer's own dictionary, and the languages that one editor's providers can check.</summary>
internal sealed class SpellingReview : Extension
{
    private EditorContext _context = null!;
    private List<ISpellingProvider> _providers = [];

    /// <summary>Raised when the dictionary has changed, so that earlier answers no longer hold.</summary>
    public event Action? WordsChanged;

    public static EditorAction AddWord { get; } = new("add-word", "Add to dictionary", "plus")
    {
        Run = context => SuggestionReview.Of(context).AtCaret is { } pending
            ? Of(context).AddAsync(pending)
            : Task.CompletedTask,
        IsEnabled = context => SuggestionReview.Of(context).AtCaret is { } pending && Of(context).CanAdd(pending),
        Group = "suggestion",
    };

    public bool IsChecking => _providers.Count > 0;

    public IPersonalSpelling? Personal { get; private set; }

    protected internal override bool HoldsState => true;

    public static SpellingReview Of(EditorContext context) => context.Editor.Find<SpellingReview>()!;

    public void Attach(EditorContext context) => _context = context;

    public void Use(IEnumerable<ISpellingProvider> providers)
    {
        _providers = [.. providers];
        Personal = _providers.OfType<IPersonalSpelling>().FirstOrDefault();
        if (IsChecking)
        {
            _context.Refresh();
        }
    }

    public async Task<IReadOnlyList<string>> GetLanguagesAsync()
    {
        var lists = await Task.WhenAll(_providers.Select(provider => provider.GetLanguagesAsync()));
        return [.. lists.SelectMany(list => list).Distinct()];
    }

    public bool CanAdd(PendingSuggestion pending) =>
        Personal is not null && pending.Suggestion.IsSpelling && KnownWords.IsWord(pending.Quote);

    /// <summary>The marks stay until the word is stored, so that a failure cannot pass for success.</summary>
    public async Task AddAsync(PendingSuggestion pending)
    {
        var word = KnownWords.StemOf(pending.Quote);
        var focusing = _context.FocusAsync();
        if (await TryAsync(() => Personal!.AddWordAsync(word)) is { } problem)
        {
            _context.Notify(problem);
        }
        else
        {
            SuggestionReview.Of(_context).Suggestions.Unmark(word);
            WordsChanged?.Invoke();
        }

        await focusing;
    }

    public async Task RemoveAsync(string word)
    {
        await Personal!.RemoveWordAsync(word);
        WordsChanged?.Invoke();
    }

    /// <summary>A provider is the host's, and often remote. Returns what to tell the writer if it fails.</summary>
    public async Task<string?> TryAsync(Func<Task> call)
    {
        try
        {
            await call();
            return null;
        }
        catch (Exception error)
        {
            return _context.Strings.Format("Your dictionary could not be read or changed: {0}", error.Message);
        }
    }
}
