using Octavo.Formatting;
using Octavo.Html.Reading;

namespace Octavo.Html.Writing;

/// <summary>
/// Floats an object to the nearer side, since nothing that is written may cover the page that it is put in. Its exact
/// placement goes beside that, for reading it back.
/// </summary>
internal static class FloatWriter
{
    // About the middle of a page's text.
    private static readonly Length Halfway = Length.FromInches(3);

    public static (string, string?)[] Attributes(Markup markup, Placement placement)
    {
        var (across, gap) = (placement.Across, placement.Distance);
        var floats = placement.Wrap != TextWrap.TopAndBottom && across.Alignment != FloatAlignment.Center;
        var isAtEnd = across.Alignment is FloatAlignment.End or FloatAlignment.Outside
            || across.From is FloatBase.EndMargin or FloatBase.OutsideMargin || across.Offset > Halfway;
        if (placement.Wrap == TextWrap.None || across.Offset != Length.Zero || placement.Down != new FloatPosition())
        {
            markup.Warn("a browser shows floating objects beside their anchors, and not at their places on the page");
        }

        string? Own(Length length) => floats ? length.ToString() : null;
        var style = StyleAttributes.Join(
            ("float", !floats ? null : isAtEnd ? "right" : "left"),
            ("display", floats ? null : "block"),
            ("width", placement.Width?.ToString() ?? (floats ? null : "fit-content")),
            ("min-height", placement.Height?.ToString()),
            ("margin-top", gap.Top.ToString()),
            ("margin-bottom", gap.Bottom.ToString()),
            ("margin-left", isAtEnd || across.Alignment == FloatAlignment.Center ? Own(gap.Left) ?? "auto" : null),
            ("margin-right", isAtEnd ? null : Own(gap.Right) ?? "auto"));
        return [("style", style), (FloatMarkup.Attribute, Placement.Write(placement)!.ToJsonString())];
    }
}
