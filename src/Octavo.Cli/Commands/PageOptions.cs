using System.CommandLine;
using System.Globalization;
using Octavo.Cli.Files;
using Octavo.Cli.Reporting;
using Octavo.Formats;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Hyphenation;

namespace Octavo.Cli.Commands;

/// <summary>The options that override a document's own page and text settings.</summary>
internal sealed class PageOptions
{
    private readonly Option<PageSize?> _size = Parsed.Option<PageSize?>(
        "--page", "SIZE", "a3, a4 (the default), a5, letter, legal, or as in 210x297mm.", text => PageSize.Parse(text));

    private readonly Option<bool> _landscape = Parsed.Flag("--landscape", "Put the page's longer side across.");

    private readonly Option<Margins?> _margins = Parsed.Option<Margins?>(
        "--margin", "LENGTH", "One to four lengths, as in CSS. 25.4mm by default.", text => Margins.Parse(text));

    private readonly Option<string?> _font = Parsed.Option(
        "--font", "FAMILY", "The body text's family. Arial by default.", text => text);

    private readonly Option<Length?> _fontSize = Parsed.Option<Length?>(
        "--font-size", "LENGTH", "The body text's size. 11pt by default.", text => Length.Parse(text));

    private readonly Option<double?> _lineHeight = Parsed.Option(
        "--line-height", "NUMBER", "A multiple of the font size. 1.4 by default.", ParseNumber);

    private readonly Option<bool> _justify = Parsed.Flag("--justify", "Justify the body text.");

    private readonly Option<string?> _hyphenate = Parsed.Option<string?>(
        "--hyphenate", "LANGUAGE", "Hyphenate the body text, in a language such as en-us or de.", ParseLanguage);

    private readonly Option<int?> _dropCap = Parsed.Option(
        "--drop-cap", "LINES", "Open each chapter with a capital so many lines high.", ParseLines);

    private readonly Option<RunningContent?> _header = Parsed.Option<RunningContent?>(
        "--header", "TEXT", "A header; {page} and {pages} are numbers.", text => RunningContent.FromText(text));

    private readonly Option<RunningContent?> _footer = Parsed.Option<RunningContent?>(
        "--footer", "TEXT", "A footer, such as 'Page {page} of {pages}'.", text => RunningContent.FromText(text));

    private readonly Option<string?> _watermark = Parsed.Option(
        "--watermark", "TEXT", "Words across every page, such as DRAFT. '' removes the document's own.", text => text);

    private readonly FontsOption _fonts = new();

    public PageOptions(CliCommand command)
    {
        foreach (var option in All)
        {
            command.Add(option);
        }
    }

    private Option[] All =>
    [
        _size, _landscape, _margins, _font, _fontSize, _lineHeight, _justify, _hyphenate, _dropCap, _header, _footer,
        _watermark, _fonts.Option,
    ];

    /// <summary>The document and the settings to print it with.</summary>
    public (Document Document, PrintOptions Options) Prepare(ParseResult result, InputFile input, Document document)
    {
        var options = new PrintOptions
        {
            Fonts = _fonts.Get(result),
            Layout = LayoutOf(result, input),
            OnWarning = warning => input.Warn(warning.Message),
        };
        if (Given(result).Any() && FaultOf(document, options) is { } fault && fault != FaultOf(document, new()))
        {
            throw ToolException.BadUsage(fault);
        }

        if (result.GetValue(_watermark) is { } words)
        {
            document = document.WithWatermark(string.IsNullOrWhiteSpace(words) ? null : new(words));
        }

        var lines = result.GetValue(_dropCap);
        return (lines is null ? document : ChapterOpenings.WithDropCaps(document, lines.Value), options);
    }

    /// <exception cref="ToolException">One of the options was given for a format that has no pages.</exception>
    public void CheckFor(ParseResult result, Format format)
    {
        if (!format.HasPages && Given(result).FirstOrDefault() is { } option)
        {
            var remedy = format == Format.Html ? " without --paged" : "";
            throw ToolException.BadUsage($"{option} does not apply to {format}, which has no pages{remedy}");
        }
    }

    private IEnumerable<string> Given(ParseResult result) =>
        All.Where(option => result.GetResult(option) is { Implicit: false }).Select(option => option.Name);

    private static string? FaultOf(Document document, PrintOptions options)
    {
        try
        {
            // Settings are checked at once; no page is made until one is asked for.
            _ = options.PagesOf(document);
            return null;
        }
        catch (LayoutException error)
        {
            return error.Message;
        }
    }

    private static double? ParseNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw new FormatException($"'{text}' is not a number such as 1.4.");

    private static string ParseLanguage(string tag) => PatternFiles.NameFor(tag) is null
        ? throw new FormatException($"'{tag}' cannot be hyphenated; the languages are {PatternFiles.Languages}.")
        : tag.Replace('_', '-');

    private static int? ParseLines(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var lines) && lines is >= 2 and <= 20
            ? lines
            : throw new FormatException($"'{text}' is not a number of lines from 2 to 20.");

    private LayoutOptions LayoutOf(ParseResult result, InputFile input) => new()
    {
        Page = new()
        {
            Size = result.GetValue(_size),
            Landscape = result.GetValue(_landscape) ? true : null,
            Margins = result.GetValue(_margins),
        },
        Text = new()
        {
            FontFamily = result.GetValue(_font),
            FontSize = result.GetValue(_fontSize),
            LineHeight = result.GetValue(_lineHeight),
            Justify = result.GetValue(_justify) ? true : null,
            Language = result.GetValue(_hyphenate),
            Hyphenate = result.GetValue(_hyphenate) is null ? null : true,
        },
        Images = input.Folder is { } folder ? new ImageFolder(folder).Read : _ => null,
        Header = result.GetValue(_header),
        Footer = result.GetValue(_footer),
    };
}
