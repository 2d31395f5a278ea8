using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Conversion;

/// <summary>Makes a document as it reads, for a format with no numbering, fields or character styles.</summary>
internal static class ShownText
{
    /// <summary>
    /// Markers stay beside their blocks, in <see cref="BlockNumber.Shown"/>. Plain text gets no lists or contents.
    /// </summary>
    public static Document Of(Document document, Action<string>? warn, bool isPlainText = false)
    {
        document = WithLinesByFontSize(document);
        if (!document.Root.EveryNode().Any(IsComputed) && !HasNumberedStyle(document))
        {
            return document;
        }

        document = FieldResults.WithMarkers(FieldResults.Updated(DocumentFacts.Of(document), warn));
        return isPlainText
            ? document
            : WithoutCharacterStyles(new Document(PlainLists.OfBullets(WithEntries(document)), document.Schema));
    }

    /// <summary>Text has the look of its character style as its own.</summary>
    public static Document WithoutCharacterStyles(Document document)
    {
        var sheet = StyleSheet.In(document.Root.State);
        return FieldResults.Mapped(document, node =>
            node is TextNode text && sheet.CharacterStyleOf(text) is { } style ? style.AppliedTo(text) : node);
    }

    /// <summary>The same, with each marker as the first text of its block.</summary>
    public static Document WithMarkersAsText(Document document, Action<string>? warn, bool isPlainText) =>
        FieldResults.Mapped(Of(WithoutHiddenText(document, warn), warn, isPlainText), node =>
        {
            if (node is ParagraphNode { Children: [] } && !isPlainText
                && node.State.Get(BlockFormat.Key).Borders?.Bottom is { Width.Emu: > 0 })
            {
                return new HorizontalRuleNode();
            }

            if (node is not ElementNode block || block.State.Get(BlockNumber.Key) is not { Shown: { } marker })
            {
                return node;
            }

            var format = block.State.Get(BlockFormat.Key) with { StartIndent = null, FirstLineIndent = null };
            Node[] lead = marker.Length > 0 ? [$"{marker} "] : [];
            return block.With(BlockFormat.Key, format) with { Children = [.. lead, .. block.Children] };
        });

    /// <summary>A selected part with the markers and results that it has in the whole.</summary>
    public static Document OfPart(Document document, Func<Document, Document> copy)
    {
        var part = copy(document);
        if (!HasNumberedStyle(document) && !part.Root.EveryNode().Any(IsComputed))
        {
            return part;
        }

        // New text would move the selection's offsets, so a result rides in its field until the part is cut out.
        var facts = DocumentFacts.Of(document);
        var whole = FieldResults.Mapped(FieldResults.WithMarkers(document), node =>
            node is TextNode token && token.State.Get(ComputedField.Key) is not null
                ? token.With(ComputedField.Key, new(facts.ResultOf(token) ?? token.Text))
                : node);
        return FieldResults.Mapped(copy(whole), node => node switch
        {
            TextNode token when token.State.Get(ComputedField.Key) is { } field =>
                token.AsPlainText() with { Text = field.Instruction },
            _ => node.State.Get(Contents.Key) is null ? node : node.With(Contents.Key, null),
        });
    }

    private static Document WithoutHiddenText(Document document, Action<string>? warn)
    {
        if (!document.Root.EveryNode().Any(HiddenText.Is))
        {
            return document;
        }

        warn?.Invoke("hidden text was left out");
        var root = document.Root.MapEveryNode(node => node is ElementNode parent && parent.Children.Any(HiddenText.Is)
            ? parent with { Children = [.. parent.Children.Where(child => !HiddenText.Is(child))] }
            : node);
        return new Document((RootNode)root, document.Schema);
    }

    /// <summary>Other formats measure a line's height by the font size, and not by the font's own line.</summary>
    private static Document WithLinesByFontSize(Document document)
    {
        if (document.Root.State.Get(WordRules.Key) is null)
        {
            return document;
        }

        var body = document.Root.State.Get(TextDefaults.Key);
        var single = FontLine.HeightOf(body.FontFamily);
        double? Scaled(double? lines) => lines is { } count ? Math.Round(count * single, 2) : null;

        body = body with { LineHeight = Scaled(body.LineHeight) };
        return FieldResults.Mapped(document, node =>
            node.Key == document.Root.Key ? node.With(TextDefaults.Key, body)
            : node.State.Get(BlockFormat.Key) is { LineHeight: { } lines } format
                ? node.With(BlockFormat.Key, format with { LineHeight = Scaled(lines) })
            : node);
    }

    private static bool HasNumberedStyle(Document document) =>
        document.Root.State.Get(ParagraphStyle.Key).Any(style => style.Number is not null);

    private static bool IsComputed(Node node) => node.State is { HasOctavoAdditions: true } state
        && (state.Get(BlockNumber.Key) ?? state.Get(ComputedField.Key) ?? state.Get(Contents.Key)
            ?? (object?)state.Get(CharacterStyle.NameKey)) is not null;

    /// <summary>Puts a line for each entry after the title of the contents, with a link to its block.</summary>
    private static Document WithEntries(Document document)
    {
        var facts = DocumentFacts.Of(document);
        var tables = facts.Tally.All.Count(block => block.Milestone.HasContents);
        if (tables == 0 || Contents.RefusalOf(tables, facts.Tally.All.Count) is not null)
        {
            return document;
        }

        var taken = Bookmarks.AllIn(document.Root);
        var names = new Dictionary<NodeKey, string>();
        Node Line(ContentsEntry entry, Contents contents)
        {
            if (!names.TryGetValue(entry.Key, out var name))
            {
                names[entry.Key] = name = facts.Tally.Of(entry.Key)!.Milestone.Bookmarks is [var own, ..]
                    ? own
                    : Bookmarks.FreeName("_Toc", taken);
            }

            var link = new LinkNode($"#{name}", $"{entry.Number} {entry.Text}".TrimStart());
            return new ParagraphNode(link) { Indent = entry.Level - 1 }
                .With(ParagraphStyle.NameKey, contents.StyleAt(entry.Level));
        }

        IEnumerable<Node> WithLines(Node block) => block.State.Get(Contents.Key) is { } contents
            ? [block, .. facts.EntriesOf(contents).Select(entry => Line(entry, contents))]
            : [block];

        var root = document.Root.MapEveryNode(node =>
            node is ElementNode { IsTextBlock: false, IsInline: false } container
            && container.Children.Any(child => child.State.Get(Contents.Key) is not null)
                ? container with { Children = [.. container.Children.SelectMany(WithLines)] }
                : node);
        root = root.MapEveryNode(node => names.TryGetValue(node.Key, out var name) ? node.WithBookmark(name) : node);
        return new Document((RootNode)root, document.Schema);
    }
}
