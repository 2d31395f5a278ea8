using System.Runtime.InteropServices;
using Octavo.Blazor.Surface;
using Octavo.Layout.Itemising;
using Octavo.Layout.Pages;
using Octavo.Nodes;
using Octavo.Templates;

namespace Octavo.Blazor.Templating;

/// <summary>Shows variables, directives and fields as chips, and optional segments and anchors as regions.</summary>
internal sealed class TemplateMarker : ITextMarker
{
    public int Revision => 0;

    public void Collect(ParagraphText text, PlacedBlock? block, List<TextMark> marks)
    {
        foreach (var span in CollectionsMarshal.AsSpan(text.Spans))
        {
            if (!span.Node.State.IsEmpty && ClassOf(span.Node) is { } cssClass)
            {
                marks.Add(new TextMark(span.Start, span.End, cssClass, (span.Node as MarkNode)?.Label));
            }
        }
    }

    private static string? ClassOf(Node node) => node switch
    {
        MarkNode { Label: not null } anchor => "octavo-anchor" + (anchor.IsComplete ? " octavo-complete" : "")
            + anchor.Lock switch
            {
                TextLock.Rewrites => " octavo-guarded",
                TextLock.All => " octavo-locked",
                _ => "",
            },
        MarkNode => node.State.Get(OptionalSegment.Key) ? "octavo-optional" : null,
        _ when node.State.Get(Variable.Key) is not null => "octavo-chip octavo-variable",
        _ when node.State.Get(Directive.Key) is { } directive =>
            directive.Kind == DirectiveKind.Each ? "octavo-chip octavo-repeat" : "octavo-chip octavo-condition",
        _ when node.State.Get(Field.Key) is { } field =>
            field.Answers.Count > 0 ? "octavo-chip octavo-choice" : "octavo-chip octavo-choice octavo-unanswered",
        _ => null,
    };
}
