using System.Text.RegularExpressions;

namespace Octavo.Docx.Tests.Audit;

/// <summary>Takes each kind of markup out of the files that have it, until the reading of one changes.</summary>
public class AuditTests
{
    [Fact]
    public void All_the_markup_of_real_files_is_shown_kept_warned_of_or_listed_as_idle()
    {
        var folder = Path.GetDirectoryName(Repository.CorpusFile("word/real/invoice-docx4j.docx"))!;
        var files = Directory.GetFiles(Path.Combine(folder, ".."), "*.docx", SearchOption.AllDirectories)
            .Select(path => new CorpusFile(path))
            .OrderBy(file => file.Size)
            .ToList();
        var idle = File.ReadLines(Repository.PathOf("tests/Octavo.Docx.Tests/Audit/idle.txt"))
            .Where(line => !line.StartsWith('#'))
            .SelectMany(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Select(pattern => Regex.Escape(pattern).Replace(@"\*", ".*"));
        var isIdle = new Regex($"^({string.Join('|', idle)})$");

        var kinds = files.SelectMany(file => file.Kinds.Select(kind => kind.Key)).Distinct().Order().ToList();
        var ofIdle = kinds.Where(kind => kind.Contains('/')).GroupBy(kind => kind.Split('/')[1])
            .Where(places => places.All(isIdle.IsMatch))
            .Select(places => places.Key)
            .ToHashSet();

        var unheeded = kinds.Where(kind => !isIdle.IsMatch(kind) && !ofIdle.Contains(kind.Split('@')[0]))
            .Where(kind => !Samples(files, kind).Any(file => file.DependsOn(kind)));

        Assert.Equal("", string.Join(' ', unheeded));
    }

    /// <summary>The smallest files that have a kind of markup, those with new values of it first.</summary>
    private static IEnumerable<CorpusFile> Samples(List<CorpusFile> files, string kind)
    {
        var seen = new HashSet<string>();
        bool IsNew(CorpusFile file)
        {
            var before = seen.Count;
            seen.UnionWith(file.Kinds[kind].Select(each => each.Value));
            return seen.Count > before;
        }

        return files.Where(file => file.Kinds.Contains(kind)).OrderByDescending(IsNew);
    }
}
