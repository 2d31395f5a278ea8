using System.Buffers;
using System.Text;
using Octavo.Input;
using Octavo.Json;
using Octavo.Nodes;
using Octavo.Output;

namespace Octavo;

/// <summary>
/// An immutable rich-text document, which any thread may read. An <see cref="Editor"/> makes new versions of it.
/// Documents are equal when their content is.
/// </summary>
public sealed class Document : IEquatable<Document>
{
    private const int MostPooledBytes = 4 * 1024 * 1024;

    /// <summary>Builds a document from blocks. Text outside a block is put in a paragraph.</summary>
    public Document(params ReadOnlySpan<Node> blocks)
        : this(blocks is [RootNode root] ? root : new RootNode(blocks), Schema.Standard)
    {
    }

    /// <summary>Builds a document whose nodes pass through the replacements of a schema.</summary>
    public Document(RootNode root, Schema schema)
        : this(Adoption.TreeOf(root, schema), schema)
    {
    }

    internal Document(NodeTree tree, Schema schema)
    {
        Tree = tree;
        Schema = schema;
    }

    /// <summary>The tree as values. <see cref="RootRef"/> also knows parents and siblings.</summary>
    public RootNode Root => Tree.Root;

    /// <summary>The plain text, with a blank line between blocks, as Lexical gives it.</summary>
    public string TextContent => Root.TextContent;

    /// <summary>The root, as a starting point for navigation.</summary>
    public NodeRef RootRef => Find(Root.Key)!;

    internal NodeTree Tree { get; }

    internal Schema Schema { get; }

    /// <summary>Reads a file of Lexical JSON.</summary>
    /// <exception cref="DocumentFormatException">The file is not a document, or is over a limit.</exception>
    public static Document Load(string path, LoadOptions? options = null)
    {
        using var stream = File.OpenRead(path);
        return Load(stream, options);
    }

    /// <inheritdoc cref="Load(string, LoadOptions?)"/>
    public static Document Load(Stream stream, LoadOptions? options = null)
    {
        options ??= new LoadOptions();
        var warnings = new List<string>();

        // Collecting a new array of a book's size can cost more than reading it.
        var size = stream.CanSeek ? stream.Length - stream.Position : 0;
        var room = size is > 0 and <= MostPooledBytes ? ArrayPool<byte>.Shared.Rent((int)size) : null;
        try
        {
            var bytes = TextInput.ReadBytes(stream, options, room);
            return Read(TextInput.ToUtf8(bytes, options, warnings), options, warnings);
        }
        finally
        {
            if (room is not null)
            {
                ArrayPool<byte>.Shared.Return(room, clearArray: true);
            }
        }
    }

    /// <summary>Reads a string of Lexical JSON.</summary>
    /// <exception cref="DocumentFormatException">The text is not a document, or is over a limit.</exception>
    public static Document Parse(string json, LoadOptions? options = null) =>
        Read(Encoding.UTF8.GetBytes(json.TrimStart('\uFEFF')), options ?? new LoadOptions(), []);

    /// <summary>Makes a paragraph of each line.</summary>
    public static Document FromText(string text) => new([.. TextLines.Paragraphs(text)]);

    /// <summary>The node with this key and its place in the tree, or null when the document has none.</summary>
    public NodeRef? Find(NodeKey key) => Tree.Find(key) is { } place ? new NodeRef(place, Tree, null) : null;

    /// <summary>Writes Lexical JSON. An existing file is replaced only once the new one is whole.</summary>
    public void Save(string path) => WholeFile.Write(path, Save);

    /// <summary>Writes Lexical JSON as UTF-8.</summary>
    public void Save(Stream stream) => LexicalJson.Write(Root, stream);

    /// <summary>Lexical JSON in its full form, as <see cref="Save(Stream)"/> writes it.</summary>
    public string ToJson()
    {
        using var stream = new MemoryStream();
        Save(stream);
        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length);
    }

    /// <inheritdoc/>
    public bool Equals(Document? other) => Root.Equals(other?.Root);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Document);

    /// <inheritdoc/>
    public override int GetHashCode() => Root.GetHashCode();

    private static Document Read(ReadOnlyMemory<byte> utf8, LoadOptions options, List<string> warnings)
    {
        var document = new Document(LexicalJson.Read(utf8, options, warnings), options.Schema);
        options.Check(document.Root);
        foreach (var warning in warnings)
        {
            options.OnWarning?.Invoke(warning);
        }

        return document;
    }
}
