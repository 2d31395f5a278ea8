using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using Octavo;
using Octavo.Nodes;

namespace EditorPage;

/// <summary>What wwwroot/harness.js needs of the editor. A path leads from the root to the measured blocks.</summary>
[SupportedOSPlatform("browser")]
internal static partial class Harness
{
    public static Host Host { get; set; } = null!;

    [JSExport]
    public static void Load(byte[] json) => Host.Show(Document.Load(new MemoryStream(json)));

    [JSExport]
    public static int PageCount() => Host.Editor.View.PageCount;

    [JSExport]
    public static Task PlaceCaret(int[] path, int index) => Host.Editor.View.RunAsync(editor => editor.Update(tx =>
    {
        var block = Follow(tx.Root, [.. path, index]);
        var (run, offset) = (block.FirstChild!, block.Node.TextContent.Length / 2);
        for (; offset > run.Node.TextContent.Length; run = run.NextSibling!)
        {
            offset -= run.Node.TextContent.Length;
        }

        tx.Select(new Point(run.Key, offset));
    }));

    [JSExport]
    public static string[] Texts(int[] path) =>
        [.. Follow(Host.Editor.Editor.Document.RootRef, path).Children.Select(block => block.Node.TextContent)];

    private static NodeRef Follow(NodeRef root, int[] path) =>
        path.Aggregate(root, (parent, index) => parent.Child(index)!);
}
