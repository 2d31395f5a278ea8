using Microsoft.AspNetCore.Components;

namespace Octavo.Blazor;

/// <summary>The pages that a reader shows, for a template that wraps them in a transition.</summary>
/// <param name="PageNumber">The first of them. As a <c>@key</c>, it restarts a CSS animation at every turn.</param>
/// <param name="Direction">As <see cref="ReaderController.Direction"/>.</param>
/// <param name="Content">The pages. It may be kept, to show the old ones while they leave.</param>
public sealed record ReaderSpread(int PageNumber, int Direction, RenderFragment Content);
