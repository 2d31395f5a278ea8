using Octavo.Docx.Vocabulary;
using static Octavo.Docx.Writing.Xml;

namespace Octavo.Docx.Writing;

/// <summary>Makes drawings, tables and paragraphs float.</summary>
internal static class PlacementWriter
{
    private static readonly ValueList<OutlinePoint> Rectangle = [new(0, 0), new(0, 1), new(1, 1), new(1, 0), new(0, 0)];

    /// <summary>Turns a drawing that stands in its line into an anchored one, if its node floats.</summary>
    public static XElement Anchored(this XElement drawing, ImageNode node)
    {
        if (node.State.Get(Placement.Key) is not { } placement || drawing.Child("inline") is not { } anchor)
        {
            return drawing;
        }

        var (space, distance) = (anchor.Name.Namespace, placement.Distance);
        static XAttribute Gap(string side, Length gap) => new($"dist{side}", Math.Clamp(gap.Emu, 0, int.MaxValue));
        static XAttribute Bit(string name, bool isOn) => new(name, isOn ? 1 : 0);

        anchor.Name = space + "anchor";
        anchor.ReplaceAttributes(
            Gap("T", distance.Top),
            Gap("B", distance.Bottom),
            Gap("L", distance.Left),
            Gap("R", distance.Right),
            Bit("simplePos", false),
            new XAttribute("relativeHeight", Math.Clamp(placement.Order, 0, uint.MaxValue)),
            Bit("behindDoc", placement.IsBehindText),
            Bit("locked", false),
            Bit("layoutInCell", !placement.LeavesCell),
            Bit("allowOverlap", !placement.AvoidsOthers));
        anchor.AddFirst(
            new XElement(space + "simplePos", new XAttribute("x", 0), new XAttribute("y", 0)),
            Position(space + "positionH", placement.Across, WordFloats.BasesAcross, WordFloats.AlignmentsAcross),
            Position(space + "positionV", placement.Down, WordFloats.BasesDown, WordFloats.AlignmentsDown));
        var about = anchor.Child("docPr")!;
        about.AddBeforeSelf(Wrap(space, placement));
        if (placement.IsWatermark)
        {
            var kind = node.Source.Length == 0 ? WordFloats.TextWatermark : WordFloats.PictureWatermark;
            about.SetAttributeValue("name", kind + about.Get("id"));
        }

        return drawing;
    }

    /// <summary>Gives a paragraph its frame, or a table its floating position, if its node floats.</summary>
    public static XElement Floating(this XElement block, Node node)
    {
        if (node.State.Get(Placement.Key) is not { } placement)
        {
            return block;
        }

        var isTable = block.Name.LocalName == "tbl";
        var name = isTable ? "tblPr" : "pPr";
        block.AddFirst(block.Child(name) is null ? Element(name) : null);
        var properties = block.Child(name)!;
        var before = properties.Elements()
            .LastOrDefault(each => each.Name.LocalName is "tblStyle" or "pStyle" or "keepNext" or "keepLines"
                or "pageBreakBefore");
        XElement?[] own = isTable
            ? [OfTable(placement), Value("tblOverlap", placement.AvoidsOthers ? "never" : null)]
            : [OfFrame(placement)];
        if (before is null)
        {
            properties.AddFirst(own);
        }
        else
        {
            before.AddAfterSelf(own);
        }

        return block;
    }

    private static XElement OfTable(Placement placement) => Element(
        "tblpPr",
        Twips("leftFromText", placement.Distance.Left),
        Twips("rightFromText", placement.Distance.Right),
        Twips("topFromText", placement.Distance.Top),
        Twips("bottomFromText", placement.Distance.Bottom),
        Attribute("vertAnchor", WordFloats.BasesOfBlocks[(int)placement.Down.From]),
        Attribute("horzAnchor", WordFloats.BasesOfBlocks[(int)placement.Across.From]),
        Place(placement.Across, "tblpX", "tblpXSpec", WordFloats.AlignmentsAcross),
        Place(placement.Down, "tblpY", "tblpYSpec", WordFloats.AlignmentsDown));

    private static XElement OfFrame(Placement placement) => Element(
        "framePr",
        Twips("w", placement.Width),
        Twips("h", placement.Height),
        Twips("hSpace", placement.Distance.Left),
        Twips("vSpace", placement.Distance.Top),
        Attribute("wrap", placement.Wrap == TextWrap.TopAndBottom ? "notBeside" : "around"),
        Attribute("vAnchor", WordFloats.BasesOfBlocks[(int)placement.Down.From]),
        Attribute("hAnchor", WordFloats.BasesOfBlocks[(int)placement.Across.From]),
        Place(placement.Across, "x", "xAlign", WordFloats.AlignmentsAcross),
        Place(placement.Down, "y", "yAlign", WordFloats.AlignmentsDown));

    private static XAttribute? Place(FloatPosition position, string offset, string alignment, string[] alignments) =>
        position.Alignment == FloatAlignment.None
            ? Twips(offset, position.Offset)
            : Attribute(alignment, alignments[(int)position.Alignment]);

    private static XElement Position(XName name, FloatPosition position, string[] bases, string[] alignments) => new(
        name,
        new XAttribute("relativeFrom", bases[(int)position.From]),
        position.Alignment == FloatAlignment.None
            ? new XElement(name.Namespace + "posOffset", Math.Clamp(position.Offset.Emu, int.MinValue, int.MaxValue))
            : new XElement(name.Namespace + "align", alignments[(int)position.Alignment]));

    private static XElement Wrap(XNamespace space, Placement placement)
    {
        XElement Corner(OutlinePoint point, int index) => new(
            space + (index == 0 ? "start" : "lineTo"),
            new XAttribute("x", (long)Math.Round(Math.Clamp(point.X, -100, 100) * WordFloats.OutlineUnits)),
            new XAttribute("y", (long)Math.Round(Math.Clamp(point.Y, -100, 100) * WordFloats.OutlineUnits)));

        var side = new XAttribute("wrapText", WordFloats.Sides[(int)placement.Side]);
        var outline = placement.Outline.Count > 2 ? placement.Outline : Rectangle;
        return placement.Wrap switch
        {
            TextWrap.Square => new XElement(space + "wrapSquare", side),
            TextWrap.Tight =>
                new XElement(space + "wrapTight", side, new XElement(space + "wrapPolygon", outline.Select(Corner))),
            TextWrap.TopAndBottom => new XElement(space + "wrapTopAndBottom"),
            _ => new XElement(space + "wrapNone"),
        };
    }
}
