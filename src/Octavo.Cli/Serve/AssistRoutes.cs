using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.AI;
using Octavo.Assist;
using Octavo.Cli.Reporting;
using Octavo.Server.Library;
using Octavo.Server.Storage;
using Octavo.Suggesting;

namespace Octavo.Cli.Serve;

internal sealed record AssistRequest(string Text, string? Language);

/// <summary>Spelling and the language model, which run here and not in the browser, far from any keystroke.</summary>
internal static class AssistRoutes
{
    private const int LongestText = 100_000;

    public static void Map(RouteGroupBuilder api, SpellingProvider spelling)
    {
        api.MapPost(
            "assist/spelling",
            async (AssistRequest asked, Access access, Store store, CancellationToken cancellation) =>
            {
                var own = new KnownWords(await WordRoutes.WordsOf(access, store).ToListAsync(cancellation));
                return await spelling.SuggestAsync(TextOf(asked), asked.Language, own, cancellation);
            });
        api.MapGet("assist/languages", async () => new TextList(await spelling.GetLanguagesAsync()))
            .WithSummary("Lists the languages whose spelling is checked");
        WordRoutes.Map(api);
        api.MapPost("assist/proofreading", async (AssistRequest asked, HttpContext context) =>
            ModelOf(context) is { } model
                ? await model.SuggestAsync(TextOf(asked), asked.Language, context.RequestAborted)
                : Array.Empty<Suggestion>());
        api.MapPost("assist/completion", async (AssistRequest asked, HttpContext context) =>
            new
            {
                Text = ModelOf(context) is { } model
                    ? await model.CompleteAsync(TextOf(asked), context.RequestAborted)
                    : null,
            });
    }

    private static string TextOf(AssistRequest asked) => asked.Text?[..Math.Min(asked.Text.Length, LongestText)] ?? "";

    private static ChatProvider? ModelOf(HttpContext context) =>
        context.RequestServices.GetService<IChatClient>() is { } client
            ? new ChatProvider(client) { OnError = error => Report.Warning("the language model", error.Message) }
            : null;
}
