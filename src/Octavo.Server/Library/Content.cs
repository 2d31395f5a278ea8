using Octavo.Analysis;

namespace Octavo.Server.Library;

/// <summary>Documents and their titles as they are stored.</summary>
internal static class Content
{
    private const int LongestTitle = 200;

    /// <summary>What has been stored opens even if the limits have been lowered since.</summary>
    public static LoadOptions Loading(OctavoOptions options) => new()
    {
        Schema = options.Loading.Schema,
        MaxFileBytes = long.MaxValue,
        MaxDepth = Math.Max(options.Loading.MaxDepth, new LoadOptions().MaxDepth),
        MaxTableCells = Math.Max(options.Loading.MaxTableCells, new LoadOptions().MaxTableCells),
    };

    public static string TitleOf(Document document, string? given) =>
        new[] { given, DocumentAnalysis.TitleOf(document), DocumentAnalysis.TextsOf(document.Root).FirstOrDefault() }
            .Select(title => Title(title ?? ""))
            .FirstOrDefault(title => title.Length > 0) ?? "Untitled";

    public static string Title(string text) => string.Concat(Plain(text).EnumerateRunes().Take(LongestTitle)).Trim();

    /// <summary>Without control characters or lone surrogates, some of which PostgreSQL cannot hold.</summary>
    public static string Plain(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => System.Text.Rune.IsControl(rune) ? new(' ') : rune));
}
