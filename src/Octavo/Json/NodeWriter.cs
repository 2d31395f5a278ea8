using System.Text.Json;
using Octavo.Nodes;

namespace Octavo.Json;

/// <summary>Writes nodes in Lexical's full form, with the fields that Lexical derives from a node's place.</summary>
internal sealed class NodeWriter(Utf8JsonWriter json)
{
    private const int FlushBytes = 64 * 1024;

    private readonly FieldWriter _fields = new(json, story => WriteStory(json, story));

    /// <summary>Whether the root is a whole file's, which names the format version.</summary>
    public bool WritesFile { get; init; }

    /// <summary>Whether a node that was written has any of Octavo's additions.</summary>
    public bool HasAdditions { get; set; }

    public void Write(Node node) => Write(node, default);

    /// <summary>The node with those of the fields that its type does not write itself.</summary>
    public static Node WithUnknown(Node node, IEnumerable<UnknownSource.Field> fields)
    {
        using var nowhere = new Utf8JsonWriter(Stream.Null, LexicalJson.WriterOptions);
        var writer = new NodeWriter(nowhere);
        var own = new HashSet<string>();
        writer._fields.Written = own;
        writer.WriteFields(node, default);
        ValueList<UnknownSource.Field> kept =
            [.. fields.Where(field => field.Name == "version" || !own.Contains(field.Name))];
        return node with { UnknownFields = kept.Count > 0 ? kept : null };
    }

    private static void WriteStory(Utf8JsonWriter json, RootNode story) =>
        new NodeWriter(json) { WritesFile = true }.Write(story);

    private void WriteStory(RootNode story) => WriteStory(json, story);

    private void Write(Node node, ListPlace place)
    {
        HasAdditions |= node.State.HasOctavoAdditions;
        var source = (node as IUnknownNode)?.Source;
        if (source is not null && IsUnchanged(node, source))
        {
            json.WriteRawValue(source.Json.Span, skipInputValidation: true);
            return;
        }

        json.WriteStartObject();
        if (node is ElementNode element)
        {
            WriteChildren(element, place);
        }

        _fields.Kept = source?.Fields;
        var written = node.UnknownFields is null ? null : new HashSet<string>();
        _fields.Written = written;
        WriteFields(node, place);
        _fields.Kept = null;
        _fields.Written = null;
        foreach (var (name, value) in source?.Fields ?? Enumerable.Empty<UnknownSource.Field>())
        {
            _fields.Write(name, value.Element);
        }

        if (node.UnknownFields is { } unknown)
        {
            WriteUnknown(unknown, written!);
        }

        WriteState(node);
        json.WriteEndObject();
        if (json.BytesPending > FlushBytes)
        {
            json.Flush();
        }
    }

    // A decorator that was read as text has no fields that an edit could change.
    private static bool IsUnchanged(Node node, UnknownSource source) =>
        node.Equals(source.AsRead) || (node is DecoratorNode && source.AsRead is TextNode);

    private void WriteChildren(ElementNode parent, ListPlace place)
    {
        var list = parent as ListNode;
        place = list is not null ? new ListPlace(list, list.Start, place.List is null ? 0 : place.Depth + 1)
            : parent is ListItemNode ? place
            : default;
        json.WriteStartArray(FieldNames.Children);
        foreach (var child in parent.Children)
        {
            Write(child, place);
            if (list is not null && child is ListItemNode { NestedList: null })
            {
                place = place with { Number = place.Number + 1 };
            }
        }

        json.WriteEndArray();
    }

    private void WriteFields(Node node, ListPlace place)
    {
        if (node is TextNode text)
        {
            SharedFields.Write(text, _fields);
        }
        else if (node is ElementNode element)
        {
            SharedFields.Write(element, node is ListItemNode ? place.Depth : element.Indent, _fields);
        }

        if (node is ListItemNode item)
        {
            if (place.List?.ListType == ListType.Check || (place.List is null && item.IsChecked))
            {
                _fields.Write("checked", item.IsChecked);
            }

            _fields.Write("value", place.List is null ? 1 : place.Number);
        }

        node.WriteFields(_fields);
        _fields.Write(FieldNames.Type, node.Type);
        if (node is not IUnknownNode && node.UnknownFields?.Any(field => field.Name == "version") != true)
        {
            _fields.Write(FieldNames.Version, node.Version);
        }
    }

    // A type may write a field only once that has a value.
    private void WriteUnknown(ValueList<UnknownSource.Field> fields, HashSet<string> written)
    {
        foreach (var (name, value) in fields.Where(field => !written.Contains(field.Name)))
        {
            _fields.Write(name, value.Element);
        }
    }

    private void WriteState(Node node)
    {
        var state = node.State;
        if (WritesFile && node is RootNode && HasAdditions && state.Get(SharedFields.FormatVersionKey) == 0)
        {
            state = state.With(SharedFields.FormatVersionKey, SharedFields.FormatVersion);
        }

        if (!state.IsEmpty)
        {
            json.WritePropertyName("$");
            state.Write(json, WriteStory);
        }
    }

    private readonly record struct ListPlace(ListNode? List, int Number, int Depth);
}
