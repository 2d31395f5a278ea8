namespace Octavo.Tests.Nodes;

public class NodeListTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Splicing_and_comparing_agree_with_a_plain_list(int seed)
    {
        var random = new Random(seed);
        var (model, list) = (new List<Node>(), NodeList.Empty);
        for (var step = 0; step < 400; step++)
        {
            var size = random.Next(10) == 0 ? 1500 : 3;
            var index = random.Next(model.Count + 1);
            var removed = random.Next(Math.Min(size, model.Count - index) + 1);
            Node[] inserted = [.. Enumerable.Range(0, random.Next(size)).Select(n => new TextNode($"{step}.{n}"))];
            var (oldModel, oldList) = (model.ToArray(), list);

            model.RemoveRange(index, removed);
            model.InsertRange(index, inserted);
            list = list.Splice(index, removed, inserted);
            if (model.Count > 0 && random.Next(3) == 0)
            {
                index = random.Next(model.Count);
                list = list.With(index, model[index] = new TextNode($"{step}"));
            }

            Assert.True(model.SequenceEqual(list, ReferenceEqualityComparer.Instance));
            Assert.True(oldModel.SequenceEqual(oldList, ReferenceEqualityComparer.Instance));
            Assert.Equal(Common(model, oldModel), list.CommonPrefixLength(oldList));
            Assert.Equal(
                Common(Enumerable.Reverse(model), Enumerable.Reverse(oldModel)), list.CommonSuffixLength(oldList));
        }
    }

    private static int Common(IEnumerable<Node> first, IEnumerable<Node> second) =>
        first.Zip(second).TakeWhile(pair => ReferenceEquals(pair.First, pair.Second)).Count();
}
