using System.Collections.Frozen;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using Octavo.Conversion;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Html.Reading;

/// <summary>Walks a parsed page, and makes blocks of what it finds.</summary>
internal sealed class HtmlReader
{
    private static readonly FrozenSet<string> BlockTags = FrozenSet.Create(
        ("address article aside blockquote caption center dd details dialog dir div dl dt fieldset figcaption figure "
            + "footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li listing main menu nav ol option p pre section "
            + "summary table ul xmp").Split(' '));

    private readonly LoadOptions _options;
    private readonly StyleRules _styles;
    private readonly NoteMarkup _notes;
    private readonly InlineMarkup _inlines;
    private readonly MathReader _maths;
    private readonly CssCounters _counters;
    private readonly BookmarkMarkup _bookmarks;
    private readonly NumberMarkup _numbers = new();
    private readonly HashSet<string> _warned = [];
    private NodeState _rootState = NodeState.Empty;
    private Flow _flow = new();
    private (ListNode Blank, int Depth)? _list;

    private HtmlReader(IDocument page, LoadOptions options)
    {
        _options = options;
        _styles = new StyleRules(page);
        _notes = new NoteMarkup(page);
        _counters = new CssCounters(_styles);
        _bookmarks = new BookmarkMarkup(page);
        _inlines = new InlineMarkup(Warn, LosePicture);
        _maths = new MathReader(Warn);
    }

    public static Document Read(string html, LoadOptions options)
    {
        options = options.ForFileOf(html.Length);
        using var page = TagDepth.Parse(RowDirectives.Commented(html, options.OnWarning), options);
        var reader = new HtmlReader(page, options);

        // Word describes a picture in a comment, and need not follow that with one that browsers can show.
        if (html.AsSpan().Count("<v:imagedata") > page.Images.Count(image => image.HasAttribute("v:shapes")))
        {
            reader.LosePicture("a picture that only Word can show was left out");
        }

        return reader.Read(page);
    }

    private Document Read(IHtmlDocument page)
    {
        if (page.QuerySelector("script") is not null)
        {
            Warn("scripts were left out");
        }

        // What the page says of all its text is the document's default, not a style on every run.
        var (html, body) = (page.DocumentElement, page.Body ?? page.DocumentElement);
        var css = _styles.For(body);
        _counters.Enter(html, _styles.For(html));
        _counters.Enter(body, css);
        var look = new Look { Backdrop = _options.PasteTarget is null ? Backdrop.OfPage : Backdrop.OfClipboard }
            .Inside(html, _styles.For(html), isBlock: true)
            .Inside(body, css, isBlock: true);
        var isSizeUsable = look.Size?.Points is >= 4 and <= 100;
        var defaults = new TextDefaults
        {
            FontFamily = look.Family,
            FontSize = isSizeUsable ? look.Size : null,
            LineHeight = BlockStyles.LineHeight(css),
            Language = look.Language,
        };
        look = look with { PageLanguage = look.Language };
        var blocks = Blocks(body, look with { Family = null, Size = null, BaseSize = look.FontSize, Language = null });
        var state = _rootState
            .With(TextDefaults.Key, defaults)
            .With(NumberingScheme.Key, _numbers.Schemes)
            .With(PageSetup.Key, BlockStyles.PageOf(_styles.Page))
            .With(DocumentInfo.Key, new DocumentInfo { Title = page.Title is { Length: > 0 } title ? title : null });
        var root = new RootNode(blocks.Length > 0 ? blocks : [new ParagraphNode()]) { State = state };
        return Bookmarks.WithoutThoseOfHeadings(PlainLists.Recognize(Imports.DocumentOf(root, _options)));
    }

    /// <summary>Reads an element's content as a container of its own.</summary>
    private Node[] Blocks(IElement container, Look look)
    {
        var outer = (_flow, _list);
        (_flow, _list) = (new Flow(), null);
        _flow.Blank = new ParagraphNode { Alignment = look.Alignment, Direction = look.Direction };
        ReadChildren(container, look);
        var blocks = _flow.Finish();
        (_flow, _list) = outer;
        return blocks;
    }

    private Document Story(IElement container) => Imports.DocumentOf(new(Blocks(container, new Look())), _options);

    private void ReadChildren(IElement parent, Look look)
    {
        var isInContents = false;
        foreach (var child in parent.ChildNodes)
        {
            if (child is IText between && ListMarkup.IsList(parent) && DirectiveText.IsAll(between.Data))
            {
                ReadDirectiveItem(between.Data, look);
            }
            else if (child is IText text)
            {
                _flow.Text.AddText(text.Data, look);
            }
            else if (child is IElement element && !_notes.IsApparatus(element))
            {
                // The lines under the title of the contents are made anew.
                var isEntry = isInContents && BlockStyles.IsEntry(element);
                isInContents = isEntry || element.HasAttribute("data-contents");
                if (!isEntry)
                {
                    Read(element, _styles.For(element), look);
                }
            }
        }
    }

    private void Read(IElement element, Declarations css, Look outer)
    {
        var tag = element.LocalName;
        if (tag is "script" or "style" or "template" or "title" or "xml" || NumberMarkup.IsMarker(element, css))
        {
            return;
        }

        if (css.Keyword("display") == "none" || element.HasAttribute("hidden"))
        {
            Warn(string.IsNullOrWhiteSpace(element.TextContent) ? null : "hidden text was left out");
            return;
        }

        if (_maths.Read(element) is { } equation)
        {
            _flow.Text.Add(equation, outer);
            return;
        }

        // Google Docs adds a picture of the box that a check list's item has anyway.
        if (tag == "img" && element.Matches("li[aria-checked] > img[aria-roledescription=checkbox]"))
        {
            return;
        }

        var isCode = tag is "pre" or "listing" or "xmp"
            || (tag == "code" && _flow.Text.IsEmpty && element.QuerySelector("br") is not null);
        var isBlock = isCode
            || BlockTags.Contains(tag)
            || (css.Keyword("display") == "block" && tag is not ("img" or "svg" or "br"));
        var look = outer.Inside(element, css, isBlock);
        var breaksBefore = BlockStyles.Breaks(css, "before");
        var counters = _counters.Enter(element, css);
        if (isBlock)
        {
            _flow.EndText();
        }

        if (_notes.NoteOf(element) is null && _bookmarks.TakeFor(element) is { } bookmark)
        {
            _flow.NextBookmarks.Add(bookmark);
        }

        if (isBlock)
        {
            _flow.BreaksBeforeNext |= breaksBefore;
            var outside = _flow.Placement;
            _flow.Placement = FloatMarkup.OfBlock(element, css, _styles) ?? outside;
            ReadBlock(element, css, look, isCode, _numbers.Read(element, css, look, counters));
            _flow.Placement = outside;
        }
        else if (!(breaksBefore && tag == "br"))
        {
            _flow.Text.AddText(counters?.Text ?? "", look);
            ReadInline(element, css, look);
        }

        if (BlockStyles.Breaks(css, "after") || (breaksBefore && tag == "br"))
        {
            _flow.Add(new PageBreakNode());
        }
    }

    private void ReadInline(IElement element, Declarations css, Look look)
    {
        if (_notes.NoteOf(element) is { } note)
        {
            var footnote = new Footnote(Story(note))
            {
                IsEndnote = NoteMarkup.IsToEndnote(element),
                Mark = element.GetAttribute("data-sign") is { Length: > 0 } sign ? sign : null,
            };
            _flow.Text.Add(footnote.ToNode().With(Bookmarks.RunKey, look.State.Get(Bookmarks.RunKey)), look);
        }
        else if (InlineMarkup.FieldOf(element) is { } field)
        {
            ReadField(element, field, look);
        }
        else if (element.Matches("input[type=checkbox]")
            && _flow is { Item: { IsClosed: false, Blocks: [] } item, Text.IsEmpty: true })
        {
            (item.List, item.Blank) =
                (new ListNode(ListType.Check), item.Blank with { IsChecked = element.HasAttribute("checked") });
        }
        else if (_inlines.LeafOf(element, css, look) is { } leaf)
        {
            leaf = PictureMarkup.Formatted(leaf, element, css, _styles, look);
            _flow.Text.Add(FloatMarkup.Placed(leaf, element, css), look);
        }
        else
        {
            var isEmbedded =
                element.LocalName
                is "iframe"
                    or "object"
                    or "embed"
                    or "video"
                    or "audio"
                    or "canvas"
                    or "svg";
            Warn(isEmbedded ? $"a <{element.LocalName}> element was left out, but for its text" : null);
            ReadChildren(element, _inlines.Wrapped(element, look));
        }
    }

    /// <summary>The token has the look of the innermost element around its result.</summary>
    private void ReadField(IElement element, ComputedField field, Look look)
    {
        for (var inner = element.FirstElementChild; inner is not null; inner = inner.FirstElementChild)
        {
            look = look.Inside(inner, _styles.For(inner), isBlock: false);
        }

        var result = look.Text(element.TextContent is { Length: > 0 } text ? text : field.ToNode().Text);
        _flow.Text.Add(result.With(ComputedField.Key, field) with { Mode = TextMode.Token }, look);
    }

    private void ReadBlock(IElement element, Declarations css, Look look, bool isCode, BlockMarker? marker)
    {
        if (marker is not null)
        {
            // A numbered element that starts with another still shows its own number.
            _flow.EndText(evenIfEmpty: _flow.NextMarker is not null);
            _flow.NextMarker = marker;
        }

        switch (
            element.GetAttribute("role") is "doc-pageheader" or "doc-pagefooter" ? "running"
            : isCode ? "pre"
            : element.LocalName)
        {
            case "running":
                var key = element.GetAttribute("role") == "doc-pageheader"
                    ? RunningContent.HeaderKey
                    : RunningContent.FooterKey;
                var (running, story) = (_rootState.Get(key), Story(element));
                _rootState = _rootState.With(key, running ?? new RunningContent(story));
                Warn(
                    running?.Default?.Equals(story) == false
                        ? "only the first of the pages' headers and footers was kept"
                        : null);
                break;
            case "hr":
                _flow.Add(new HorizontalRuleNode());
                break;
            case "pre":
                _flow.Add(CodeMarkup.Read(element));
                break;
            case "blockquote":
                ReadQuote(element, look);
                break;
            case "table" when element is IHtmlTableElement table:
                ReadTable(table, css, look);
                break;
            case var _ when ListMarkup.IsList(element):
                ReadList(element, css, look);
                break;
            case "li" when marker is not null:
                ReadNumberedItem(element, css, look, marker.Number.Level);
                break;
            case "li":
                ReadItem(element, css, look, NextItem(element));
                break;
            default:
                ReadText(element, css, look);
                break;
        }
    }

    /// <summary>A quote of one paragraph takes the number and the bookmarks that are waiting.</summary>
    private void ReadQuote(IElement element, Look look)
    {
        var quote = Quote(Blocks(element, look));
        _flow.Add(quote.IsTextBlock ? _flow.TakeWaiting(quote) : quote);
    }

    private static QuoteNode Quote(Node[] blocks) => blocks switch
    {
        [] => new QuoteNode(),
        [ParagraphNode only] => new QuoteNode([.. only.Children])
        {
            Alignment = only.Alignment,
            Direction = only.Direction,
            State = only.State,
        },
        _ => new QuoteNode(blocks) { HoldsBlocks = true },
    };

    private void ReadText(IElement element, Declarations css, Look look)
    {
        var (outer, count) = (_flow.Blank, _flow.Count);
        _flow.Blank = BlockStyles.BlankFor(element, css, look, outer);
        ReadChildren(element, look);
        var isOwnBlock = element.LocalName is "p" or ['h', >= '1' and <= '6'] || _flow.NextMarker is not null;
        _flow.EndText(evenIfEmpty: _flow.Count == count && isOwnBlock);
        _flow.Blank = outer;
    }

    private void ReadTable(IHtmlTableElement element, Declarations css, Look look)
    {
        if (element.Caption is { } caption)
        {
            Read(caption, _styles.For(caption), look);
        }

        var table = new TableMarkup(_styles, Blocks).Read(element, css, look);
        if (!table.Children.Any(row => row is ElementNode { Children.Count: > 0 }))
        {
            return;
        }

        if (!_options.Admits(table))
        {
            throw new DocumentFormatException($"<table>: {_options.TooManyCells}");
        }

        _flow.Add(SpreadsheetTable.IsOne(element) ? SpreadsheetTable.Fit(table, RoomForTables(), Warn) : table);
    }

    private double RoomForTables()
    {
        var page = BlockStyles.PageOf(_styles.Page);
        var (size, margins) = (page.Size ?? PageSize.A4, page.Margins ?? new Margins(Length.FromInches(1)));
        var width = page.Landscape == true ? Length.Max(size.Width, size.Height) : size.Width;
        return _options.PasteTarget?.Width ?? (width - margins.Left - margins.Right).Pixels;
    }

    private void ReadList(IElement element, Declarations css, Look look)
    {
        _flow.CloseItem();
        var outer = _list;
        _list = (ListMarkup.BlankFor(element, css), outer?.Depth + 1 ?? 0);
        ReadChildren(element, look);
        _flow.EndText();
        _list = outer;
    }

    /// <summary>Its first block has the number, and further paragraphs stand under that one's text.</summary>
    private void ReadNumberedItem(IElement element, Declarations css, Look look, int level)
    {
        var (item, blank) = (_flow.Item, _flow.Blank);
        _flow.Item = null;
        _flow.Blank = new ParagraphNode()
            .With(BlockFormat.Key, new() { StartIndent = NumberingScheme.Plain(level).StartIndent });
        ReadText(element, css, look);
        _flow.Item = item;
        _flow.Blank = blank;
    }

    // As a paragraph it would divide the list. Filling drops the item, so it takes no number.
    private void ReadDirectiveItem(string directives, Look look)
    {
        _flow.CloseItem();
        var (outer, (list, depth)) = (_flow.Item, _list ?? (new ListNode(ListType.Bullet), 0));
        _flow.Item = new OpenItem(new ListItemNode(), list, depth);
        _flow.Text.AddText(directives.Trim(), look);
        _flow.CloseItem();
        _flow.Item = outer;
    }

    private OpenItem NextItem(IElement element)
    {
        var (list, depth) = _list ?? (new ListNode(ListType.Bullet), 0);
        var first = element.ChildNodes.FirstOrDefault(
            child => child is not IText text || !string.IsNullOrWhiteSpace(text.Data));

        // An item that only holds a list takes no number.
        if (list.ListType == ListType.Number && first is not IElement { LocalName: "ul" or "ol" })
        {
            list = list with { Start = ListMarkup.Number(element, "value") ?? list.Start };
            _list = (list with { Start = list.Start + 1 }, depth);
        }

        var isChecked = element.GetAttribute("aria-checked");
        return new OpenItem(
            new ListItemNode { IsChecked = isChecked == "true" },
            isChecked is null ? list : new ListNode(ListType.Check),
            depth);
    }

    private void ReadItem(IElement element, Declarations css, Look look, OpenItem item)
    {
        _flow.CloseItem();
        var outer = _flow.Item;
        _flow.Item = item;
        ReadText(element, css, look);
        _flow.CloseItem(evenIfEmpty: true);
        _flow.Item = outer;
    }

    private void LosePicture(string warning)
    {
        if (_options.PasteTarget is { } target)
        {
            target.OnPictureLost();
        }
        else
        {
            Warn(warning);
        }
    }

    private void Warn(string? message)
    {
        if (message is not null && _warned.Add(message))
        {
            _options.OnWarning?.Invoke(message);
        }
    }
}
