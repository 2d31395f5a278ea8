using System.Text.RegularExpressions;

namespace Manual;

/// <summary>Ties the manual to the examples in this project, which are compiled and run.</summary>
public partial class ManualTests
{
    private static readonly string Examples = Repository.PathOf("tests/Octavo.Manual.Tests/Examples");

    public static TheoryData<string> Pages =>
    [
        "README.md",
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}"),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_block_of_code_is_in_an_example(string page)
    {
        var examples = Directory.GetFiles(Examples, "*", SearchOption.AllDirectories)
            .Select(path => new Code(File.ReadAllText(path)))
            .ToList();

        foreach (Match block in Block().Matches(File.ReadAllText(Repository.PathOf(page))))
        {
            var code = block.Groups["code"].Value;
            Assert.True(examples.Exists(new Code(code).IsIn), $"No file in {Examples} has this, from {page}:\n{code}");
        }
    }

    [Theory]
    [InlineData("Run( 1,\n2);", true)]
    [InlineData("using Octavo;\n\nRun(1, 2);", true)]
    [InlineData("Run(1, 3);", false)]
    [InlineData("using Octavo.Nodes;\n\nRun(1, 2);", false)]
    [InlineData("using System.Text;\n\nRun(1, 2);", false)]
    public void A_block_must_match_in_all_but_white_space(string block, bool matches) =>
        Assert.Equal(matches, new Code(block).IsIn(new("using System.Text;\nusing Octavo;\n{ Run(1, 2); }")));

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_inside_the_checkout_leads_somewhere(string page)
    {
        var path = Repository.PathOf(page);
        foreach (Match link in Link().Matches(Block().Replace(File.ReadAllText(path), "")))
        {
            var (file, heading) = (link.Groups["file"].Value, link.Groups["heading"].Value);
            var target = file == "" ? path : Path.Combine(Path.GetDirectoryName(path)!, file);

            Assert.True(Path.Exists(target), $"{page} links to {file}, which is not there.");
            Assert.True(heading == "" || HeadingsOf(target).Contains(heading), $"{page}: no heading for {link}.");
        }
    }

    private static IEnumerable<string> HeadingsOf(string path) => File.ReadLines(path)
        .Where(line => line.StartsWith('#'))
        .Select(line => Punctuation().Replace(line, "").Trim().Replace(' ', '-').ToLowerInvariant());

    [GeneratedRegex(@"```(csharp|cs|c#|razor)\r?\n(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\]\((?<file>[\w./-]*)(#(?<heading>[\w-]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();
}
