using System.Text;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Testing;

internal static class Shown
{
    /// <summary>The blocks as they read, with their numbers and the results of fields, divided by bars.</summary>
    public static string Of(Document document)
    {
        using var text = new MemoryStream();
        document.SaveText(text);
        return Encoding.UTF8.GetString(text.ToArray()).Replace("\n\n", "|");
    }

    /// <summary>Gives a block a level of the legal scheme: 1., 1.1, (a), (i).</summary>
    public static T Numbered<T>(this T block, int level)
        where T : ElementNode => block.With(BlockNumber.Key, new(NumberingScheme.Legal, level));
}
