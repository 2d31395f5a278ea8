using System.Net;
using System.Text.RegularExpressions;
using Octavo.Blazor.Proofing;
using Octavo.Blazor.Tests.Chrome;
using Octavo.Blazor.Tests.Templates;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Suggesting;

namespace Octavo.Blazor.Tests.Suggesting;

public class SpellingTests
{
    private readonly Dictionary _dictionary = new();

    [Fact]
    public Task An_ignored_word_is_saved_with_the_document_and_undo_marks_it_again() => Hosted.RunAsync(
        Doc(P("zork and Zork"), P("zork’s zyx")),
        async host =>
        {
            using var checks = await CheckAsync(host);
            Assert.Equal(4, host.Marks.Length);

            host.Press("F8", "Alt+Shift+Enter");
            Assert.Equal(["misspelling"], host.Marks);
            var saved = new Suggestions();
            new Editor(saved).Open(Document.Parse(host.Context.Editor.Document.ToJson()));
            Assert.Equal(["zork"], saved.IgnoredWords);

            host.Press("Ctrl+Z");
            await checks.RunAsync(() => true);
            Assert.Equal(4, host.Marks.Length);
            host.Press("Ctrl+Y");
            Assert.Single(host.Marks);
        });

    [Fact]
    public Task A_word_that_is_ignored_in_a_footer_is_ignored_in_the_body_too() => Hosted.RunAsync(
        Doc(P("zork")),
        async host =>
        {
            host.Context.View.EditFooter();
            host.Type("zork");
            using var checks = await CheckAsync(host);
            Assert.Equal(2, host.Marks.Length);

            host.Press("F8", "Alt+Shift+Enter");
            await checks.RunAsync(() => true);

            Assert.Empty(host.Marks);
            Assert.Equal(["zork"], host.Context.Editor.Find<Suggestions>()!.IgnoredWords);
        });

    [Fact]
    public Task A_word_that_could_not_be_added_stays_marked_and_the_writer_is_told() => Hosted.RunAsync(
        Doc(P("zork zork")),
        async host =>
        {
            using var checks = await CheckAsync(host);
            host.Press("F8");

            _dictionary.IsOffline = true;
            await host.Context.RunAsync(SpellingReview.AddWord);
            Assert.Equal(2, host.Marks.Length);
            Assert.Contains("offline", host.Context.Notice);

            _dictionary.IsOffline = false;
            await host.Context.RunAsync(SpellingReview.AddWord);
            Assert.Empty(host.Marks);
            Assert.Equal(["zork"], await _dictionary.GetWordsAsync());
        });

    [Fact]
    public Task A_new_language_drops_what_was_found_in_the_old_even_out_of_sight() => Hosted.RunAsync(
        Doc([.. Enumerable.Range(0, 300).Select(_ => P("zork"))]),
        async host =>
        {
            using var checks = await CheckAsync(host);
            host.Scroll(5000);
            Assert.NotEmpty(host.Context.Editor.Find<Suggestions>()!.All);

            host.Context.Editor.Update(tx => TextLanguage.SetForAll(tx, "fr"));
            Assert.Empty(host.Context.Editor.Find<Suggestions>()!.All);

            _dictionary.Asked.Clear();
            await checks.RunAsync(() => true);
            Assert.Equal(["fr"], _dictionary.Asked.Distinct());
        });

    [Fact]
    public Task A_block_has_its_own_language_or_its_style_s_or_the_document_s() => Hosted.RunAsync(
        Doc(P("one"), P("two"), P("three")),
        async host =>
        {
            host.Context.Editor.Update(tx =>
            {
                tx.Root.SetState(TextDefaults.Key, new TextDefaults { Language = "en-GB" });
                tx.Root.SetState(ParagraphStyle.Key, [new("Cited") { Block = new() { Language = "fr" } }]);
                var blocks = tx.Root.Children.ToList();
                blocks[0].SetState(BlockFormat.Key, new BlockFormat { Language = "es" });
                blocks[1].SetState(ParagraphStyle.NameKey, "Cited");
            });
            using var checks = await CheckAsync(host);
            Assert.Equal(["es", "fr", "en-GB"], _dictionary.Asked);
            Assert.Contains("Español", WebUtility.HtmlDecode(host.Html));

            _dictionary.Asked.Clear();
            host.Context.Editor.Update(tx => TextLanguage.SetForAll(tx, "de"));
            await checks.RunAsync(() => true);
            Assert.Equal(["de", "de", "de"], _dictionary.Asked);
        });

    [Fact]
    public Task A_word_with_a_language_of_its_own_is_checked_in_that_one() => Hosted.RunAsync(
        Doc(P("zork and zyx")),
        async host =>
        {
            var editor = host.Context.Editor;
            using var checks = await CheckAsync(host);
            host.Press("F8");

            editor.Update(tx => tx.SetTextLanguage("fr"));
            Assert.Equal("fr", LanguageStatus.AtCaret(host.Context));
            Assert.Equal(["zyx"], editor.Find<Suggestions>()!.All.Select(each => each.Quote));

            _dictionary.Asked.Clear();
            await checks.RunAsync(() => true);
            Assert.Equal(["fr", null], _dictionary.Asked);
            Assert.Equal(["zork", "zyx"], editor.Find<Suggestions>()!.All.Select(each => each.Quote));

            editor.Update(tx => TextLanguage.SetForAll(tx, "de"));
            Assert.Single(((ElementNode)editor.Document.Root.Children[0]).Children);
        });

    private async Task<BackgroundChecks> CheckAsync(Hosted host)
    {
        host.Scroll(0);
        var checks = new BackgroundChecks(host.Context, [_dictionary], completion: null);
        await checks.RunAsync(() => true);
        return checks;
    }

    /// <summary>It lacks every word that starts with a z.</summary>
    private sealed class Dictionary : IPersonalSpelling
    {
        private readonly List<string> _words = [];

        public List<string?> Asked { get; } = [];

        public bool IsOffline { get; set; }

        public Task<IReadOnlyList<Suggestion>> SuggestAsync(
            string text, string? language, CancellationToken cancellation)
        {
            Asked.Add(language);
            var unknown = Regex.Matches(text, @"[zZ]\S+").Where(word => !_words.Contains(word.Value));
            return Task.FromResult<IReadOnlyList<Suggestion>>(
                [.. unknown.Select(word => new Suggestion(word.Index, word.Length, word.Value) { IsSpelling = true })]);
        }

        public Task<IReadOnlyList<string>> GetLanguagesAsync() => Task.FromResult<IReadOnlyList<string>>(["en-US"]);

        public Task<IReadOnlyList<string>> GetWordsAsync() => Task.FromResult<IReadOnlyList<string>>(_words);

        public Task AddWordAsync(string word)
        {
            _words.Add(IsOffline ? throw new HttpRequestException("offline") : word);
            return Task.CompletedTask;
        }

        public Task RemoveWordAsync(string word) => Task.FromResult(_words.Remove(word));
    }
}
