using Octavo.Nodes;
using Octavo.Templates;

namespace Octavo.Conversion;

/// <summary>The last step of reading another format.</summary>
internal static class Imports
{
    /// <summary>A document or story with its placeholders found, which can be saved and loaded again.</summary>
    /// <exception cref="DocumentFormatException">The nodes are over a limit, although their markup was not.</exception>
    public static Document DocumentOf(RootNode root, LoadOptions options)
    {
        var document = Placeholders.Recognize(new Document(root, options.Schema));
        var cells = 0L;
        options.Check(document.Root, table => options.CheckParagraphs(cells += new TableGrid(table).CountInRows()));
        return document;
    }
}
