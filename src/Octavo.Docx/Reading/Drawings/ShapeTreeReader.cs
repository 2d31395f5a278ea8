using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Reads DrawingML's shapes, and the groups, canvases and diagrams that hold them.</summary>
/// <param name="source">The file.</param>
/// <param name="storyOf">Reads a <c>txbxContent</c>, given the colour of text that has none.</param>
internal sealed class ShapeTreeReader(Source source, Func<XElement, Color?, Document> storyOf)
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

    /// <summary>What an element draws, from the back to the front, in the coordinates of its parent.</summary>
    public List<DrawingMember> Read(XElement element, XElement? groupFill = null) => element.Name.LocalName switch
    {
        "wsp" or "sp" or "cxnSp" or "pic" => [Member(element, groupFill)],
        "wgp" or "grpSp" => Group(element, groupFill),
        "wpc" or "spTree" or "lockedCanvas" => Members(element, groupFill),
        "graphicFrame" =>
            [new(Frame.Of(element.Child("xfrm")), new()) { Graphic = element.Child("graphic").Child("graphicData") }],
        _ => [],
    };

    /// <summary>The fill and line of a canvas itself.</summary>
    public Shape BackgroundOf(XElement canvas) =>
        _properties.Over(_properties.Over(new(), canvas.Child("bg")), canvas.Child("whole"));

    private List<DrawingMember> Members(XElement parent, XElement? groupFill) =>
        [.. source.Accepted(parent).SelectMany(child => Read(child, groupFill))];

    private List<DrawingMember> Group(XElement group, XElement? outerFill)
    {
        var properties = group.Child("grpSpPr");
        var transform = properties.Child("xfrm");
        var (frame, space) = (Frame.Of(transform), Frame.Of(transform, "chOff", "chExt"));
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
        return new(Frame.Of(properties.Child("xfrm")), _properties.Read(properties, style, groupFill))
        {
            Picture = (element.Child("blipFill") ?? properties.Child("blipFill")).Child("blip"),
            Text = element.Child("txbx").Child("txbxContent") is { } text ? BoxOf(body, storyOf(text, ink)) : null,
            Labelled = element.Child("txBody") is null ? null : element,
        };
    }
}
