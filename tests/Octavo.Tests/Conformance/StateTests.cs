namespace Octavo.Tests.Conformance;

public class StateTests
{
    [Theory]
    [InlineData("state")]
    [InlineData("compact")]
    [InlineData("input")]
    public void Each_form_loads_to_the_full_form_and_text_of_Lexical(string form) =>
        Assert.All(Recorded.Cases("states.jsonl").Where(recorded => recorded[form] is not null), recorded =>
        {
            var document = Recorded.Load(recorded[form]);

            if ((string?)recorded["name"] == "irregular: unknown fields" && form == "input")
            {
                // Lexical drops them, and Octavo keeps them.
                JsonSubset.AssertWithin(recorded["input"], Recorded.Save(document));
            }
            else
            {
                Recorded.AssertSameJson(recorded["state"], Recorded.Save(document), recorded);
            }

            Assert.Equal((string?)recorded["text"], document.TextContent);
        });

    [Fact]
    public void Files_of_older_versions_are_upgraded_as_Lexical_does() =>
        Assert.All(Recorded.Cases("older.jsonl"), recorded =>
    {
        var document = Recorded.Load(recorded["state"]);

        Recorded.AssertSameJson(recorded["upgraded"], Recorded.Save(document), recorded);
        Assert.Equal((string?)recorded["text"], document.TextContent);
    });
}
