using static Octavo.Formatting.ShapeOutline;

namespace Octavo.Formatting;

/// <summary>Block arrows. Each is drawn pointing right, and turned from there.</summary>
internal static class ArrowOutlines
{
    public static ShapeOutline? Of(string name, PresetSize size)
    {
        var (w, h) = size;
        return name switch
        {
            "rightArrow" => Arrow(size),
            "leftArrow" => size.Mirror(Arrow(size)),
            "downArrow" => size.Downward(Arrow),
            "upArrow" => size.UpsideDown(size.Downward(Arrow)),
            "notchedRightArrow" => Arrow(size, isNotched: true),
            "leftRightArrow" => TwoHeaded(size),
            "upDownArrow" => size.Downward(TwoHeaded),
            "homePlate" when w - size.Span(0, 0.5, w) is var neck =>
                Polygon(0, 0, neck, 0, w, h / 2, neck, h, 0, h).WithText(0, 0, (neck + w) / 2, h),
            "chevron" when size.Span(0, 0.5, w) is var tip =>
                Polygon(0, 0, w - tip, 0, w, h / 2, w - tip, h, 0, h, tip, h / 2)
                    .WithText(2 * tip < w ? tip : 0, 0, 2 * tip < w ? w - tip : w, h),
            "rightArrowCallout" => Callout(size),
            "leftArrowCallout" => size.Mirror(Callout(size)),
            "downArrowCallout" => size.Downward(Callout),
            "upArrowCallout" => size.UpsideDown(size.Downward(Callout)),
            "bentUpArrow" => BentUp(size),
            "bentArrow" => Bent(size),
            _ => null,
        };
    }

    private static double ShaftTop(PresetSize size) => size.Height * (1 - Math.Clamp(size.Share(1, 0.5), 0, 1)) / 2;

    private static ShapeOutline Arrow(PresetSize size) => Arrow(size, isNotched: false);

    private static ShapeOutline Arrow(PresetSize size, bool isNotched)
    {
        var (w, h) = size;
        var (top, head) = (ShaftTop(size), size.Span(2, 0.5, w));
        var slope = h > 0 ? head * (1 - (2 * top / h)) : 0;
        var (neck, notch) = (w - head, isNotched ? slope : 0);
        return Polygon(0, top, neck, top, neck, 0, w, h / 2, neck, h, neck, h - top, 0, h - top, notch, h / 2)
            .WithText(notch, top, w - slope, h - top);
    }

    private static ShapeOutline TwoHeaded(PresetSize size)
    {
        var (w, h) = size;
        var (top, head) = (ShaftTop(size), size.Span(2, 0.5, w / 2));
        var neck = w - head;
        return Polygon(
            0, h / 2, head, 0, head, top, neck, top, neck, 0, w, h / 2, neck, h, neck, h - top, head, h - top, head, h)
            .WithText(head / 2, top, w - (head / 2), h - top);
    }

    private static ShapeOutline Callout(PresetSize size)
    {
        var (w, h) = size;
        var (middle, wing) = (h / 2, size.Span(2, 0.25, h / 2));
        var (shaft, neck) = (size.Span(1, 0.25, 2 * wing) / 2, w - size.Span(3, 0.25, w));
        var box = Math.Clamp(size.Share(4, 0.64977) * w, 0, neck);
        return Polygon(
            0, 0, box, 0, box, middle - shaft, neck, middle - shaft, neck, middle - wing, w, middle,
            neck, middle + wing, neck, middle + shaft, box, middle + shaft, box, h, 0, h)
            .WithText(0, 0, box, h);
    }

    private static ShapeOutline BentUp(PresetSize size)
    {
        var (w, h) = size;
        var (shaft, wing, head) = (size.Span(1, 0.25, h), size.Span(2, 0.25, w / 2), size.Span(3, 0.25, h));
        var (left, right) = (w - wing - (shaft / 2), w - wing + (shaft / 2));
        return Polygon(
            0, h - shaft, left, h - shaft, left, head, w - (2 * wing), head, w - wing, 0, w, head,
            right, head, right, h, 0, h)
            .WithText(0, h - shaft, right, h);
    }

    private static ShapeOutline Bent(PresetSize size)
    {
        var (w, h) = size;
        var wing = size.Span(2, 0.25, h / 2);
        var (shaft, neck) = (size.Span(1, 0.25, 2 * wing), w - size.Span(3, 0.25, w));
        var (top, outer) = (wing - (shaft / 2), size.Span(4, 0.4375, neck));
        var inner = Math.Max(outer - shaft, 0);
        return new(new Contour().Move(0, h).Line(0, top + outer).Arc(outer, outer, 180, 90)
            .Lines(neck, top, neck, 0, w, wing, neck, 2 * wing, neck, top + shaft, shaft + inner, top + shaft)
            .Arc(inner, inner, 270, -90).Line(shaft, h).Close());
    }
}
