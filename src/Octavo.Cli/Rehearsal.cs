using Octavo.Nodes;

namespace Octavo.Cli;

/// <summary>
/// Most of a short run is the loading of code and fonts. Printing a word to nowhere does that on a second core, while
/// the first reads the arguments and the input.
/// </summary>
internal static class Rehearsal
{
    public static void StartIfPrinting(string[] arguments)
    {
        if (Environment.ProcessorCount > 1
            && arguments is ["convert" or "merge", ..]
            && Array.Exists(arguments, argument => argument.EndsWith("pdf", StringComparison.OrdinalIgnoreCase)))
        {
            // What fails here fails again in earnest, and is reported then.
            _ = Task.Factory.StartNew(Print, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }

    private static void Print() =>
        new Document(new HeadingNode(1, "A"), new ParagraphNode("word")).SavePdf(Stream.Null);
}
