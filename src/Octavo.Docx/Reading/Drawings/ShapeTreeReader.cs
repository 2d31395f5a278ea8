using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Reads DrawingML's shapes, and the groups, canvases and diagrams that hold them.</summary>
/// <param name="source">The file.</param>
/// <param name="part">The part that they are in.</param>
/// <param name="storyOf">Reads a <c>txbxContent</c>, given the colour of text that has none.</param>
internal sealed class ShapeTreeReader(Source source, Part part, Func<XElement, Color?, Document> storyOf)
{
    private readonly ShapeProperties _properties = new(source.Theme, source.Warn);

    /// <summary>The settings of a <c>bodyPr</c>, for some text.</summary>
    public static TextBox BoxOf(XElement? body, Document content)
    {
        Length Inset(string name, Length usual) => Word.Number(body.Get(name)) is { } emu ? new(emu) : usual;

        var usual = TextBox.StandardPadding;
        return new(content)
        {
            Padding = new(
                Inset("tIns", usual.Top),
                Inset("rIns", usual.Right),
                Inset("bIns", usual.Bottom),
                Inset("lIns", usual.Left)),
            Alignment = (VerticalAlignment)Math.Max(0, Array.IndexOf(WordShapes.Anchors, body.Get("anchor"))),
            FitsText = body.Child("spAutoFit") is not null,
            NeverWraps = body.Get("wrap") == "none",
            Rotation = body.Get("vert") switch
            {
                "vert270" => TextRotation.Up,
                "vert" or "eaVert" or "mongolianVert" => TextRotation.Down,
                _ => TextRotation.None,
            },
        };
    }

    /// <summary>Whether a drawing, or a member of one, is switched off in Word's selection pane.</summary>
    public static bool IsHidden(XElement element) =>
        Word.IsOn((element.Child("docPr") ?? element.Child("cNvPr")).Get("hidden") ?? "0")
        || InlineStyle.Get(element.Get("style") ?? "", "visibility") == "hidden";

    /// <summary>Has the turn and the flips of all that a <c>graphicData</c> draws, which its members lack.</summary>
    public static Frame TurnOf(XElement? graphic) =>
        Frame.Of(graphic.Child("wsp").Child("spPr").Child("xfrm") ?? TransformOf(graphic.Child("wgp")));

    /// <summary>What a <c>graphicData</c> draws in a frame, from the back to the front.</summary>
    public List<DrawingMember> ReadGraphic(XElement? graphic, Frame frame)
    {
        var content = source.Accepted(graphic).FirstOrDefault();
        var own = new Frame(0, 0, frame.Width, frame.Height);
        var members = content?.Name.LocalName switch
        {
            null => [],
            "chart" => ChartIn(content, own),
            "relIds" => new DiagramReader(source, part).Read(content, own, storyOf),
            "wpc" => [new(own, BackgroundOf(content)), .. Members(content, null)],

            // What a drawing holds fills it, wherever it says that it is.
            "wsp" => [Member(content, null) with { Frame = own }],
            "wgp" or "lockedCanvas" => Group(content, null, own),
            _ => [],
        };
        return members.ConvertAll(member => member with { Frame = frame.Place(member.Frame, own) });
    }

    /// <summary>What an element draws, from the back to the front, in the coordinates of its parent.</summary>
    public List<DrawingMember> Read(XElement element, XElement? groupFill = null) => element.Name.LocalName switch
    {
        _ when IsHidden(element) => LeftOut(DrawingWarnings.Hidden),
        "wsp" or "cxnSp" or "pic" => [Member(element, groupFill)],
        "sp" => [Member(element, groupFill), .. DiagramReader.LabelOf(element, source)],
        "wgp" or "grpSp" => Group(element, groupFill, Frame.Of(TransformOf(element))),
        "spTree" => Members(element, groupFill),
        "graphicFrame" => ReadGraphic(element.Child("graphic").Child("graphicData"), Frame.Of(element.Child("xfrm"))),
        "contentPart" => LeftOut("the ink strokes of a drawing were left out"),
        _ => [],
    };

    private static XElement? TransformOf(XElement? group) => group.Child("grpSpPr").Child("xfrm");

    private List<DrawingMember> LeftOut(string warning)
    {
        source.Warn(warning);
        return [];
    }

    private List<DrawingMember> ChartIn(XElement reference, Frame frame)
    {
        var target = part.Relationships.GetValueOrDefault(reference.Get("id") ?? "");
        var space = target is { IsExternal: false } ? source.Package.Open(target.Target)?.Root : null;
        return ChartDrawing.Of(space, frame.Width, frame.Height, source) is { } chart
            ? [new(frame, new()) { Chart = chart }]
            : [];
    }

    /// <summary>The fill and line of a canvas itself.</summary>
    private Shape BackgroundOf(XElement canvas) =>
        _properties.Over(_properties.Over(new(), canvas.Child("bg")), canvas.Child("whole"));

    private List<DrawingMember> Members(XElement parent, XElement? groupFill) =>
        [.. source.Accepted(parent).SelectMany(child => Read(child, groupFill))];

    private List<DrawingMember> Group(XElement group, XElement? outerFill, Frame frame)
    {
        var properties = group.Child("grpSpPr");
        var space = Frame.Of(TransformOf(group), "chOff", "chExt");
        var fill = ShapeProperties.FillIn(properties) is { Name.LocalName: not "grpFill" } own ? own : outerFill;
        return Members(group, fill).ConvertAll(member => member with { Frame = frame.Place(member.Frame, space) });
    }

    private DrawingMember Member(XElement element, XElement? groupFill)
    {
        var (properties, style, body) = (element.Child("spPr"), element.Child("style"), element.Child("bodyPr"));
        if (element.Child("linkedTxbx") is not null)
        {
            source.Warn("text that flows on through linked text boxes is all in the first of them");
        }

        if (body.Child("prstTxWarp").Get("prst") is not (null or "textNoShape" or "textPlain"))
        {
            source.Warn("the bent text of WordArt was made straight");
        }

        var ink = source.Theme.ColorIn(style.Child("fontRef"));
        var picture = (element.Child("blipFill") ?? properties.Child("blipFill")).Child("blip");
        return new(Frame.Of(properties.Child("xfrm")), _properties.Read(properties, style, groupFill))
        {
            Picture = picture is null ? null : new(picture, part),
            Text = element.Child("txbx").Child("txbxContent") is { } text ? BoxOf(body, storyOf(text, ink)) : null,
        };
    }
}
