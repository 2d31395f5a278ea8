using System.Globalization;
using AngleSharp;
using AngleSharp.Dom;
using Octavo.Formatting;
using Octavo.Nodes;
using Octavo.Output;

namespace Octavo.Html.Reading;

/// <summary>Reads a picture's format from its style, and an SVG that is written inside the page.</summary>
internal static class PictureMarkup
{
    /// <summary>Any other leaf is returned as it is.</summary>
    public static Node Formatted(Node leaf, IElement element, Declarations css, StyleRules styles, Look look)
    {
        if (leaf is not ImageNode image)
        {
            return leaf;
        }

        // Google Docs also crops by an element around the picture that hides what is beyond it.
        var crop = default(PictureCrop);
        if (element.ParentElement is { LocalName: "span", ChildNodes.Length: 1 } parent
            && styles.For(parent) is var window && window.Keyword("overflow") == "hidden"
            && TableMarkup.Pixels(parent, window, "width") is > 0 and var width
            && TableMarkup.Pixels(parent, window, "height") is > 0 and var height
            && image is { Width: > 0, Height: > 0 })
        {
            var wholeWidth = Number(css.Keyword("width"), "px") ?? image.Width;
            var wholeHeight = Number(css.Keyword("height"), "px") ?? image.Height;
            var left = -Number(css.Keyword("margin-left"), "px") / wholeWidth ?? 0;
            var top = -Number(css.Keyword("margin-top"), "px") / wholeHeight ?? 0;
            var right = 1 - left - (width / wholeWidth);
            var bottom = 1 - top - (height / wholeHeight);
            crop = PictureCrop.Leaving(left, top, right, bottom) ?? default;
            image = image with { Width = width, Height = height };
            css = window;
        }

        var ownProperties = $"rotate({css.Keyword("rotate")}) scale({css.Keyword("scale").Replace(' ', ',')})";
        var format = Transformed(ownProperties + css.Keyword("transform")) with
        {
            Crop = crop,
            Border = CellMarkup.BordersOf(css, look) is { Top: { Width.Emu: > 0 } line } all && all.Start == line
                ? line
                : null,
            Transparency = Math.Round(1 - Number(css.Keyword("opacity"), "") ?? 0, 5),
        };
        return image.With(PictureFormat.Key, format);
    }

    /// <summary>It becomes a file of its own, with nothing that could run. Null if it has nothing to draw.</summary>
    public static ImageNode? OfSvg(IElement original, Declarations css)
    {
        var svg = (IElement)original.Clone();
        foreach (var element in svg.QuerySelectorAll("*").Append(svg).ToList())
        {
            Disarm(element);
        }

        if (svg.Children.All(child => child.LocalName is "title" or "desc" or "defs" or "symbol" or "style"))
        {
            return null;
        }

        var file = svg.ToHtml(AngleSharp.Xhtml.XhtmlMarkupFormatter.Instance).Replace("&nbsp;", "&#160;");
        var start = file[..file.IndexOf('>')];
        var names = (start.Contains("xmlns=") ? "" : " xmlns=\"http://www.w3.org/2000/svg\"")
            + (start.Contains("xmlns:xlink=") ? "" : " xmlns:xlink=\"http://www.w3.org/1999/xlink\"");
        var bytes = System.Text.Encoding.UTF8.GetBytes(file.Insert("<svg".Length, names));
        var title = svg.Children.FirstOrDefault(child => child.LocalName == "title")?.TextContent;
        return new($"data:image/svg+xml;base64,{Convert.ToBase64String(bytes)}")
        {
            AltText = svg.GetAttribute("aria-label") ?? title?.Trim() ?? "",
            Width = TableMarkup.Pixels(svg, css, "width") ?? 0,
            Height = TableMarkup.Pixels(svg, css, "height") ?? 0,
        };
    }

    private static void Disarm(IElement element)
    {
        static bool CanRun(IAttr attribute) => attribute.LocalName.StartsWith("on", StringComparison.OrdinalIgnoreCase)
            || (attribute.LocalName == "href" && !SafeLinks.IsSafeImage(attribute.Value));
        foreach (var attribute in element.Attributes.Where(CanRun).ToList())
        {
            element.Attributes.RemoveNamedItem(attribute.Name);
        }

        if (element.LocalName is "script" or "set" or "animate" or "iframe" or "object" or "embed")
        {
            element.Remove();
        }
    }

    private static double? Number(string text, string unit) => text.EndsWith(unit, StringComparison.Ordinal)
        && double.TryParse(text[..^unit.Length], CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : null;

    private static PictureFormat Transformed(string transform)
    {
        var format = new PictureFormat();
        var calls = transform.Split(')').Select(each => each.Split(['(', ','], StringSplitOptions.TrimEntries));
        foreach (var call in calls)
        {
            // A turn that is named after one flip goes the other way.
            var direction = format.FlipHorizontal == format.FlipVertical ? 1 : -1;
            format = call switch
            {
                ["rotate", var angle] => format with { Rotation = format.Rotation + (direction * Degrees(angle)) },
                ["scalex", "-1"] or ["scale", "-1", "1"] => format with { FlipHorizontal = !format.FlipHorizontal },
                ["scaley", "-1"] or ["scale", "1", "-1"] => format with { FlipVertical = !format.FlipVertical },
                ["scale", "-1", "-1"] =>
                    format with { FlipHorizontal = !format.FlipHorizontal, FlipVertical = !format.FlipVertical },
                _ => format,
            };
        }

        return format;
    }

    private static double Degrees(string angle) =>
        Number(angle, "deg") ?? Number(angle, "turn") * 360 ?? Math.Round(Number(angle, "rad") * 180 / Math.PI ?? 0);
}
