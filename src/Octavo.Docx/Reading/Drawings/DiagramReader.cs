using Octavo.Conversion;
using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Reads SmartArt from the shapes that Word laid it out as. Their labels become text boxes.</summary>
internal sealed class DiagramReader(Source source, Part part)
{
    /// <summary>The text of a diagram's shape, as a member of its own, since it may have a place of its own.</summary>
    public static DrawingMember[] LabelOf(XElement shape, Source source)
    {
        var body = shape.Child("txBody") ?? shape.Child("txSp").Child("txBody");
        if (string.IsNullOrWhiteSpace(body?.Value))
        {
            return [];
        }

        var frame = Frame.Of(shape.Child("spPr").Child("xfrm"));
        if (shape.Child("txXfrm") is { } own)
        {
            frame = Frame.Of(own) with { Rotation = frame.Rotation + Frame.Of(own).Rotation };
        }

        var usual = new DrawingFont(source.Theme, Points: 18)
        {
            Color = source.Theme.ColorIn(shape.Child("style").Child("fontRef")) ?? Color.Black,
        };
        var story = StoryOf(body.Children("p").Select(paragraph => ParagraphOf(paragraph, usual)), source);
        return [new(frame, new()) { Text = ShapeTreeReader.BoxOf(body.Child("bodyPr"), story) }];
    }

    public static Document StoryOf(IEnumerable<Node> blocks, Source source) =>
        Imports.DocumentOf(new RootNode([.. blocks]), source.Options);

    /// <param name="references">The diagram's <c>relIds</c>.</param>
    /// <param name="frame">Its size.</param>
    /// <param name="storyOf">As for any shapes.</param>
    public List<DrawingMember> Read(XElement references, Frame frame, Func<XElement, Color?, Document> storyOf)
    {
        var data = Open(references.Get("dm"))?.Root;
        var named = Open(data.All("dataModelExt").FirstOrDefault().Get("relId"));
        if ((named ?? DrawingBeside(references.Get("dm"))) is { } drawing
            && drawing.Root.Child("spTree") is { } tree && tree.All("sp").Any() && !tree.All("graphicFrame").Any())
        {
            return new ShapeTreeReader(source, drawing, storyOf).Read(tree);
        }

        var labels = data.All("p").Select(label => label.Value.Trim()).Where(label => label.Length > 0).ToList();
        if (labels.Count == 0)
        {
            return [];
        }

        source.Warn("SmartArt that was saved without its shapes became a box with its words");
        var story = StoryOf(labels.Select(label => new ParagraphNode(label)), source);
        return [new(frame, DrawingReader.StandIn) { Text = new(story) }];
    }

    private static ParagraphNode ParagraphOf(XElement paragraph, DrawingFont usual)
    {
        var properties = paragraph.Child("pPr");
        var inlines = paragraph.Elements().SelectMany(run => (Node[])(run.Name.LocalName switch
        {
            "r" or "fld" => [usual.With(run.Child("rPr")).ToNode(run.Child("t")?.Value ?? "")],
            "br" => [new LineBreakNode()],
            _ => [],
        })).ToList();
        if (properties.Child("buChar").Get("char") is { } bullet && inlines is [TextNode first, ..])
        {
            inlines[0] = first with { Text = $"{bullet} {first.Text}" };
        }

        var alignment = properties.Get("algn") switch
        {
            "ctr" => Alignment.Center,
            "r" => Alignment.Right,
            _ => Alignment.Left,
        };
        var lines = Theme.Share(properties.Child("lnSpc").Child("spcPct").Get());
        return new ParagraphNode([.. inlines]) { Alignment = alignment }.With(BlockFormat.Key, new()
        {
            SpaceBefore = Length.Zero,
            SpaceAfter = Length.Zero,
            LineHeight = lines is >= 0.5 and <= 10 ? lines : 1,
        });
    }

    /// <summary>Some programs link the two parts by their names alone.</summary>
    private Part? DrawingBeside(string? dataId) =>
        source.Package.Open(part.Relationships.GetValueOrDefault(dataId ?? "")?.Target.Replace("/data", "/drawing"));

    private Part? Open(string? id) => part.Relationships.GetValueOrDefault(id ?? "") is { IsExternal: false } target
        ? source.Package.Open(target.Target)
        : null;
}
