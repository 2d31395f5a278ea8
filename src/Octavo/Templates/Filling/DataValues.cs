using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Octavo.Templates;

/// <summary>Looks into data of any shape: objects, dictionaries, JSON, and flat rows whose keys are paths.</summary>
internal static class DataValues
{
    // With what spreadsheets in other languages write for false.
    private static readonly string[] FalseWords =
        ["", "0", "false", "no", "n", "off", "falsch", "nein", "faux", "non", "falso", "não", "onwaar", "nee"];

    /// <summary>A key as it is compared: <c>First Name</c>, <c>first_name</c> and <c>firstName</c> are one.</summary>
    public static string Folded(string key) =>
        string.Concat(key.Normalize().Replace('[', '.').ToUpperInvariant().Where(each => !IsIgnoredInKeys(each)));

    public static bool TryFind(object? data, string path, out object? value)
    {
        (data, value) = (Plain(data), null);
        var members = MembersOf(data).ToList();
        var folded = Folded(path);
        var index = members.FindIndex(member => member.Key == path);
        index = index >= 0 ? index : members.FindIndex(member => Folded(member.Key) == folded);
        if (index >= 0)
        {
            value = Plain(members[index].Read());
            return true;
        }

        foreach (var (key, read) in members.Where(member =>
                folded.StartsWith($"{Folded(member.Key)}.", StringComparison.Ordinal)))
        {
            // All that lies below a null is empty, not missing.
            if (Plain(read()) is var inner
                && (inner is null || TryFind(inner, folded[(Folded(key).Length + 1)..], out value)))
            {
                return true;
            }
        }

        // In a flat row, customer.name and customer.town are the members of customer.
        var below = members.Where(member => Folded(member.Key).StartsWith($"{folded}.", StringComparison.Ordinal))
            .Select(member => KeyValuePair.Create(Folded(member.Key)[(folded.Length + 1)..], member.Read()))
            .ToList();
        value = below.Count > 0 ? new FlatRow(below) : null;
        return below.Count > 0;
    }

    /// <summary>The value, with JSON's strings, numbers, booleans and nulls as .NET's own.</summary>
    public static object? Plain(object? value) => value switch
    {
        DBNull => null,
        JsonNode node => Plain(JsonElement.Parse(node.ToJsonString())),
        JsonDocument json => Plain(json.RootElement),
        JsonElement json => json.ValueKind switch
        {
            JsonValueKind.Object => json,
            JsonValueKind.Array => json.EnumerateArray().Cast<object>().ToList(),
            JsonValueKind.String => Nodes.JsonStrings.Read(json),
            JsonValueKind.Number => json.TryGetDecimal(out var exact) ? exact : json.GetDouble(),
            JsonValueKind.True or JsonValueKind.False => json.GetBoolean(),
            _ => null,
        },
        _ => value,
    };

    public static bool IsScalar(object? value) => value is null or string or bool or char or IFormattable;

    public static bool IsTrue(object? value) => value switch
    {
        null => false,
        bool flag => flag,
        string text => !FalseWords.Contains(text.Trim(), StringComparer.OrdinalIgnoreCase) && text.Trim() != "[]"
            && !(decimal.TryParse(text.Replace(',', '.'), CultureInfo.InvariantCulture, out var number) && number == 0),
        FlatRow row => !row.IsBlank,
        IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture).Trim('0', '.').Length > 0,
        IEnumerable items => items.Cast<object?>().Any(),
        _ => true,
    };

    /// <exception cref="TemplateException">The value is not a list.</exception>
    public static List<object?> ItemsOf(object? value) => value switch
    {
        null => [],
        string text when string.IsNullOrWhiteSpace(text) => [],
        string text when text.TrimStart().StartsWith('[') => ItemsOf(Plain(ParseList(text))),
        FlatRow row => row.Items(),
        IEnumerable items and not (string or IDictionary) => [.. items.Cast<object?>()],
        _ => throw new TemplateException("the value is not a list"),
    };

    // Word processors change dashes and quotation marks as they are typed.
    private static bool IsIgnoredInKeys(char each) =>
        char.IsWhiteSpace(each) || "_-–—]'‘’\"“”\uFEFF\u200B".Contains(each);

    private static JsonElement ParseList(string text)
    {
        try
        {
            return JsonElement.Parse(text);
        }
        catch (JsonException)
        {
            throw new TemplateException("the value is not a list in JSON");
        }
    }

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The overload that takes any object warns.")]
    private static IEnumerable<(string Key, Func<object?> Read)> MembersOf(object? data)
    {
        static (string, Func<object?>) Given(string key, object? value) => (key, () => value);
        const BindingFlags Public = BindingFlags.Public | BindingFlags.Instance;
        return data switch
        {
            _ when IsScalar(data) => [],
            JsonElement json => json.EnumerateObject().Select(member => Given(member.Name, member.Value)),
            FlatRow row => row.Cells.Select(cell => Given(cell.Key, cell.Value)),
            IEnumerable<KeyValuePair<string, object?>> pairs => pairs.Select(pair => Given(pair.Key, pair.Value)),
            IDictionary pairs => pairs.Keys.Cast<object>().Select(key => Given($"{key}", pairs[key])),
            IEnumerable items => items.Cast<object?>().Select((item, index) => Given($"{index}", item)),
            _ =>
            [
                .. data!.GetType().GetProperties(Public)
                    .Where(property => property.GetMethod is { IsPublic: true } && property.GetIndexParameters() is [])
                    .Select(property => (property.Name, (Func<object?>)(() => property.GetValue(data)))),
                .. data.GetType().GetFields(Public).Select(each => Given(each.Name, each.GetValue(data))),
            ],
        };
    }

    /// <summary>Some cells of a flat row, with the start that their keys share taken off.</summary>
    private sealed record FlatRow(List<KeyValuePair<string, object?>> Cells)
    {
        public bool IsBlank => Cells.TrueForAll(cell => Plain(cell.Value) is null or "");

        /// <summary>
        /// Keys such as 1.price and 2.price make a list. A row has room for more items than most records need.
        /// </summary>
        public List<object?> Items() =>
            [
                .. Cells
                    .GroupBy(cell => cell.Key.Split('.')[0])
                    .OrderBy(item =>
                        int.TryParse(item.Key, CultureInfo.InvariantCulture, out var number)
                            ? number
                            : throw new TemplateException("the columns of a list need numbers, as in items.1.price"))
                    .Select(item => new FlatRow([
                        .. item.Select(cell =>
                            KeyValuePair.Create(cell.Key[item.Key.Length..].TrimStart('.'), cell.Value)),
                    ]))
                    .Where(item => !item.IsBlank)
                    .Select(item => item.Cells is [{ Key: "" } only] ? only.Value : item),
            ];
    }
}
