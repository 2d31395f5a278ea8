using AngleSharp.Dom;
using Octavo.Formatting;
using Octavo.Nodes;
using Octavo.Output;
using Octavo.Templates;

namespace Octavo.Html.Reading;

/// <summary>Reads the inline elements that are nodes of their own rather than formats.</summary>
internal sealed class InlineMarkup(Action<string> warn, Action<string> losePicture)
{
    /// <summary>The leaf that the element is, if it is one. Its content is then not read.</summary>
    public Node? LeafOf(IElement element, Declarations css, Look look)
    {
        var text = look.Text(element.LocalName == "span" ? element.TextContent : "");
        TextNode Like(TextNode token) =>
            token with { Format = text.Format, Style = text.Style, State = token.State.Over(text.State) };

        return element.LocalName switch
        {
            "br" => new LineBreakNode(),
            "img" => Image(element, css, look),
            "svg" => PictureMarkup.OfSvg(element, css),
            "input" => look.Text(element.GetAttribute("type")?.ToLowerInvariant() switch
            {
                "checkbox" or "radio" => element.HasAttribute("checked") ? "☑" : "☐",
                "hidden" or "password" => "",
                _ => element.GetAttribute("value") ?? "",
            }),
            "span" when element.GetAttribute("data-variable") is { } name =>
                Like(new Variable(name, element.GetAttribute("data-format")).ToNode()),
            "span" when element.GetAttribute("data-field") is "page" => Like(PageField.Number.ToNode()),
            "span" when element.GetAttribute("data-field") is "pages" => Like(PageField.Count.ToNode()),
            "span" when element.GetAttribute("data-mention") is { } name =>
                Like(new MentionNode(name) { Text = text.Text }),
            "span" when css.ContainsKey("mso-tab-count") => Like(new TabNode()),
            _ => null,
        };
    }

    /// <summary>The field that the element is, if it is one that Octavo works out.</summary>
    public static ComputedField? FieldOf(IElement element) =>
        element.GetAttribute("data-instruction") is { } code && new ComputedField(code) is { Code.IsLive: true } field
            ? field
            : null;

    /// <summary>The look inside an element that is a link, a mark or a bookmark.</summary>
    public Look Wrapped(IElement element, Look look)
    {
        if (BookmarkMarkup.AroundText(element) is { } names)
        {
            return look with { State = look.State.With(Bookmarks.RunKey, names) };
        }

        ElementNode? wrapper = element.LocalName switch
        {
            "a" when !look.Wrappers.Exists(outer => outer is LinkNode) => Link(element),
            "span" when element.HasAttribute("data-optional") => OptionalSegment.Create(),
            "span" when element.GetAttribute("data-marks") is { } ids => new MarkNode
            {
                Ids = [.. ids.Split(' ', StringSplitOptions.RemoveEmptyEntries)],
                Label = element.GetAttribute("data-anchor"),
                Lock = element.GetAttribute("data-lock") switch
                {
                    "rewrites" => TextLock.Rewrites,
                    "all" => TextLock.All,
                    _ => TextLock.None,
                },
            },
            _ => null,
        };
        return wrapper is null ? look : look with { Wrappers = look.Wrappers.Add(wrapper) };
    }

    private LinkNode? Link(IElement anchor)
    {
        var url = anchor.GetAttribute("href")?.Trim();
        if (url is not null && !SafeLinks.IsSafe(url))
        {
            warn(SafeLinks.Refusal(url));
            return null;
        }

        // An anchor with a name is a place to link to.
        return url is null && (anchor.HasAttribute("name") || anchor.HasAttribute("id"))
            ? null
            : new LinkNode(url ?? "")
            {
                Target = anchor.GetAttribute("target"),
                Rel = anchor.GetAttribute("rel"),
                Title = anchor.GetAttribute("title"),
            };
    }

    private Node Image(IElement image, Declarations css, Look look)
    {
        var (source, description) = (image.GetAttribute("src")?.Trim() ?? "", image.GetAttribute("alt") ?? "");
        if (!SafeLinks.IsSafeImage(source))
        {
            losePicture(SafeLinks.ImageRefusal(source));
            return look.Text(description);
        }

        return new ImageNode(source, description)
        {
            Width = TableMarkup.Pixels(image, css, "width") ?? 0,
            Height = TableMarkup.Pixels(image, css, "height") ?? 0,
        };
    }
}
