namespace Octavo.Syntax;

/// <summary>As much of a language as colouring needs.</summary>
internal sealed record Grammar(string Names, string Keywords, string? LineComment = "//")
{
    private const string CKeywords =
        "break case const continue default do else enum for goto if return static struct switch void while";
    private const string ObjectKeywords = "catch class finally new private protected public this throw try";

    public (string Open, string Close)? BlockComment { get; init; } = ("/*", "*/");

    /// <summary>Longest first. A quote of one character, but for the backtick, ends with its line.</summary>
    public string[] Quotes { get; init; } = ["\"", "'"];

    public bool IgnoresCase { get; init; }

    public bool IsMarkup { get; init; }

    public static Grammar? Named(string? language) => language is null ? null : Array.Find(
        All, grammar => grammar.Names.Split(' ').Contains(language, StringComparer.OrdinalIgnoreCase));

    private static Grammar[] All { get; } =
    [
        new(
            "javascript js jsx typescript ts tsx",
            $"{CKeywords} {ObjectKeywords} as async await delete export extends from function implements import in "
            + "instanceof interface let null of readonly super type typeof undefined var yield")
        {
            Quotes = ["\"", "'", "`"],
        },
        new(
            "csharp cs c#",
            $"{CKeywords} {ObjectKeywords} abstract as async await base bool byte char decimal delegate double "
            + "event float foreach get in init int interface internal is lock long namespace null object operator "
            + "out override params partial readonly record ref required sealed set string typeof using var virtual "
            + "when where with yield")
        {
            Quotes = ["\"\"\"", "\"", "'"],
        },
        new(
            "java kotlin",
            $"{CKeywords} {ObjectKeywords} abstract boolean byte char double extends final float fun implements import "
            + "instanceof int interface long null package record super synchronized throws val var when"),
        new(
            "c cpp c++ clike objc",
            $"{CKeywords} {ObjectKeywords} auto bool char delete double extern float include inline int long namespace "
            + "nullptr short signed sizeof template typedef typename union unsigned using virtual volatile"),
        new(
            "go golang",
            "break case chan const continue default defer else for func go goto if import interface map nil "
            + "package range return select struct switch type var")
        {
            Quotes = ["\"", "'", "`"],
        },
        new(
            "rust rs",
            "as async await break const continue crate dyn else enum fn for if impl in let loop match mod move "
            + "mut pub ref return self static struct trait type unsafe use where while")
        {
            Quotes = ["\""],
        },
        new(
            "python py",
            "and as assert async await break class continue def del elif else except finally for from global if "
            + "import in is lambda None nonlocal not or pass raise return try while with yield",
            "#")
        {
            BlockComment = null,
            Quotes = ["\"\"\"", "'''", "\"", "'"],
        },
        new(
            "bash sh shell",
            "case do done elif else esac export fi for function if in local return then until while",
            "#")
        {
            BlockComment = null,
        },
        new(
            "sql",
            "all alter and as asc between by case create delete desc distinct drop else end exists from group "
            + "having in index inner insert into is join key left like limit not null on or order outer primary "
            + "right select set table then union update values when where with",
            "--")
        {
            IgnoresCase = true,
        },
        new("json", "null"),
        new("css", "important media import", LineComment: null),
        new("html xml svg markup", "", LineComment: null) { BlockComment = ("<!--", "-->"), IsMarkup = true },
    ];
}
