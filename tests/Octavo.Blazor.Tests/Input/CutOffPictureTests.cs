using Octavo.Images;

namespace Octavo.Blazor.Tests.Input;

public class CutOffPictureTests
{
    // It has a thumbnail's end inside a segment, an escaped byte and a restart.
    private static readonly byte[] Jpeg =
    [
        0xFF, 0xD8, 0xFF, 0xE1, 0, 4, 0xFF, 0xD9, 0xFF, 0xC0, 0, 8, 8, 0, 20, 0, 40, 3,
        0xFF, 0xDA, 0, 3, 1, 7, 0xFF, 0, 7, 0xFF, 0xD0, 7, 7, 0xFF, 0xD9,
    ];

    private static readonly byte[] Gif =
        Convert.FromBase64String("R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7");

    [Theory]
    [InlineData("a.jpg")]
    [InlineData("a.gif")]
    [InlineData("a.png")]
    public async Task A_picture_without_its_end_is_refused_and_a_whole_one_is_not(string name)
    {
        var (desk, whole) = (new Desk(P()), name == "a.jpg" ? Jpeg : name == "a.gif" ? Gif : SamplePicture.Png);
        var lengths = Enumerable.Range(4, whole.Length - 5).Where(length => length < 100 || length % 997 == 0);
        Assert.All(lengths, length => Assert.True(ImageEndings.IsCutOff(whole[..length])));

        Assert.False(await desk.View.InsertImageAsync(new MemoryStream(whole[..^3]), name));
        Assert.StartsWith($"{name} is cut off", Assert.Single(desk.Problems));
        Assert.Equal("p(|)", desk.Seen);

        // Cameras add data after the end.
        Assert.True(await desk.View.InsertImageAsync(new MemoryStream([.. whole, 1, 2, 3]), name));
    }

    [Fact]
    public void One_that_a_document_has_already_is_drawn_with_a_warning()
    {
        var desk = new Desk(P(new ImageNode($"data:image/jpeg;base64,{Convert.ToBase64String(Jpeg[..^3])}")));
        var page = desk.Surface.Layout.GetPage(0)!;

        Assert.Single(page.LinesWithImages);
        Assert.Contains("cut off", Assert.Single(page.Warnings).Message);
    }
}
