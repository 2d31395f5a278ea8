namespace Octavo.Formats.Tests.Stored;

public class FloatTests
{
    [Fact]
    public void Floating_objects_are_read_as_they_were_stored_and_written_as_they_are_read()
    {
        var tight = new Placement(TextWrap.Tight)
        {
            Across = new(FloatBase.Page, Length.FromPoints(30)),
            Down = new(FloatBase.Margins, Alignment: FloatAlignment.End),
            Side = WrapSide.Largest,
            Distance = Margins.Parse("1pt 2pt 3pt 4pt"),
            Outline = [new(0, 0), new(1, 0.5), new(0, 1)],
            IsBehindText = true,
            Order = 7,
            AvoidsOthers = true,
            LeavesCell = true,
        };
        var watermark = new Watermark("DRAFT")
        {
            FontFamily = "Georgia",
            Color = Color.FromRgb(0xFF0000),
            Transparency = 0.5,
            IsLevel = true,
        };

        var stored = Document.Load(Repository.PathOf("tests/Octavo.Formats.Tests/Stored/release-2-floats.json"));

        Assert.All((Document[])[stored, Document.Parse(stored.ToJson())], document =>
        {
            var blocks = document.Root.Children;
            var picture = ((ElementNode)blocks[0]).Children[0];
            var (box, frame) = (picture.State.Get(TextBox.Key)[0], blocks[1].State.Get(Placement.Key)!);
            Assert.Equal(watermark, document.GetWatermark());
            Assert.Equal(tight, picture.State.Get(Placement.Key));
            Assert.Equal("Inside", box.Content.Root.TextContent);
            Assert.Equal(Margins.Parse("2pt"), box.Padding);
            Assert.Equal((VerticalAlignment.Middle, true), (box.Alignment, box.FitsText));
            Assert.Equal((Length.FromPoints(100), Length.FromPoints(50)), (frame.Width, frame.Height));
            Assert.Equal(Length.FromPoints(12), blocks[2].State.Get(Placement.Key)!.Down.Offset);
        });
    }
}
