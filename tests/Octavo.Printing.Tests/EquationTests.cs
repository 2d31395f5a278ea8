using Octavo.Nodes;
using static Octavo.Testing.Build;

namespace Octavo.Printing.Tests;

public class EquationTests
{
    [Fact]
    public void An_equation_is_a_formula_with_its_linear_form_as_alternative_text()
    {
        using var pdf = new Printout(Doc(P("Add ", new EquationNode(@"\frac{1}{2}"))));

        Assert.Contains("Formula", pdf.Tags);
        Assert.Contains("\"/Alt\": \"u:1/2\"", pdf.Run("qpdf", "--json"));
        Assert.Empty(pdf.Warnings);
    }

    [Fact]
    public void Its_digits_are_on_the_baseline_of_the_text()
    {
        using var pdf = new Printout(Doc(P("Add ", new EquationNode(@"7 \phantom{\frac{1}{2}}"), " more")));

        Assert.Matches("^Add +7", pdf.Text);
    }
}
