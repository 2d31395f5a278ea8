using System.Text.Json;
using Octavo.Traversal;

namespace Octavo.Tests.Conformance;

public class CaretTests
{
    [Theory]
    [InlineData("dfs", CaretDirection.Next)]
    [InlineData("reverseDfs", CaretDirection.Previous)]
    public void Depth_first_walks_visit_what_Lexical_visits(string field, CaretDirection direction) =>
        Assert.All(Recorded.Cases("carets.jsonl"), recorded =>
        {
            var root = Recorded.Load(recorded["state"]).RootRef;
            NodeRef? Given(string name) => recorded[name] is { } path ? Recorded.NodeAt(root, path) : null;

            var visits = (Given("start") ?? root).DepthFirst(direction, Given("end"))
                .Select(visit => new { path = visit.Node.GetPath(), depth = visit.Depth });

            Recorded.AssertSameJson(recorded[field], JsonSerializer.SerializeToNode(visits), recorded);
        });

    [Fact]
    public void Ranges_have_the_carets_slices_nodes_and_text_of_Lexical() =>
        Assert.All(Recorded.Cases("carets.jsonl").Where(recorded => recorded["range"] is not null), recorded =>
        {
            var (root, expected) = (Recorded.Load(recorded["state"]).RootRef, recorded["range"]!);

            var range = new CaretRange(
                root, Recorded.PointAt(root, expected["anchor"]), Recorded.PointAt(root, expected["focus"]));

            var actual = JsonSerializer.SerializeToNode(new
            {
                direction = range.Direction == CaretDirection.Next ? "next" : "previous",
                carets = range.Carets.Select(
                    caret => new { path = caret.Origin.GetPath(), type = caret is ChildCaret ? "child" : "sibling" }),
                slices = new[] { range.AnchorSlice, range.FocusSlice }
                    .Select(
                        each =>
                            each is { } slice
                                ? new { path = slice.Node.GetPath(), indices = new[] { slice.Start, slice.End } }
                                : null),
                nodes = range.GetNodes().Select(node => node.GetPath()),
                text = range.TextContent,
            })!;
            Assert.All(actual.AsObject(), field => Recorded.AssertSameJson(expected[field.Key], field.Value, recorded));
        });
}
