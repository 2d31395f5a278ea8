using Octavo.Editing;
using Octavo.Operations;

namespace Octavo.Tests.Support;

internal static class Edits
{
    /// <summary>
    /// Opens a document whose text marks the selection: a bar for a caret, square brackets for a range.
    /// </summary>
    public static Editor OpenMarked(this Editor editor, params Node[] blocks) => editor.Open(tx =>
    {
        tx.Root.Splice(0, 0, blocks);
        var marks = new Dictionary<char, Func<Point>>();
        foreach (var node in All(tx.Root).Where(node => node.Node is TextNode))
        {
            for (int index; (index = node.TextContent.IndexOfAny(['|', '[', ']'])) >= 0;)
            {
                marks[node.TextContent[index]] = tx.Track(new Point(node.Key, index));
                node.SpliceText(index, 1, "");
            }

            if (node.Length == 0)
            {
                node.Remove();
            }
        }

        Point Mark(char mark) =>
            (marks.GetValueOrDefault('|') ?? marks.GetValueOrDefault(mark))?.Invoke() ?? tx.Root.Start;
        tx.Select(Mark('['), Mark(']'));
    });

    /// <summary>Types key by key, with Enter for a line end.</summary>
    public static Editor Type(this Editor editor, string text)
    {
        using var checking = editor.OnUpdate(AssertLaws);
        foreach (var letter in text.EnumerateRunes())
        {
            _ = letter.Value == '\n' ? editor.Press("Enter") : editor.Dispatch(Commands.InsertText, letter.ToString());
        }

        return editor;
    }

    /// <summary>Checks an edit's result, and the laws that every operation of it must keep.</summary>
    public static void AssertEdit(this Editor editor, Action<Transaction> edit, string expected)
    {
        using (editor.OnUpdate(AssertLaws))
        {
            editor.Update(edit);
        }

        Assert.Equal(expected, Picture.Of(editor));
    }

    /// <summary>Each operation inverts, survives JSON, and maps every point to one that exists.</summary>
    public static void AssertLaws(EditorUpdate update)
    {
        var before = update.Before;
        foreach (var operation in update.Operations)
        {
            var after = Apply(before, operation);
            AssertSame(before, Apply(after, operation.Invert()));
            AssertSame(after, Apply(before, Operation.Parse(operation.ToJson(), before.Schema)));
            foreach (var point in Points(before.RootRef))
            {
                var mapped = operation.Map(point);
                Assert.True(
                    (uint)mapped.Offset <= after.Find(mapped.Key)?.Length, $"{operation} maps {point} to {mapped}.");
            }

            before = after;
        }

        AssertSame(update.After, before);
    }

    public static void AssertSame(Document expected, Document actual)
    {
        Assert.Equal(Picture.Of(expected), Picture.Of(actual));
        Assert.Equal(expected, actual);
        Assert.Equal(All(expected.RootRef).Select(node => node.Key), All(actual.RootRef).Select(node => node.Key));
    }

    public static IEnumerable<NodeRef> All(NodeRef node) =>
        node.Stories.Concat(node.Children).SelectMany(All).Prepend(node);

    public static IEnumerable<Point> Points(NodeRef root) => All(root)
        .Where(node => node.Node is TextNode or ElementNode)
        .SelectMany(node => Enumerable.Range(0, node.Length + 1).Select(offset => new Point(node.Key, offset)));

    private static Document Apply(Document document, Operation operation) =>
        new(operation.Apply(document.Tree), document.Schema);
}
