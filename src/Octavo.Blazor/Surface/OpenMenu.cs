namespace Octavo.Blazor.Surface;

/// <summary>A list that is steered from the text, while the caret keeps the focus.</summary>
/// <param name="ListId">The id of the list's element.</param>
/// <param name="ActiveId">The id of the highlighted option.</param>
/// <param name="OnKey">
/// Is offered <c>ArrowUp</c>, <c>ArrowDown</c>, <c>ArrowLeft</c>, <c>ArrowRight</c>, <c>Enter</c>, <c>Tab</c> and
/// <c>Escape</c> before the editor, and returns whether it took the key.
/// </param>
internal sealed record OpenMenu(string ListId, string? ActiveId, Func<string, bool> OnKey);
