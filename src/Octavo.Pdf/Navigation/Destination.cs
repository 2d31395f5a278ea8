using Octavo.Formatting;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf.Navigation;

/// <summary>A place to go to: a page, and a height above its foot.</summary>
internal readonly record struct Destination(PdfRef Page, Length Top)
{
    public PdfBuffer WriteTo(PdfBuffer buffer) =>
        buffer.Raw("/Dest["u8).Reference(Page).Raw("/XYZ null "u8).Number(Top.Points).Raw("null]"u8);
}
