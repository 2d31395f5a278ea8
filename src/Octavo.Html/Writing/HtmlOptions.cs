namespace Octavo;

/// <summary>How HTML is written.</summary>
public sealed record HtmlOptions
{
    /// <summary>
    /// Class names for what is written, by tag (<c>p</c>, <c>h1</c>, <c>ul</c>, <c>td</c>, <c>strong</c>…) or by
    /// role: <c>checklist</c>, <c>hashtag</c>, <c>mention</c>, <c>variable</c>, <c>header</c>, <c>footer</c>,
    /// <c>footnotes</c> and, in paged HTML, <c>page</c>, <c>page-number</c> and <c>continued</c>.
    /// </summary>
    public IReadOnlyDictionary<string, string> Theme { get; init; } = new Dictionary<string, string>();

    /// <summary>Hears what the HTML leaves out.</summary>
    public Action<string>? OnWarning { get; init; }
}
