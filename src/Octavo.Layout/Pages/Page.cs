using Octavo.Formatting;
using Octavo.Layout.Pages;

namespace Octavo.Layout;

/// <summary>One finished page, immutable. Positions are from its top left corner.</summary>
public sealed class Page
{
    internal Page()
    {
    }

    /// <summary>The page's place in the document, from 1.</summary>
    public required int Number { get; init; }

    /// <summary>The number that the page shows, in its section's numbering, such as "iv".</summary>
    public string Label { get; init; } = "";

    /// <summary>That of the paper as it is turned, margins included.</summary>
    public required Length Width { get; init; }

    /// <inheritdoc cref="Width"/>
    public required Length Height { get; init; }

    /// <summary>The lines in reading order, and then those of text boxes.</summary>
    public IReadOnlyList<PlacedLine> Lines { get; init; } = [];

    /// <summary>Those of <see cref="Lines"/> that are in no text box.</summary>
    internal IReadOnlyList<PlacedLine> FlowLines { get => field ?? Lines; init; }

    /// <summary>What is drawn apart from the flow, from the back to the front.</summary>
    internal IReadOnlyList<PlacedObject> Objects { get; init; } = [];

    /// <summary>Every block on the page, each before those inside it.</summary>
    internal IReadOnlyList<PlacedBlock> Blocks { get; init; } = [];

    /// <summary>What blocks draw behind their text: quote bars, shading and rules.</summary>
    internal IReadOnlyList<Fill> Fills { get; init; } = [];

    /// <summary>The lines and fills, divided among the blocks that draw them. The first is the paper's own.</summary>
    internal IReadOnlyList<Strip> Strips { get; init; } = [];

    /// <summary>Those of <see cref="Lines"/> that have images.</summary>
    internal IReadOnlyList<PlacedLine> LinesWithImages { get; init; } = [];

    /// <summary>The numbers beside lines, which are no part of the text.</summary>
    internal IReadOnlyList<PlacedLine> LineNumbers { get; init; } = [];

    /// <summary>What could not be set as asked on this page, each once.</summary>
    public IReadOnlyList<LayoutWarning> Warnings { get; init; } = [];
}
