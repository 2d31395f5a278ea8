using System.Buffers;
using System.Text;
using System.Text.Json;
using Octavo.Blazor.Surface;
using Octavo.Conversion;
using Octavo.Editing;
using Octavo.Input;
using Octavo.Json;
using Octavo.Layout.Flow;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>What is on the clipboard, in the three forms that editors exchange. An absent one is empty.</summary>
/// <param name="Lexical">What Lexical keeps as <c>application/x-lexical-editor</c>.</param>
/// <param name="Html">A fragment, or a whole page from a word processor.</param>
/// <param name="Text">A line for each block.</param>
internal sealed record ClipboardContent(string Lexical, string Html, string Text)
{
    /// <summary>Null when nothing is selected.</summary>
    public static ClipboardContent? OfSelection(EditingSurface surface)
    {
        if (surface.Editor.Selection is not { } selection || selection is RangeSelection { IsCollapsed: true })
        {
            return null;
        }

        var part = surface.Editor.Document.Copy(selection);
        var shown = ShownText.OfPart(surface.Editor.Document, whole => whole.Copy(selection));
        var text = TextLines.Of(ShownText.WithMarkersAsText(shown, warn: null, isPlainText: true).Root);
        return new(ToLexical(part, surface.Options.ClipboardNamespace), shown.ToHtml(), text);
    }

    /// <summary>Reads the three forms as a JSON array.</summary>
    public static ClipboardContent Parse(byte[] json)
    {
        using var forms = JsonDocument.Parse(json);
        string At(int index) => JsonStrings.Read(forms.RootElement[index]);
        return new(At(0), At(1), At(2));
    }

    /// <summary>Pastes the richest form that can be read.</summary>
    public void PasteInto(EditingSurface surface)
    {
        var editor = surface.Editor;
        var losses = new List<string>();
        var lostPicture = false;
        var options = new LoadOptions
        {
            Schema = editor.Schema,
            OnWarning = losses.Add,
            PasteTarget = new PasteTarget(RoomForTables(surface), () => lostPicture = true),
        };
        string? fault = null;
        Document? Read(string source, Func<string, LoadOptions, Document> read)
        {
            try
            {
                var wantsText = !surface.IsRich && Text.Length > 0;
                return source.Length > 0 && !wantsText && read(source, options) is { Root.Children.Count: > 0 } content
                    ? content
                    : null;
            }
            catch (Exception error) when (error is DocumentFormatException or JsonException)
            {
                fault = error.Message;
                return null;
            }
        }

        var rich = Read(Lexical, FromLexical) ?? Read(Html, Document.FromHtml);
        if ((rich ?? AsCells(surface) ?? AsTyped(surface)) is { } content)
        {
            string[] tags = rich is null ? [UpdateTags.Paste, UpdateTags.PlainText] : [UpdateTags.Paste];
            ObjectKeys.LeaveForText(surface);
            editor.Update(tx => tx.Dispatch(Commands.Paste, content), tags);
            surface.RevealCaret();
        }

        // One notice shows at a time, so they are joined.
        var strings = surface.Options.Strings;
        string?[] notices =
        [
            fault is null ? null : ViewStrings.Fill(strings.ClipboardFailed, fault),
            lostPicture ? strings.PictureNotPasted : null,
            losses.Count == 0 ? null : ViewStrings.Fill(strings.PastedInPart, string.Join("; ", losses.Distinct())),
        ];
        if (string.Join(' ', notices.OfType<string>()) is { Length: > 0 } notice)
        {
            surface.Options.OnProblem?.Invoke(notice);
        }
    }

    private static NodeRef AtCaret(EditingSurface surface) => surface.Selected.Find(surface.Selected.Ends.Focus.Key);

    /// <summary>The width of the printed text at the caret. Cells that overwrite others bring no widths.</summary>
    private static double RoomForTables(EditingSurface surface)
    {
        if (!surface.IsReady || AtCaret(surface).Closest<TableCellNode>() is not null)
        {
            return double.MaxValue;
        }

        var block = AtCaret(surface).Ancestors.Prepend(AtCaret(surface)).LastOrDefault(node => node.Parent is not null);
        var sections = surface.Printed.Maker.Sections;
        var index = surface.Stories.OwnerInBody is null ? block?.Index ?? 0 : 0;
        return sections[sections.IndexAt(surface.Editor.Document, new Cut(index))].Page.ColumnWidth.Pixels;
    }

    /// <summary>In a table, text with tabs fills cells, and so do any lines when several cells are selected.</summary>
    private Document? AsCells(EditingSurface surface)
    {
        var caret = AtCaret(surface);
        var isInCell = caret.Closest<TableCellNode>() is not null && caret.TextBlock?.Node is not CodeNode;
        var hasCells = TabSeparatedText.HasColumns(Text)
            || (surface.Editor.Selection is TableSelection && Text.TrimEnd().Contains('\n'));
        return isInCell && hasCells && surface.IsRich && surface.Editor.Find<Behaviors.Tables>() is not null
            ? new Document(TabSeparatedText.ToTable(Text))
            : null;
    }

    private static string ToLexical(Document part, string name)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, LexicalJson.WriterOptions))
        {
            json.WriteStartObject();
            json.WriteString("namespace", name);
            json.WriteStartArray("nodes");
            var writer = new NodeWriter(json);
            foreach (var node in part.Root.Children)
            {
                writer.Write(node);
            }

            json.WriteEndArray();
            if (!part.Root.State.IsEmpty)
            {
                // It has the schemes and character styles that the nodes name.
                json.WritePropertyName("root");
                writer.Write(part.Root with { Children = NodeList.Empty });
            }

            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static Document FromLexical(string source, LoadOptions options)
    {
        using var json = JsonDocument.Parse(source, new JsonDocumentOptions { MaxDepth = JsonText.MaxDepth });
        if (json.RootElement is not { ValueKind: JsonValueKind.Object } copy
            || !copy.TryGetProperty("nodes", out var nodes))
        {
            return new Document();
        }

        var state = copy.TryGetProperty("root", out var root) && root.ValueKind == JsonValueKind.Object
            && root.TryGetProperty("$", out var own)
                ? $",\"$\":{own.GetRawText()}"
                : "";
        return Document.Parse("""{"root":{"children":""" + nodes.GetRawText() + state + "}}", options);
    }

    /// <summary>Plain text looks like what is typed at the caret, and leaves an empty heading a heading.</summary>
    private Document? AsTyped(EditingSurface surface)
    {
        var range = surface.Editor.Selection as RangeSelection;
        var look = new TextNode("", range?.Format ?? TextFormat.None) { Style = range?.Style ?? "" };
        var lines = TextLines.Paragraphs(Text).Cast<ElementNode>()
            .Select(line => line with { Children = [.. TextLines.Inlines(line.TextContent, look)] })
            .ToArray();
        if (surface.Selected.Find(surface.Selected.Ends.Focus.Key).TextBlock?.Node is HeadingNode heading)
        {
            lines[0] = new HeadingNode(heading.Level, [.. lines[0].Children]);
        }

        return Text.Length > 0 ? new Document(lines) : null;
    }
}
