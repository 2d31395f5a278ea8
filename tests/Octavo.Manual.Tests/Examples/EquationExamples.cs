using Octavo;
using Octavo.Nodes;

namespace Manual.Examples;

public class EquationExamples : Example
{
    [Fact]
    public void Equations_are_made_in_code()
    {
        var half = new EquationNode(@"\frac{1}{2}");
        var law = new EquationNode(@"E = mc^2 \tag{1}") { IsDisplay = true };
        var document = new Document(new RootNode(new ParagraphNode("Add ", half), new ParagraphNode(law)));

        Assert.Equal("Add 1/2\n\nE=mc^2 (1)", document.TextContent);
    }
}
