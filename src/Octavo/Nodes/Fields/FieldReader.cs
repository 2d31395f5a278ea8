using System.Buffers.Text;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace Octavo.Nodes;

/// <summary>
/// The fields of one stored node. Each getter gives null for a field that is absent or of another kind, which is
/// reported in a warning. A field that no getter asks for is kept as it is.
/// </summary>
public sealed class FieldReader
{
    private readonly List<Field> _fields = [];

    internal FieldReader(Func<JsonElement, RootNode?> readStory) => ReadStory = readStory;

    /// <summary>Reads a nested editor's state; null if it is malformed.</summary>
    internal Func<JsonElement, RootNode?> ReadStory { get; }

    internal ReadOnlySpan<Field> All => CollectionsMarshal.AsSpan(_fields);

    /// <summary>The text with its escapes resolved.</summary>
    public string? GetString(string name) => Find(name, JsonTokenType.String) is >= 0 and var index
        ? JsonStrings.Unescape(Use(index)[1..^1])
        : null;

    /// <summary>A finite number, which may stand in quotes.</summary>
    public double? GetNumber(string name) => GetNumber(name, double.MinValue, double.MaxValue);

    /// <summary>A number without its fraction; null too when it is outside the bounds, which are inclusive.</summary>
    public int? GetInteger(string name, int least = int.MinValue, int most = int.MaxValue) =>
        (int?)GetNumber(name, least, most);

    /// <summary>Only JSON's <c>true</c> and <c>false</c> count.</summary>
    public bool? GetBoolean(string name)
    {
        var index = Math.Max(Find(name, JsonTokenType.True), Find(name, JsonTokenType.False));
        return index < 0 ? null : Use(index)[0] == 't';
    }

    /// <summary>The field's value, whatever its kind.</summary>
    public JsonElement? GetJson(string name) =>
        Find(name) is >= 0 and var index ? JsonText.Parse(Use(index)).Element : null;

    /// <summary>The index of the field's value among <paramref name="choices"/>.</summary>
    internal int? GetChoice(string name, ReadOnlySpan<string> choices)
    {
        var index = Find(name, JsonTokenType.String);
        var choice = index < 0 ? -1 : choices.IndexOf(JsonStrings.Unescape(All[index].Json.Span[1..^1]));
        if (choice < 0)
        {
            return null;
        }

        Use(index);
        return choice;
    }

    internal ValueList<string>? GetStrings(string name) => GetArray(name, JsonValueKind.String, JsonStrings.Read);

    internal ValueList<double>? GetNumbers(string name) => GetArray(
        name, JsonValueKind.Number, item => item.TryGetDouble(out var number) && double.IsFinite(number) ? number : 0);

    internal bool Has(string name, JsonTokenType kind) => Find(name, kind) >= 0;

    /// <summary>Whether any field of that name was asked for. A file may have one twice.</summary>
    internal bool Knows(string name) =>
        name is "children" or "$" || _fields.Exists(field => field.IsKnown && field.Name == name);

    internal void Add(string name, JsonTokenType kind, ReadOnlyMemory<byte> json) =>
        _fields.Add(new Field(name, kind, json));

    internal void Clear() => _fields.Clear();

    private double? GetNumber(string name, double least, double most)
    {
        var index = Find(name);
        if (index < 0 || All[index].Kind is not (JsonTokenType.Number or JsonTokenType.String))
        {
            return null;
        }

        // Some writers quote their numbers.
        var digits = All[index].Json.Span.Trim((byte)'"');
        if (!Utf8Parser.TryParse(digits, out double number, out var length)
            || length < digits.Length
            || !(number >= least && number <= most))
        {
            return null;
        }

        Use(index);
        return number;
    }

    private ValueList<T>? GetArray<T>(string name, JsonValueKind itemKind, Func<JsonElement, T> convert)
    {
        var index = Find(name, JsonTokenType.StartArray);
        if (index < 0)
        {
            return null;
        }

        var items = JsonText.Parse(All[index].Json.Span).Element.EnumerateArray().ToArray();
        if (items.Any(item => item.ValueKind != itemKind))
        {
            return null;
        }

        Use(index);
        return [.. items.Select(convert)];
    }

    private int Find(string name, JsonTokenType kind) =>
        Find(name) is >= 0 and var index && All[index].Kind == kind ? index : -1;

    // Of two fields with one name the last counts, as in JavaScript.
    private int Find(string name)
    {
        var fields = All;
        var index = fields.Length - 1;
        while (index >= 0 && fields[index].Name != name)
        {
            index--;
        }

        if (index >= 0)
        {
            CollectionsMarshal.AsSpan(_fields)[index].IsKnown = true;
        }

        return index;
    }

    private ReadOnlySpan<byte> Use(int index)
    {
        ref var field = ref CollectionsMarshal.AsSpan(_fields)[index];
        field.IsUsed = true;
        return field.Json.Span;
    }

    internal record struct Field(string Name, JsonTokenType Kind, ReadOnlyMemory<byte> Json)
    {
        public bool IsUsed { get; set; }

        /// <summary>Whether it was asked for, though perhaps as another kind of value.</summary>
        public bool IsKnown { get; set; }
    }
}
