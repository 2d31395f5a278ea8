using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Octavo.Json;
using Octavo.Nodes;

namespace Octavo.Operations;

/// <summary>
/// Stores an operation. A point is <c>[key, offset]</c>; nodes are Lexical JSON with their keys beside.
/// </summary>
internal static class OperationJson
{
    public static string Write(Operation operation)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, LexicalJson.WriterOptions))
        {
            json.WriteStartObject();
            WriteFields(json, operation);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    public static Operation Read(string text, Schema schema)
    {
        try
        {
            var json = JsonText.Parse(Encoding.UTF8.GetBytes(text)).Element;
            Point PointOf(string name) =>
                new(new NodeKey(json.GetProperty(name)[0].GetInt32()), json.GetProperty(name)[1].GetInt32());
            string TextOf(string name) => JsonStrings.Read(json.GetProperty(name));
            NodeList NodesOf(string name) => ReadNodes(json.GetProperty(name), schema);
            Node ShellOf(string name) => NodeContent.Emptied(NodesOf(name)[0]);

            return TextOf("op") switch
            {
                "text" => new ReplaceText(PointOf("at"), TextOf("removed"), TextOf("inserted")),
                "set" => new SetProperties(ShellOf("before"), ShellOf("after")),
                "insert" => new InsertNodes(PointOf("at"), NodesOf("content")),
                "remove" => new RemoveNodes(PointOf("at"), NodesOf("content")),
                "move" => new MoveNodes(PointOf("from"), json.GetProperty("count").GetInt32(), PointOf("to")),
                "split" => new SplitNode(PointOf("at"), PointOf("gap"), ShellOf("second")),
                "join" => new JoinNodes(PointOf("at"), PointOf("gap"), ShellOf("second")),
                var other => throw new JsonException($"There is no operation \"{other}\"."),
            };
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException
            or IndexOutOfRangeException or ArgumentOutOfRangeException)
        {
            throw new FormatException($"This is not a stored operation: {error.Message}", error);
        }
    }

    private static void WriteFields(Utf8JsonWriter json, Operation operation)
    {
        (string Name, object Value)[] fields = operation switch
        {
            ReplaceText op => [("op", "text"), ("at", op.At), ("removed", op.Removed), ("inserted", op.Inserted)],
            SetProperties op => [("op", "set"), ("before", op.Before), ("after", op.After)],
            InsertNodes op => [("op", "insert"), ("at", op.At), ("content", op.Nodes)],
            RemoveNodes op => [("op", "remove"), ("at", op.At), ("content", op.Nodes)],
            MoveNodes op => [("op", "move"), ("from", op.From), ("count", op.Count), ("to", op.To)],
            SplitNode op => [("op", "split"), ("at", op.At), ("gap", op.Gap), ("second", op.Second)],
            JoinNodes op => [("op", "join"), ("at", op.At), ("gap", op.Gap), ("second", op.Second)],
            _ => throw new ArgumentException("The set of operations is closed.", nameof(operation)),
        };
        foreach (var (name, value) in fields)
        {
            json.WritePropertyName(name);
            switch (value)
            {
                case string text:
                    JsonStrings.Write(json, text);
                    break;
                case int number:
                    json.WriteNumberValue(number);
                    break;
                case Point point:
                    WriteNumbers(json, [point.Key.Value, point.Offset]);
                    break;
                default:
                    WriteNodes(json, value as NodeList ?? [(Node)value]);
                    break;
            }
        }
    }

    private static void WriteNodes(Utf8JsonWriter json, NodeList nodes)
    {
        json.WriteStartObject();
        json.WriteBoolean("inline", nodes.Any(node => node.IsInline));
        json.WritePropertyName("keys");
        WriteNumbers(json, KeysOf(nodes));
        json.WriteStartArray("nodes");
        foreach (var node in nodes)
        {
            new NodeWriter(json).Write(node);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static NodeList ReadNodes(JsonElement json, Schema schema)
    {
        var nodes = json.GetProperty("nodes").EnumerateArray()
            .Select(
                node =>
                    NodeReader.Parse(JsonMarshal.GetRawUtf8Value(node).ToArray(), new LoadOptions { Schema = schema }));
        var keys = json.GetProperty("keys").EnumerateArray().Select(key => new NodeKey(key.GetInt32()));
        return [.. Adoption.Restore([.. nodes], json.GetProperty("inline").GetBoolean(), keys)];
    }

    private static IEnumerable<int> KeysOf(NodeList nodes) =>
        nodes.SelectMany(node => node.EveryNode(evenHidden: true)).Select(node => node.Key.Value);

    private static void WriteNumbers(Utf8JsonWriter json, IEnumerable<int> numbers)
    {
        json.WriteStartArray();
        foreach (var number in numbers)
        {
            json.WriteNumberValue(number);
        }

        json.WriteEndArray();
    }
}
