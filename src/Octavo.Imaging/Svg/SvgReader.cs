using Octavo.Imaging.Limits;

namespace Octavo.Imaging.Svg;

/// <summary>Reads an SVG as drawing commands. It runs no script, and follows no address that leaves the file.</summary>
internal sealed class SvgReader(SvgFile file, Func<ImageFile, VectorImage> decode)
{
    // What browsers give a picture that has no size.
    private static readonly Bounds StandardSize = new(0, 0, 300, 150);

    private static readonly string[] UnshownEffects = ["filter", "mask"];

    private readonly SvgPaint _paint = new(file);

    /// <param name="bytes">The file.</param>
    /// <param name="allowance">Its limits.</param>
    /// <param name="decode">Reads a picture that it holds.</param>
    public static VectorImage Read(byte[] bytes, Allowance allowance, Func<ImageFile, VectorImage> decode)
    {
        var file = new SvgFile(bytes, allowance);
        var size = SizeOf(file.Root);
        var reader = new SvgReader(file, decode);
        var content = reader.WithEffects(file.Root, reader.Viewport(file.Root, size));
        return new(size.Width, size.Height, [content]) { Omissions = file.Omissions };
    }

    private static Bounds SizeOf(SvgNode root)
    {
        // A percentage is of nothing here, and so counts as no size.
        var view = SvgValues.ViewBox(root["viewBox"]);
        var (width, height) = root.Point("width", "height");
        var (_, _, ownWidth, ownHeight) = view ?? StandardSize;
        return (width > 0, height > 0) switch
        {
            (true, true) => new(0, 0, width, height),
            (true, false) => new(0, 0, width, view is null ? ownHeight : width * ownHeight / ownWidth),
            (false, true) => new(0, 0, view is null ? ownWidth : height * ownWidth / ownHeight, height),
            _ => new(0, 0, ownWidth, ownHeight),
        };
    }

    private static Bounds PlaceOf(SvgNode node, Bounds usual)
    {
        var (x, y) = node.Point("x", "y");
        return new(x, y, node.Across("width") ?? usual.Width, node.Down("height") ?? usual.Height);
    }

    private static Bounds BoundsOf(DrawCommand command) => command switch
    {
        DrawPath path => path.Path.Bounds,
        DrawBitmap bitmap => bitmap.Place,
        DrawGroup group => group.Transform.Apply(Bounds.Around(group.Commands.Select(BoundsOf)
            .SelectMany(box => new Spot[] { new(box.X, box.Y), new(box.Right, box.Bottom) }))),
        _ => default,
    };

    private DrawCommand? Draw(SvgNode node)
    {
        if (node["display"] == "none")
        {
            return null;
        }

        file.Allowance.Enter();
        var content = node.Name switch
        {
            "g" or "a" => Children(node),
            "svg" => Viewport(node, PlaceOf(node, node.Viewport)),
            "switch" => file.ChildrenOf(node).FirstOrDefault(IsUsable) is { } chosen ? Draw(chosen) : null,
            "use" => Use(node),
            "text" => new DrawGroup([.. new SvgText(file, _paint).Read(node).Select(file.Allowance.Counted)]),
            "image" => Image(node),
            "foreignObject" => Omit("embedded HTML"),
            "script" or "animate" or "animateTransform" or "set" => Omit("scripts and animation"),
            _ => Shape(node),
        };
        var drawn = content is null ? null : WithEffects(node, content);
        file.Allowance.Leave();
        return drawn;
    }

    private static bool IsUsable(SvgNode choice) =>
        choice.Name is not ("foreignObject" or "title" or "desc") && choice["requiredExtensions"] is null;

    private DrawCommand? Omit(string what)
    {
        file.Omissions.Add(what);
        return null;
    }

    private DrawGroup Children(SvgNode node) => new([.. file.ChildrenOf(node).Select(Draw).OfType<DrawCommand>()]);

    private DrawCommand WithEffects(SvgNode node, DrawCommand content)
    {
        file.Omissions.UnionWith(UnshownEffects.Where(name => node[name] is not (null or "none"))
            .Select(name => name + "s"));
        var group = new DrawGroup([content])
        {
            Transform = SvgValues.Transform(node["transform"]),
            Opacity = SvgValues.Share(node["opacity"]),
            Clip = file.Find(SvgValues.IdIn(node["clip-path"]), node) is { } clip ? ClipOf(clip, content) : null,
        };
        return group is { Clip: null, Opacity: 1 } && group.Transform == Affine.Identity ? content : group;
    }

    private PathData? ClipOf(SvgNode clip, DrawCommand content)
    {
        var isInBox = clip["clipPathUnits"] == "objectBoundingBox";
        var outer = SvgValues.Transform(clip["transform"])
            .Then(isInBox ? Affine.Mapping(Bounds.Unit, BoundsOf(content)) : Affine.Identity);
        var whole = new PathData();
        foreach (var child in file.ChildrenOf(clip))
        {
            var (shape, map) = (child, SvgValues.Transform(child["transform"]));
            if (child.Name == "use" && file.TargetOf(child) is { } target)
            {
                var (x, y) = child.Point("x", "y");
                shape = target;
                map = SvgValues.Transform(target["transform"]).Then(Affine.Translation(x, y)).Then(map);
            }

            if (shape.Name == "text")
            {
                Omit("clips of text");
                return null;
            }

            whole.Append(SvgShapes.PathOf(shape, file.Allowance) ?? new(), map.Then(outer));
            whole.IsEvenOdd |= shape.Inherited("clip-rule") == "evenodd";
        }

        return whole;
    }

    private DrawGroup Viewport(SvgNode node, Bounds place)
    {
        var view = SvgValues.ViewBox(node["viewBox"]);
        node.Viewport = view ?? place;
        var fitting = view is { } box
            ? SvgValues.Fitting(box, place, node["preserveAspectRatio"])
            : Affine.Translation(place.X, place.Y);
        var isClipped = node["overflow"] is not ("visible" or "auto");
        return new([Children(node) with { Transform = fitting }])
        {
            Clip = isClipped ? PathData.Rectangle(place) : null,
        };
    }

    private DrawCommand? Use(SvgNode node)
    {
        if (file.TargetOf(node) is not { } target)
        {
            return Omit("parts that are outside the file");
        }

        if (target.Name is "symbol" or "svg")
        {
            return Viewport(target, PlaceOf(node, PlaceOf(target, node.Viewport)));
        }

        var (x, y) = node.Point("x", "y");
        return Draw(target) is { } used ? new DrawGroup([used]) { Transform = Affine.Translation(x, y) } : null;
    }

    private DrawCommand? Image(SvgNode node)
    {
        if (ImageSource.BytesIn(node["href"] ?? "") is not { } bytes || ImageHeaders.Read(bytes) is not { } inner)
        {
            return Omit("pictures that are outside the file or cannot be read");
        }

        var picture = decode(inner);
        var place = PlaceOf(node, picture.Bounds);
        file.Omissions.UnionWith(picture.Omissions);
        var fitted = new DrawGroup(picture.Commands)
        {
            Transform = SvgValues.Fitting(picture.Bounds, place, node["preserveAspectRatio"]),
        };
        return new DrawGroup([fitted]) { Clip = PathData.Rectangle(place) };
    }

    private DrawCommand? Shape(SvgNode node)
    {
        if (SvgShapes.PathOf(node, file.Allowance) is not { Steps.Count: > 1 } path
            || node.Inherited("visibility") is "hidden" or "collapse")
        {
            return null;
        }

        path.IsEvenOdd = node.Inherited("fill-rule") == "evenodd";
        var box = path.Bounds;
        var stroke = _paint.StrokeOf(node, box);
        var shape = file.Allowance.Counted(new DrawPath(path, _paint.FillOf(node, box), stroke));
        var markers = node.Name is "rect" or "circle" or "ellipse" ? [] : Markers(node, path, stroke).ToList();
        return markers.Count == 0 ? shape : new DrawGroup([shape, .. markers]);
    }

    private IEnumerable<DrawCommand> Markers(SvgNode node, PathData path, Stroke? stroke)
    {
        string? IdOf(string place) => SvgValues.IdIn(node.Inherited("marker-" + place) ?? node.Inherited("marker"));
        var (steps, start, middle, end) = (path.Steps, IdOf("start"), IdOf("mid"), IdOf("end"));
        for (var index = 0; index < steps.Count; index++)
        {
            if (file.Find(index == 0 ? start : index == steps.Count - 1 ? end : middle, node) is not { } marker)
            {
                continue;
            }

            var (here, next) = (steps[index], steps[Math.Min(index + 1, steps.Count - 1)]);
            var (from, to) = index == 0
                ? (here.To, next.Verb == PathVerb.Curve && next.First != here.To ? next.First : next.To)
                : (here.Verb == PathVerb.Curve && here.Second != here.To ? here.Second : steps[index - 1].To, here.To);
            var heading = double.Atan2Pi(to.Y - from.Y, to.X - from.X) * 180;
            var angle = marker["orient"] switch
            {
                "auto-start-reverse" when index == 0 => heading + 180,
                "auto" or "auto-start-reverse" => heading,
                var degrees => SvgValues.Length(degrees, 0) ?? 0,
            };
            var scale = marker["markerUnits"] == "userSpaceOnUse" ? 1 : stroke?.Width ?? 1;
            var place = Affine.Scale(scale, scale).Then(Affine.Rotation(angle));
            yield return Marker(marker, place.Then(Affine.Translation(here.To.X, here.To.Y)));
        }
    }

    private DrawGroup Marker(SvgNode marker, Affine place)
    {
        // A marker has the looks of where it is defined, not those of its line.
        var alone = file.NodeOf(marker.Element, file.Root);
        var box = new Bounds(0, 0, alone.Across("markerWidth") ?? 3, alone.Down("markerHeight") ?? 3);
        var content = Viewport(alone, box);
        var tip = ((DrawGroup)content.Commands[0]).Transform.Apply(alone.Point("refX", "refY"));
        return content with { Transform = Affine.Translation(-tip.X, -tip.Y).Then(place) };
    }
}
