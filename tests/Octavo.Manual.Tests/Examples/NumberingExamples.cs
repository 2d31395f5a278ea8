using Octavo;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Manual.Examples;

public class NumberingExamples : Example
{
    [Fact]
    public void A_contract_refers_to_a_clause()
    {
        var clause = new BlockNumber(NumberingScheme.Legal, 1);
        var subclause = new BlockNumber(NumberingScheme.Legal, 2);

        var contract = new Document(
            new HeadingNode(2, "Fees").With(BlockNumber.Key, clause),
            new ParagraphNode("Fees are due in 30 days.").With(BlockNumber.Key, subclause).WithBookmark("due"),
            new HeadingNode(2, "Interest").With(BlockNumber.Key, clause),
            new ParagraphNode("Sums late under clause ", ComputedField.ReferenceTo("due").ToNode(), " bear interest.")
                .With(BlockNumber.Key, subclause));
        contract.SavePdf("contract.pdf");

        contract.SaveText("contract.txt");
        Assert.Equal("2.1 Sums late under clause 1.1 bear interest.", File.ReadAllLines("contract.txt")[^1]);
    }

    [Fact]
    public void Headings_have_a_scheme_of_their_own()
    {
        var document = new Document(new HeadingNode(1, "Scope"), new ParagraphNode("text"));

        var parts = new NumberingScheme(
            "parts", [new("Part %1") { Format = NumberFormat.UpperRoman, Suffix = MarkerSuffix.Space }]);
        document = document
            .With(NumberingScheme.Key, [parts])
            .With(ParagraphStyle.Key, [new("Heading 1") { Number = new(parts) }]);

        document.SaveText("parts.txt");
        Assert.Equal("Part I Scope", File.ReadAllLines("parts.txt")[0]);
    }
}
