namespace Octavo.Imaging.Svg;

/// <summary>Reads fills, strokes and gradients.</summary>
internal sealed class SvgPaint(SvgFile file)
{
    private const int MostTemplates = 8;

    public Brush? FillOf(SvgNode node, Bounds box) => BrushOf(node, "fill", node.Inherited("fill") ?? "black", box);

    public Stroke? StrokeOf(SvgNode node, Bounds box)
    {
        var width = node.Measure(node.Inherited("stroke-width")) ?? 1;
        if (width <= 0 || BrushOf(node, "stroke", node.Inherited("stroke") ?? "none", box) is not { } brush)
        {
            return null;
        }

        var dashes = (node.Inherited("stroke-dasharray") ?? "").Split(' ', ',').Select(node.Measure).OfType<double>();
        return new(brush, width)
        {
            Cap = node.Inherited("stroke-linecap") switch
            {
                "round" => StrokeCap.Round,
                "square" => StrokeCap.Square,
                _ => StrokeCap.Butt,
            },
            Join = node.Inherited("stroke-linejoin") switch
            {
                "round" => StrokeJoin.Round,
                "bevel" => StrokeJoin.Bevel,
                _ => StrokeJoin.Miter,
            },
            MiterLimit = Math.Max(node.Measure(node.Inherited("stroke-miterlimit")) ?? 4, 1),
            Dashes = dashes.Any(length => length < 0) ? [] : [.. dashes],
            DashOffset = node.Measure(node.Inherited("stroke-dashoffset")) ?? 0,
        };
    }

    private static Color ColorOf(string text, SvgNode node, double opacity)
    {
        text = text.Equals("currentColor", StringComparison.OrdinalIgnoreCase) ? node.Inherited("color") ?? "" : text;
        var color = Color.TryParse(text, out var parsed) ? parsed : Color.Black;
        return color with { A = (byte)Math.Round(color.A * opacity) };
    }

    private Brush? BrushOf(SvgNode node, string property, string paint, Bounds box)
    {
        var opacity = SvgValues.Share(node.Inherited(property + "-opacity"));
        if (paint.StartsWith("url(", StringComparison.Ordinal))
        {
            var server = file.Find(SvgValues.IdIn(paint), node);
            if (server is { Name: "linearGradient" or "radialGradient" })
            {
                return GradientOf(server, box, opacity);
            }

            // A colour may follow, for programs that cannot use what the address names.
            file.Omissions.Add("patterns");
            paint = paint.Split(')', 2)[^1].Trim();
        }

        return paint is "none" or "" ? null : new SolidBrush(ColorOf(paint, node, opacity));
    }

    private Brush? GradientOf(SvgNode gradient, Bounds box, double opacity)
    {
        // A gradient takes what it lacks from the one that it names.
        List<SvgNode> chain = [gradient];
        while (chain.Count < MostTemplates && file.TargetOf(chain[^1]) is { } template)
        {
            chain.Add(template);
        }

        string? Get(string name) => chain.Select(each => each[name]).FirstOrDefault(value => value is not null);
        var stops = chain.Select(each => StopsOf(each, opacity)).FirstOrDefault(each => each.Count > 0);
        var isInBox = Get("gradientUnits") != "userSpaceOnUse";
        var whole = isInBox ? Bounds.Unit : gradient.Viewport;
        var transform = SvgValues.Transform(Get("gradientTransform"))
            .Then(isInBox ? Affine.Mapping(Bounds.Unit, box) : Affine.Identity);
        if (stops is null || transform.Inverse is null)
        {
            return null;
        }

        if (Get("spreadMethod") is "repeat" or "reflect")
        {
            file.Omissions.Add("the repeats of gradients");
        }

        Spot At(string x, string y) =>
            new(SvgValues.Length(x, whole.Width) ?? 0, SvgValues.Length(y, whole.Height) ?? 0);
        var (centerX, centerY) = (Get("cx") ?? "50%", Get("cy") ?? "50%");
        var radius = SvgValues.Length(Get("r") ?? "50%", double.Hypot(whole.Width, whole.Height) / Math.Sqrt(2)) ?? 0;
        var (from, to) = (At(Get("x1") ?? "0", Get("y1") ?? "0"), At(Get("x2") ?? "100%", Get("y2") ?? "0"));
        return gradient.Name switch
        {
            "linearGradient" when from != to => new LinearBrush(from, to, stops) { Transform = transform },
            "radialGradient" when radius > 0 => new RadialBrush(At(centerX, centerY), radius, stops)
            {
                Focus = At(Get("fx") ?? centerX, Get("fy") ?? centerY),
                Transform = transform,
            },
            _ => new SolidBrush(stops[^1].Color),
        };
    }

    private List<GradientStop> StopsOf(SvgNode gradient, double opacity)
    {
        var stops = new List<GradientStop>();
        foreach (var stop in file.ChildrenOf(gradient).Where(each => each.Name == "stop"))
        {
            var offset = Math.Max(SvgValues.Share(stop["offset"], usual: 0), stops.LastOrDefault().Offset);
            var color = ColorOf(stop["stop-color"] ?? "black", stop, opacity * SvgValues.Share(stop["stop-opacity"]));
            stops.Add(new(offset, color));
        }

        return stops;
    }
}
