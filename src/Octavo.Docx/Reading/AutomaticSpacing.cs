using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Word's automatic space collapses inside a list and at the ends of a cell, as on a web page.</summary>
internal static class AutomaticSpacing
{
    public static BlockFormat Collapsed(BlockFormat format, XElement paragraph, Properties all, bool isNumbered)
    {
        bool Goes(string side, IEnumerable<XElement> beside)
        {
            if (all.IsOn($"spacing.{side}Autospacing") != true)
            {
                return false;
            }

            var neighbour = beside.FirstOrDefault(each => each.Name.LocalName is "p" or "tbl" or "sdt");
            return neighbour is null
                ? side == "before" || paragraph.Parent?.Name.LocalName == "tc"
                : isNumbered && neighbour.Child("pPr").Child("numPr").Child("numId").Get() == all["numPr.numId"];
        }

        return format with
        {
            SpaceBefore = Goes("before", Before(paragraph)) ? Length.Zero : format.SpaceBefore,
            SpaceAfter = Goes("after", paragraph.ElementsAfterSelf()) ? Length.Zero : format.SpaceAfter,
        };
    }

    // XML nodes know only what follows them, so each parent's children are looked through once.
    private static IEnumerable<XElement> Before(XElement element)
    {
        if (element.Annotation<Predecessor>() is null)
        {
            XElement? previous = null;
            foreach (var child in element.Parent?.Elements() ?? [element])
            {
                child.AddAnnotation(new Predecessor(previous));
                previous = child.Name.LocalName is "p" or "tbl" or "sdt" ? child : previous;
            }
        }

        if (element.Annotation<Predecessor>()!.Block is { } block)
        {
            yield return block;
        }
    }

    private sealed record Predecessor(XElement? Block);
}
