using Microsoft.AspNetCore.Components;
using Octavo.Formatting;

namespace Octavo.Blazor;

public sealed partial class OctavoReader
{
    /// <summary>Giving another one opens it at its start.</summary>
    [Parameter]
    public Document? Document { get; set; }

    /// <summary>Shown if there is no <see cref="Document"/>, as a text file would be.</summary>
    [Parameter]
    public string? Text { get; set; }

    /// <summary>
    /// The font, size, line height, justification, hyphenation and break preference. What is null is the document's.
    /// </summary>
    [Parameter]
    public TextDefaults Typography { get; set; } = new();

    /// <summary>Opens each chapter with a drop cap of so many lines.</summary>
    [Parameter]
    public int? DropCapLines { get; set; }

    /// <summary>1 or 2. By default, two where there is room.</summary>
    [Parameter]
    public int? PagesPerView { get; set; }

    /// <summary>The pages stay as they are until the container's size differs by more CSS pixels than this.</summary>
    [Parameter]
    public double ResizeTolerance { get; set; } = 8;

    /// <summary>Gives the bytes of a picture that the document has only the address of.</summary>
    [Parameter]
    public Func<string, byte[]?>? Images { get; set; }

    /// <summary>Raised when the first page shown has another number.</summary>
    [Parameter]
    public EventCallback<ReaderController> OnPageChanged { get; set; }

    /// <summary>Takes the place of the bar under the pages.</summary>
    [Parameter]
    public RenderFragment<ReaderController>? Controls { get; set; }

    /// <summary>Wraps the pages, in place of the standard transition.</summary>
    [Parameter]
    public RenderFragment<ReaderSpread>? PagesTemplate { get; set; }
}
