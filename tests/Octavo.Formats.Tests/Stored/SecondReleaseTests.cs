using Octavo.Suggesting;

namespace Octavo.Formats.Tests.Stored;

/// <summary>What the second release added to the stored format.</summary>
public class SecondReleaseTests
{
    private static readonly Document Stored =
        Document.Load(Repository.PathOf("tests/Octavo.Formats.Tests/Stored/release-2.json"));

    [Fact]
    public void Ignored_words_are_read() =>
        Assert.Equal(["Queequeg"], new Editor(new Suggestions()).Open(Stored).Find<Suggestions>()!.IgnoredWords);
}
