using System.Reflection;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Components;

namespace Octavo.Compatibility.Tests;

/// <summary>
/// The build fails unless a library has every member of its <c>PublicAPI.Shipped.txt</c>. These tests keep those lists
/// from being changed, and guard what they do not tell.
/// </summary>
public class PublicApiTests
{
    private const BindingFlags Own =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    private static readonly string[][] Libraries =
        [.. Release.LinesOf("libraries.txt").Select(line => line.Split(' '))];

    private static IEnumerable<Type> Types => Libraries.SelectMany(each => Assembly.Load(each[0]).GetExportedTypes());

    [Fact]
    public void No_shipped_member_is_changed_or_removed() => Assert.All(Libraries, library =>
    {
        var shipped = File.ReadLines(Repository.PathOf($"src/{library[0]}/PublicAPI.Shipped.txt"));
        var first = string.Join('\n', shipped.Take(int.Parse(library[1], null)));

        Assert.Equal(library[2], Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(first))));
        Assert.All(
            Directory.GetFiles(Repository.PathOf($"src/{library[0]}"), "PublicAPI.*.txt"),
            list => Assert.DoesNotContain("*REMOVED*", File.ReadAllText(list)));
    });

    [Fact]
    public void Every_type_keeps_its_kind_its_ancestors_and_its_parameters()
    {
        var facts = Types.SelectMany(FactsOf).Concat(Types.SelectMany(DemandsOf));

        Assert.Empty(Release.LinesOf("types.txt").Except(facts));
    }

    [Fact]
    public void No_type_demands_more_of_those_who_make_or_extend_it()
    {
        var facts = Release.LinesOf("types.txt");
        var shipped = facts.Select(fact => fact.Split(' ')[0]).ToHashSet();

        Assert.Empty(Types.Where(type => shipped.Contains($"{type}")).SelectMany(DemandsOf).Except(facts));
    }

    private static IEnumerable<string> FactsOf(Type type)
    {
        var kind = type switch
        {
            { IsValueType: true } => "value",
            { IsInterface: true } => "interface",
            _ => "class",
        };
        var parameters = type.GetProperties().Where(property => property.IsDefined(typeof(ParameterAttribute)));
        string[] facts =
        [
            kind,
            .. type.IsSealed ? [] : new[] { "unsealed" },
            .. type.IsAbstract ? [] : new[] { "concrete" },
            .. AncestorsOf(type).Select(ancestor => $"is {ancestor}"),
            .. parameters.Select(parameter => $"takes {parameter.Name}"),
        ];
        return facts.Select(fact => $"{type} {fact}");
    }

    private static IEnumerable<Type> AncestorsOf(Type type)
    {
        var bases = new List<Type>();
        for (var each = type.BaseType; each is not null && each != typeof(object); each = each.BaseType)
        {
            bases.Add(each);
        }

        return type.IsEnum ? [] : bases.Concat(type.GetInterfaces()).Where(ancestor => ancestor.IsVisible);
    }

    private static IEnumerable<string> DemandsOf(Type type)
    {
        var isExtensible = type.IsInterface
            || type.GetConstructors(Own).Any(made => made.IsPublic || made.IsFamily || made.IsFamilyOrAssembly);
        var overrides = type.GetMethods(Own).Where(method => isExtensible && method.IsAbstract);
        var values = type.GetMembers(Own).Where(member =>
            member.IsDefined(typeof(EditorRequiredAttribute))
            || (member is not Type && member.IsDefined(typeof(RequiredMemberAttribute))));
        return overrides.Concat(values).Select(member => $"{type} demands {member}");
    }
}
