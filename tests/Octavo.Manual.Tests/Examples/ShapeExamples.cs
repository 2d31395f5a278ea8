using Octavo;
using Octavo.Fonts;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Nodes;

namespace Manual.Examples;

public class ShapeExamples : Example
{
    [Fact]
    public void Shapes_are_made_in_code()
    {
        var note = Shape.Box.ToNode(240, 80, new TextBox(Document.FromText("Sign here")));
        var badge = new Shape("ellipse") { Fill = Color.FromRgb(0xFFC000) }.ToNode(48, 48);
        var arrow = Shape.Arrow.ToNode(120, 40);
        var stamp = new Shape { Words = new WordArt("PAID"), Fill = Color.FromRgb(0xC00000) }.ToNode(200, 80);
        var floating = note.With(Placement.Key, Placement.At(FloatAlignment.End));
        var document = new Document(new RootNode(new ParagraphNode(floating, badge, arrow, stamp)));

        var page = document.Paginate(BundledFonts.Library, null, warning => Assert.Fail(warning.Message)).Single();

        Assert.Equal(1, page.Number);
        Assert.Contains("Sign here", document.ToHtml());
    }
}
