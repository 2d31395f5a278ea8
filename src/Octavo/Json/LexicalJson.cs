using System.Runtime.InteropServices;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Json;

/// <summary>Reads and writes a whole stored document: <c>{"root": …}</c>.</summary>
internal static class LexicalJson
{
    public static JsonWriterOptions WriterOptions => new()
    {
        // Letters of every script stay readable. The output is JSON, and is not escaped for use inside HTML.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        SkipValidation = true,
        MaxDepth = int.MaxValue,
    };

    public static RootNode Read(ReadOnlyMemory<byte> utf8, LoadOptions options, List<string> warnings)
    {
        if (utf8.Span.Trim(" \t\r\n"u8).IsEmpty)
        {
            throw DocumentFormatException.At(utf8.Span, 0, "the file is empty");
        }

        var nodes = new NodeReader(utf8, options);
        var reader = nodes.Open();
        var (start, noted) = (0, warnings.Count);
        RootNode? root;
        try
        {
            reader.Read();
            start = (int)reader.TokenStartIndex;
            root = FindRoot(ref reader, nodes, utf8.Span, warnings);
            reader.Read();
        }
        catch (JsonException error)
        {
            // Stencils skip what they know by sight, so that error has lost count of lines.
            throw SyntaxError(utf8.Span, FirstError(nodes.Open()) ?? error, options);
        }

        if (root is null)
        {
            warnings.RemoveRange(noted, warnings.Count - noted);
            return ReadLex4(utf8.Span, options, warnings) ?? throw DocumentFormatException.At(
                utf8.Span, start, "this JSON is not a Lexical document: it has no \"root\" node");
        }

        warnings.AddRange(nodes.Warnings);
        return WithoutOwnVersion(root, warnings);
    }

    public static void Write(RootNode root, Stream stream, bool hasAdditions = false)
    {
        using var json = new Utf8JsonWriter(stream, WriterOptions);
        json.WriteStartObject();
        json.WritePropertyName("root");
        new NodeWriter(json) { WritesFile = true, HasAdditions = hasAdditions }.Write(root);
        json.WriteEndObject();
    }

    private static RootNode? ReadLex4(ReadOnlySpan<byte> utf8, LoadOptions options, List<string> warnings)
    {
        try
        {
            var json = JsonNode.Parse(utf8, documentOptions: new JsonDocumentOptions { MaxDepth = JsonText.MaxDepth });
            return Lex4Document.Translate(json, warnings) is { } stored
                ? Read(JsonMarshal.GetRawUtf8Value(JsonText.From(stored).Element).ToArray(), options, warnings)
                : null;
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException or JsonException)
        {
            // JsonNode refuses repeated names and half a surrogate pair only when they are reached.
            throw new DocumentFormatException(
                $"this Lex4 document is not sound JSON: {FirstSentence(error.Message)}", error);
        }
    }

    // Lexical's playground and @lexical/file export the state inside {"editorState": …}.
    private static RootNode? FindRoot(
        ref Utf8JsonReader reader, NodeReader nodes, ReadOnlySpan<byte> utf8, List<string> warnings)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            reader.Skip();
            return null;
        }

        RootNode? root = null;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var name = JsonStrings.Unescape(reader.ValueSpan);
            reader.Read();
            var start = nodes.StartOf(reader);
            if (name == "root")
            {
                root = nodes.ReadNode(ref reader, impliedType: "root") as RootNode
                    ?? throw DocumentFormatException.At(utf8, start, "the \"root\" node is not of the type \"root\"");
            }
            else if (name == "editorState" && reader.CurrentDepth == 1)
            {
                root = FindRoot(ref reader, nodes, utf8, warnings) ?? root;
            }
            else
            {
                warnings.Add($"the field \"{name}\" beside the root is not part of the document and was left out");
                reader.Skip();
            }
        }

        return root;
    }

    // The writer adds this version whenever it is needed. A later one stays, with all that it may stand for.
    private static RootNode WithoutOwnVersion(RootNode root, List<string> warnings)
    {
        var version = root.State.Get(SharedFields.FormatVersionKey);
        if (version <= SharedFields.FormatVersion)
        {
            return root with { State = root.State.With(SharedFields.FormatVersionKey, 0) };
        }

        warnings.Add(FormattableString.Invariant(
            $"a newer Octavo wrote this file (format {version}); what this one does not know is kept but not shown"));
        return root;
    }

    private static JsonException? FirstError(Utf8JsonReader reader)
    {
        try
        {
            while (reader.Read())
            {
            }

            return null;
        }
        catch (JsonException error)
        {
            return error;
        }
    }

    private static DocumentFormatException SyntaxError(
        ReadOnlySpan<byte> utf8, JsonException error, LoadOptions options)
    {
        var offset = 0;
        for (var line = 0; line < error.LineNumber; line++)
        {
            offset += utf8[offset..].IndexOf((byte)'\n') + 1;
        }

        offset += (int)(error.BytePositionInLine ?? 0);
        var cause = utf8.TrimStart(" \t\r\n"u8)[0] is not ((byte)'{' or (byte)'[')
            ? "this is not JSON, so not a Lexical document"
            : LoadOptions.IsAboutDepth(error)
            ? options.ValuesTooDeep
            : IsCutShort(utf8)
            ? "the file ends in the middle of the document; it is cut short"
            : $"this is not valid JSON: {FirstSentence(error.Message)}";
        return DocumentFormatException.At(utf8, offset, cause);
    }

    /// <summary>Whether the text is the beginning of some valid JSON.</summary>
    private static bool IsCutShort(ReadOnlySpan<byte> utf8)
    {
        var state = new JsonReaderState(new JsonReaderOptions { MaxDepth = int.MaxValue });
        return FirstError(new Utf8JsonReader(utf8.TrimEnd("\r\n"u8), isFinalBlock: false, state)) is null;
    }

    private static string FirstSentence(string message) =>
        message.Split([" LineNumber:", " Change the reader"], StringSplitOptions.None)[0].TrimEnd('.');
}
