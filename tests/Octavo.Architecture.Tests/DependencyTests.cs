namespace Octavo.Architecture.Tests;

public class DependencyTests
{
    /// <summary>What each project may build on, besides what those build on in turn.</summary>
    private static readonly Dictionary<string, string[]> Foundations = new()
    {
        ["Octavo"] = [],
        ["Octavo.Imaging"] = ["Octavo"],
        ["Octavo.Maths"] = ["Octavo"],
        ["Octavo.Layout"] = ["Octavo.Imaging", "Octavo.Maths"],
        ["Octavo.Fonts"] = ["Octavo.Layout"],
        ["Octavo.Fonts.Cjk"] = ["Octavo.Fonts"],
        ["Octavo.Fonts.Indic"] = ["Octavo.Fonts"],
        ["Octavo.Fonts.Web"] = ["Octavo.Blazor"],
        ["Octavo.Pdf"] = ["Octavo.Layout"],
        ["Octavo.Printing"] = ["Octavo.Fonts", "Octavo.Pdf"],
        ["Octavo.Html"] = ["Octavo.Layout"],
        ["Octavo.Markdown"] = ["Octavo.Html"],
        ["Octavo.Assist"] = ["Octavo.Layout"],
        ["Octavo.Docx"] = ["Octavo.Imaging"],
        ["Octavo.Formats"] = ["Octavo.Printing", "Octavo.Markdown", "Octavo.Docx"],
        ["Octavo.Server"] = ["Octavo.Formats"],
        ["Octavo.Blazor"] = ["Octavo.Html", "Octavo.Pdf"],
        ["Octavo.App"] = ["Octavo.Blazor", "Octavo.Markdown", "Octavo.Docx"],
        ["Octavo.Cli"] = ["Octavo.App", "Octavo.Assist", "Octavo.Server", "Octavo.Fonts.Cjk", "Octavo.Fonts.Indic"],
    };

    public static TheoryData<string> Projects => [.. SourceProject.All.Select(project => project.Name)];

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_refers_only_to_those_beneath_it(string name)
    {
        Assert.True(Foundations.ContainsKey(name), $"Give {name} its place in {nameof(Foundations)}.");
        Assert.Empty(new SourceProject(name).References.Except(Beneath(name)));
    }

    [Fact]
    public void The_core_needs_only_the_base_library() =>
        Assert.DoesNotContain("PackageReference", File.ReadAllText(Repository.PathOf("src/Octavo/Octavo.csproj")));

    [Theory]
    [MemberData(nameof(Projects))]
    public void References_between_folders_run_one_way(string name)
    {
        var cycle = new FolderGraph(name, [.. new SourceProject(name).Files]).FindCycle();

        Assert.True(cycle.Count == 0, $"Folders of {name} form a cycle: {string.Join("; ", cycle)}.");
    }

    [Fact]
    public void A_cycle_is_found_through_imports_and_enclosing_namespaces()
    {
        SourceFile[] files =
        [
            new("Root.cs", "using P.A;\npublic class Root(First first);"),
            new("A/First.cs", "using P.B;\ninternal sealed record First(Second Second);"),
            new("B/Second.cs", "public struct Second { Root _root; }"),
        ];

        Assert.Equal(
            ["Root.cs uses First", "A/First.cs uses Second", "B/Second.cs uses Root"],
            new FolderGraph("P", files).FindCycle());
    }

    [Fact]
    public void A_cycle_is_found_between_folders_that_share_a_namespace()
    {
        SourceFile[] files =
        [
            new("A/First.cs", "namespace P;\npublic record First(Second Second);"),
            new("B/Second.cs", "namespace P;\npublic record Second(First First);"),
        ];

        Assert.Equal(["A/First.cs uses Second", "B/Second.cs uses First"], new FolderGraph("P", files).FindCycle());
    }

    [Fact]
    public void Comments_strings_and_members_are_not_references()
    {
        SourceFile[] files =
        [
            new("Root.cs", "using P.A;\npublic class Root(First first);"),
            new("A/First.cs", "// Root\nclass First { string Root => \"Root\" + other.Root; }"),
        ];

        Assert.Empty(new FolderGraph("P", files).FindCycle());
    }

    private static IEnumerable<string> Beneath(string name) =>
        Foundations[name].SelectMany(foundation => Beneath(foundation).Append(foundation));
}
