using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Json;

/// <summary>Reads nodes from Lexical JSON in one pass. They come without keys and exactly as stored.</summary>
internal sealed class NodeReader(ReadOnlyMemory<byte> json, LoadOptions options)
{
    // Each level is a copy of the bytes of all inside it. What lies deeper is kept as it is stored.
    private const int MostStoryLevels = 4;

    private readonly Stack<FieldReader> _spareFields = new();
    private readonly OrderedDictionary<(string Type, string Field), int> _dropped = [];
    private readonly Stencils _stencils = new(json);

    // Where the reader's bytes begin: it is started afresh after the nodes that stencils have read.
    private int _skipped;
    private int _droppedCount;

    // Unknown nodes keep their bytes, which the caller may only have lent.
    private byte[]? _kept;

    /// <summary>One line for each kind of field that was not understood.</summary>
    public IEnumerable<string> Warnings => _dropped.Select(entry => string.Create(
        CultureInfo.InvariantCulture,
        $"the field \"{entry.Key.Field}\" of {entry.Value} \"{entry.Key.Type}\" node(s) "
        + $"is not valid Lexical and was left out"));

    /// <summary>Reads JSON that is one node.</summary>
    public static Node Parse(ReadOnlyMemory<byte> json, LoadOptions options)
    {
        var nodes = new NodeReader(json, options);
        var reader = nodes.Open();
        reader.Read();
        return nodes.ReadNode(ref reader);
    }

    /// <summary>Reads JSON that is one node, as one of the class of <paramref name="blank"/>.</summary>
    public static Node ParseAs(Node blank, JsonText json) => Parse(
        JsonMarshal.GetRawUtf8Value(json.Element).ToArray(),
        LoadOptions.Unlimited with { Schema = Schema.Of(blank) });

    public Utf8JsonReader Open() => new(json.Span, new JsonReaderOptions
    {
        // A node is an object in an array. The limit on nodes is met first, and has the better message.
        MaxDepth = (int)Math.Min(int.MaxValue, (options.MaxDepth * 2L) + 64),
    });

    /// <summary>The offset in the file of the token that the reader is on.</summary>
    public int StartOf(in Utf8JsonReader reader) => _skipped + (int)reader.TokenStartIndex;

    /// <summary>Reads the node whose first token the reader is on.</summary>
    public Node ReadNode(ref Utf8JsonReader reader, string? impliedType = null)
    {
        var start = StartOf(reader);
        return ReadNode(ref reader, depth: 1, impliedType, out var fault) ?? throw Refusal(fault ?? NotANode(start));
    }

    // Null when the value is not a node. That is a fault of the file unless an unknown node holds the value, and a
    // parent's type is not known until after its children.
    private Node? ReadNode(ref Utf8JsonReader reader, int depth, string? impliedType, out Fault? fault)
    {
        var start = StartOf(reader);
        fault = null;
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            reader.Skip();
            return null;
        }

        if (depth > options.MaxDepth || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw Refusal(new Fault(start, options.TooDeep));
        }

        var fields = _spareFields.TryPop(out var spare) ? spare : new FieldReader(ReadStory);
        NodeList? children = null;
        Range list = default, text = default;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var name = JsonStrings.Unescape(reader.ValueSpan);
            reader.Read();
            var (kind, from) = (reader.TokenType, StartOf(reader));
            if (name == "children" && kind != JsonTokenType.Null)
            {
                children = ReadChildren(ref reader, depth, out fault);
                if (children is not null)
                {
                    list = from..EndOf(reader);
                    continue;
                }
            }

            reader.Skip();
            fields.Add(name, kind, json[from..EndOf(reader)]);
            text = name == "text" && kind == JsonTokenType.String ? from..EndOf(reader) : text;
        }

        var droppedBefore = _droppedCount;
        var node = (fields.GetString("type") ?? impliedType) switch
        {
            null => null,
            var type when options.Schema.Blank(type) is not { } =>
                Unknown(type, fields, children, (_kept ??= json.ToArray()).AsMemory(start..EndOf(reader))),
            "root" when depth > 1 => throw Refusal(new Fault(start, "a root node stands inside another node")),
            var type => fault is null ? Known(options.Schema.Blank(type)!, fields, children) : null,
        };
        if (node is TableNode table && !options.Admits(table))
        {
            throw Refusal(new Fault(start, options.TooManyCells));
        }

        if (node is not null && _droppedCount == droppedBefore)
        {
            _stencils.Learn(node, start..EndOf(reader), node is TextNode ? text : list);
        }

        fields.Clear();
        _spareFields.Push(fields);
        return node;
    }

    private NodeList? ReadChildren(ref Utf8JsonReader reader, int depth, out Fault? fault)
    {
        fault = null;
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            fault = new Fault(StartOf(reader), "\"children\" is not an array");
            return null;
        }

        var children = new List<Node>();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            var start = StartOf(reader);
            if (ReadNode(ref reader, depth + 1, impliedType: null, out var inner) is { } child)
            {
                // Lexical's playground stores its pages as nodes. Here pages come from layout.
                children.AddRange(
                    child is UnknownElementNode { Type: "page" or "page-content" } page ? page.Children : [child]);
                ReadByStencils(ref reader, depth, children);
            }
            else
            {
                fault ??= inner ?? NotANode(start);
            }
        }

        return fault is null ? NodeList.Create(CollectionsMarshal.AsSpan(children)) : null;
    }

    private void ReadByStencils(ref Utf8JsonReader reader, int depth, List<Node> siblings)
    {
        if (depth + 2 <= options.MaxDepth && _stencils.ReadFollowing(EndOf(reader), siblings) is var end
            && end > EndOf(reader))
        {
            reader = new Utf8JsonReader(json.Span[end..], isFinalBlock: true, reader.CurrentState);
            _skipped = end;
        }
    }

    private int EndOf(in Utf8JsonReader reader) => _skipped + (int)reader.BytesConsumed;

    // Its limits are checked with those of the whole document.
    private RootNode? ReadStory(JsonElement holder)
    {
        try
        {
            var inner = LoadOptions.Unlimited with { Schema = options.Schema, StoryLevel = options.StoryLevel + 1 };
            return inner.StoryLevel > MostStoryLevels
                ? null
                : LexicalJson.Read(JsonMarshal.GetRawUtf8Value(holder).ToArray(), inner, []);
        }
        catch (DocumentFormatException)
        {
            return null;
        }
    }

    private Node Known(Node blank, FieldReader fields, NodeList? children)
    {
        var version = fields.GetInteger("version") ?? 1;
        if (version < blank.Version)
        {
            Migrate(blank, fields, version);
        }

        var node = SharedFields.Read(blank, fields, children ?? NodeList.Empty, options.Schema).ReadFields(fields);
        OrderedDictionary<string, JsonText>? unknown = null;
        foreach (var field in fields.All)
        {
            var isLaterVersion = version > blank.Version && field.Name == "version";
            if (isLaterVersion || (!field.IsKnown && !fields.Knows(field.Name)))
            {
                unknown ??= [];
                unknown[field.Name] = JsonText.Parse(field.Json.Span);
            }
            else if (!field.IsUsed && field.Kind != JsonTokenType.Null)
            {
                NoteDropped(blank, field.Name);
            }
        }

        if (children?.Count > 0 && node is not ElementNode)
        {
            NoteDropped(blank, "children");
        }

        return unknown is null
            ? node
            : NodeWriter.WithUnknown(node, unknown.Select(each => new UnknownSource.Field(each.Key, each.Value)));
    }

    private Node Unknown(string type, FieldReader fields, NodeList? children, ReadOnlyMemory<byte> stored)
    {
        var hasText = fields.Has("text", JsonTokenType.String);
        Node Create(UnknownSource source) => SharedFields.Read(
            children?.Count > 0 || (children is not null && !hasText) ? new UnknownElementNode(source)
            : hasText ? new UnknownTextNode(source)
            : new UnknownDecoratorNode(source),
            fields,
            children ?? NodeList.Empty,
            options.Schema);

        // A first reading shows which fields are understood.
        Create(new UnknownSource(type, stored, []));
        var kept = new List<UnknownSource.Field>();
        foreach (var field in fields.All)
        {
            if (!field.IsUsed && (field.Name, field.Kind) is not (("direction" or "children"), JsonTokenType.Null))
            {
                kept.Add(new UnknownSource.Field(field.Name, JsonText.Parse(field.Json.Span)));
            }
        }

        var source = new UnknownSource(type, stored, [.. kept]);
        return source.AsRead = Create(source);
    }

    private static void Migrate(Node blank, FieldReader fields, int version)
    {
        var stored = new JsonObject();
        foreach (var field in fields.All)
        {
            stored[field.Name] = JsonNode.Parse(field.Json.Span);
        }

        blank.Migrate(stored, version);
        stored.Remove("type");
        stored.Remove("version");
        fields.Clear();
        foreach (var (name, value) in stored)
        {
            var bytes = JsonMarshal.GetRawUtf8Value(JsonText.From(value).Element).ToArray();
            var reader = new Utf8JsonReader(bytes);
            reader.Read();
            fields.Add(name, reader.TokenType, bytes);
        }
    }

    private void NoteDropped(Node node, string field)
    {
        _dropped[(node.Type, field)] = _dropped.GetValueOrDefault((node.Type, field)) + 1;
        _droppedCount++;
    }

    private static Fault NotANode(int offset) => new(offset, "a node must be an object with a \"type\"");

    private DocumentFormatException Refusal(Fault fault) =>
        DocumentFormatException.At(json.Span, fault.Offset, fault.Cause);

    private sealed record Fault(int Offset, string Cause);
}
