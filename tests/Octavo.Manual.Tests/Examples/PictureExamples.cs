using Octavo;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Manual.Examples;

public class PictureExamples : Example
{
    [Fact]
    public void A_picture_is_cropped_and_turned()
    {
        var logo = "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'><circle r='90'/></svg>";

        var format = new PictureFormat
        {
            Crop = new(Left: 0.1, Right: 0.25),
            Rotation = 15,
            Border = new(Length.FromPoints(1)),
        };
        var picture = new ImageNode(logo, "Our logo") { Width = 240 }.With(PictureFormat.Key, format);
        new Document(new ParagraphNode(picture)).SavePdf("logo.pdf");

        Assert.StartsWith("%PDF", File.ReadAllText("logo.pdf"));
    }
}
