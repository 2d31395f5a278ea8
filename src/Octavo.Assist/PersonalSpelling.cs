using Octavo.Suggesting;

namespace Octavo.Assist;

/// <summary>Spelling for one writer, whose own words are kept in a file.</summary>
/// <param name="spelling">The dictionaries, which any number of writers can share.</param>
/// <param name="path">A text file with a word on each line. The first word that is added makes it.</param>
public sealed class PersonalSpelling(SpellingProvider spelling, string path) : IPersonalSpelling
{
    // A writer may have several editors open, each with an instance of its own.
    private static readonly Lock Files = new();

    /// <inheritdoc/>
    public Task<IReadOnlyList<Suggestion>> SuggestAsync(
        string text, string? language, CancellationToken cancellation) =>
        spelling.SuggestAsync(text, language, new KnownWords(Read()), cancellation);

    /// <inheritdoc/>
    public Task<IReadOnlyList<string>> GetLanguagesAsync() => spelling.GetLanguagesAsync();

    /// <inheritdoc/>
    public Task<IReadOnlyList<string>> GetWordsAsync() => Task.FromResult<IReadOnlyList<string>>(Read());

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">It is not one word.</exception>
    public Task AddWordAsync(string word) => KnownWords.IsWord(word)
        ? ChangeAsync(words => words.Union([word]))
        : throw new ArgumentException(KnownWords.NotAWord, nameof(word));

    /// <inheritdoc/>
    public Task RemoveWordAsync(string word) => ChangeAsync(words => words.Except([word]));

    private string[] Read()
    {
        lock (Files)
        {
            return File.Exists(path)
                ? [.. File.ReadLines(path).Select(line => line.Trim()).Where(line => line.Length > 0)]
                : [];
        }
    }

    private Task ChangeAsync(Func<string[], IEnumerable<string>> change)
    {
        lock (Files)
        {
            // Written beside it first, so that a full disk leaves the old words.
            var draft = $"{path}.new";
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            File.WriteAllLines(draft, change(Read()).Order(StringComparer.OrdinalIgnoreCase));
            File.Move(draft, path, overwrite: true);
        }

        return Task.CompletedTask;
    }
}
