namespace Octavo.Formatting;

/// <summary>Lines, connectors and brackets, which are open.</summary>
internal static class LineOutlines
{
    public static ShapeOutline? Of(string name, PresetSize size)
    {
        var (w, h) = size;
        var (x, y, lastX) = (w * size.Share(1, 0.5), h * size.Share(2, 0.5), w * size.Share(3, 0.5));
        var pen = new Contour { IsFilled = false }.Move(0, 0);
        return name switch
        {
            "line" or "straightConnector1" => new(pen.Line(w, h)),
            "lineInv" => size.UpsideDown(new(pen.Line(w, h))),
            "bentConnector2" => new(pen.Lines(w, 0, w, h)),
            "bentConnector3" => new(pen.Lines(x, 0, x, h, w, h)),
            "bentConnector4" => new(pen.Lines(x, 0, x, y, w, y, w, h)),
            "bentConnector5" => new(pen.Lines(x, 0, x, y, lastX, y, lastX, h, w, h)),
            "curvedConnector2" => new(pen.Curve(w / 2, 0, w, h / 2, w, h)),
            "curvedConnector3" => new(pen.Quadratic(x, 0, x, h / 2).Quadratic(x, h, w, h)),
            "curvedConnector4" =>
                new(pen.Quadratic(x, 0, x, y / 2).Quadratic(x, y, (x + w) / 2, y).Quadratic(w, y, w, h)),
            "curvedConnector5" => new(pen.Quadratic(x, 0, x, y / 2).Quadratic(x, y, (x + lastX) / 2, y)
                .Quadratic(lastX, y, lastX, (y + h) / 2).Quadratic(lastX, h, w, h)),
            "leftBracket" => new(Bracket(w, h, size.Span(0, 0.08333, h / 2))),
            "rightBracket" => size.Mirror(Of("leftBracket", size)!),
            "leftBrace" => new(Brace(w, h, size.Span(1, 0.08333, h / 4), y)),
            "rightBrace" => size.Mirror(Of("leftBrace", size)!),
            "bracketPair" when size.Span(0, 0.16667, size.Shorter / 2) is var radius =>
                Pair(size, Bracket(radius, h, radius), radius),
            "bracePair" when size.Span(0, 0.08333, size.Shorter / 4) is var radius =>
                Pair(size, Brace(2 * radius, h, radius, h / 2), 2 * radius),
            _ => null,
        };
    }

    private static Contour Bracket(double w, double h, double bend) =>
        new Contour().Move(w, h).Arc(w, bend, 90, 90).Line(0, bend).Arc(w, bend, 180, 90);

    private static Contour Brace(double w, double h, double bend, double tip) => new Contour()
        .Move(w, h).Arc(w / 2, bend, 90, 90).Line(w / 2, tip + bend).Arc(w / 2, bend, 0, -90)
        .Arc(w / 2, bend, 90, -90).Line(w / 2, bend).Arc(w / 2, bend, 180, 90);

    private static ShapeOutline Pair(PresetSize size, Contour left, double width)
    {
        var (w, h) = size;
        var between = new Contour { IsStroked = false }.Polygon(width, 0, w - width, 0, w - width, h, width, h);
        return new ShapeOutline(between, left, size.Mirror(new(left)).Contours[0])
            .WithText(width / 2, width / 4, w - (width / 2), h - (width / 4));
    }
}
