using AngleSharp.Dom;
using Octavo.Input;
using Octavo.Nodes;

namespace Octavo.Html.Reading;

/// <summary>Reads preformatted text. Its colouring is dropped, since a highlighter makes that anew.</summary>
internal static class CodeMarkup
{
    public static CodeNode Read(IElement block)
    {
        var text = string.Concat(block.Descendants().Select(node => node switch
        {
            IText { ParentElement.LocalName: not ("script" or "style") } run => run.Data,
            IElement { LocalName: "br" } => "\n",
            IElement { LocalName: "div", PreviousElementSibling.LocalName: "div" } => "\n",
            _ => "",
        }));
        return new CodeNode([.. TextLines.Inlines(text.EndsWith('\n') ? text[..^1] : text, new Nodes.TextNode())])
        {
            Language = LanguageOf(block) ?? (block.FirstElementChild is { } inner ? LanguageOf(inner) : null),
        };
    }

    private static string? LanguageOf(IElement element) => element.GetAttribute("data-language")
        ?? element.ClassList.Select(name => name.Split('-', 2))
        .FirstOrDefault(parts => parts is ["language" or "lang", _])?[1];
}
