using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>
/// Reads the sections of a file in order. One that names no header of a kind keeps that of the one before.
/// </summary>
internal sealed class SectionReader(Source source, Func<Part, string, Document> storyOf)
{
    private static readonly PageSize[] KnownSizes =
    [
        PageSize.A4,
        PageSize.Letter,
        PageSize.A5,
        PageSize.A3,
        PageSize.Legal,
    ];
    private static readonly Margins StandardMargins = new(Length.FromInches(1));
    private static readonly Length StandardColumnGap = Length.FromPoints(18);
    private static readonly Length TallestBlankLine = Length.FromPoints(32);

    private readonly Dictionary<(string Part, string Type), Document> _stories = [];

    /// <summary>Everything about a section, with nothing left to a default.</summary>
    public SectionBreak Read(XElement? section) => new()
    {
        Page = SectionOptions.Read(section, PageOf(section), source),
        Header = Running(section, "header"),
        Footer = Running(section, "footer"),
        IsContinuous = section.Child("type").Get() is "continuous" or "nextColumn",
        StartsOn = (PageParity)(WordSections.Parities.PlaceOf(section.Child("type").Get()) ?? 0),
        IsLinked = !section.Children("headerReference").Concat(section.Children("footerReference")).Any()
            && section.Child("titlePg").IsOn() != true,
    };

    /// <summary>Leaves out of a section's page what it would have anyway.</summary>
    public static PageSetup Beyond(PageSetup page, PageSetup? document) =>
        Options(document is null ? page : page.ApartFrom(document), document ?? new()) with
        {
            Size = page.Size == (document?.Size ?? PageSize.A4) ? null : page.Size,
            Landscape = page.Landscape == (document?.Landscape ?? false) ? null : page.Landscape,
            Margins = page.Margins == (document?.Margins ?? StandardMargins) ? null : page.Margins,
            Columns = page.Columns == (document?.Columns ?? 1) ? null : page.Columns,
            ColumnGap =
                page.Columns == 1
                || page.ColumnGap == (document?.Columns > 1 ? document.ColumnGap : StandardColumnGap)
                    ? null
                    : page.ColumnGap,
            FirstNumber = page.FirstNumber,
            Numbering = page.Numbering == (document?.Numbering ?? ListNumbering.Digits) ? null : page.Numbering,
        };

    private static PageSetup Options(PageSetup page, PageSetup document) => page with
    {
        HeaderDistance = page.HeaderDistance == document.HeaderDistance ? null : page.HeaderDistance,
        FooterDistance = page.FooterDistance == document.FooterDistance ? null : page.FooterDistance,
        MirrorsMargins = page.MirrorsMargins == document.MirrorsMargins ? null : page.MirrorsMargins,
        Color = page.Color == document.Color ? null : page.Color,
    };

    // Twips cannot say every length exactly. One that is a whisker from whole tenths of a millimetre was meant as
    // those.
    private static Length Rounded(Length length)
    {
        const long Tenth = Length.EmuPerMillimeter / 10;
        var metric = new Length((length.Emu + (Tenth / 2)) / Tenth * Tenth);
        return length.Emu % Length.EmuPerPoint != 0 && Word.Twips(metric) == Word.Twips(length) ? metric : length;
    }

    private PageSetup PageOf(XElement? section)
    {
        var (paper, margins, columns) = (section.Child("pgSz"), section.Child("pgMar"), section.Child("cols"));
        var (width, height) = (
            Word.Distance(paper.Get("w")) ?? PageSize.A4.Width,
            Word.Distance(paper.Get("h")) ?? PageSize.A4.Height);
        var upright = new PageSize(Rounded(Length.Min(width, height)), Rounded(Length.Max(width, height)));
        bool IsNear(PageSize known) =>
            Math.Abs((known.Width - upright.Width).Points) + Math.Abs((known.Height - upright.Height).Points) < 1;

        // A negative margin only says that a header may not push the text away.
        Length Margin(string side) =>
            Rounded(new Length(Math.Abs((Word.Distance(margins.Get(side)) ?? StandardMargins.Top).Emu)));
        bool? Overlaps(string side) => Word.Distance(margins.Get(side)) < Length.Zero ? true : null;

        // Octavo writes half the margin for a header with no distance of its own.
        Length? Distance(string kind, string side) =>
            (Word.Distance(margins.Get(kind)) ?? Length.FromInches(0.5)) is var distance
            && (source.Rules is not null || Math.Abs(Word.Twips(distance) - Word.Twips(Margin(side) / 2)) > 1)
                ? Rounded(distance)
                : null;

        return new PageSetup
        {
            Size = KnownSizes.Where(IsNear).Append(upright).First(),
            Landscape = width > height,
            Margins = new Margins(Margin("top"), Margin("right"), Margin("bottom"), Margin("left")),
            Columns = Math.Clamp(Word.Number(columns.Get("num")) ?? 1, 1, PageSetup.MaxColumns),
            ColumnGap = Rounded(Word.Distance(columns.Get("space")) ?? Length.FromInches(0.5)),
            FirstNumber = Word.Number(section.Child("pgNumType").Get("start")),
            Numbering = (ListNumbering)
                Math.Max(0, Array.IndexOf(Word.NumberFormats, section.Child("pgNumType").Get("fmt"))),
            HeaderDistance = Distance("header", "top"),
            FooterDistance = Distance("footer", "bottom"),
            HeaderOverlaps = Overlaps("top"),
            FooterOverlaps = Overlaps("bottom"),
        };
    }

    /// <summary>The variants that the section which was last read names, but has switched off.</summary>
    public RunningContent? Unused(XElement? section, string kind)
    {
        Document? Variant(string type, XElement? inUse) =>
            inUse.IsOn() != true && section.Children($"{kind}Reference").Any(each => each.Get("type") == type)
            && _stories.GetValueOrDefault((kind, type)) is { } story && !IsBlank(story)
                ? story
                : null;

        var unused = new RunningContent
        {
            First = Variant("first", section.Child("titlePg")),
            Even = Variant("even", source.Settings.Child("evenAndOddHeaders")),
        };
        return unused.Stories.Any() ? unused : null;
    }

    private RunningContent? Running(XElement? section, string kind)
    {
        foreach (var reference in section.Children($"{kind}Reference"))
        {
            if (source.Package.Open(source.Main.Relationships.GetValueOrDefault(reference.Get("id") ?? "")?.Target) is
                { } part)
            {
                _stories[(kind, reference.Get("type") ?? "default")] = storyOf(
                    part,
                    kind == "header" ? "Header" : "Footer");
            }
        }

        // A story with no text still takes its lines, which matters where they may reach the body.
        var margins = section.Child("pgMar");
        var room = Word.Distance(margins.Get(kind == "header" ? "top" : "bottom")) - Word.Distance(margins.Get(kind));
        bool Counts(Document story) =>
            !IsBlank(story) || (source.Rules is not null && room < TallestBlankLine * story.Root.Children.Count);

        var usual = _stories.GetValueOrDefault((kind, "default")) is { } story && Counts(story) ? story : null;
        Document? Variant(string type, bool isUsed)
        {
            var variant = _stories.GetValueOrDefault((kind, type)) is { } own && Counts(own) ? own : null;
            return !isUsed || Equals(variant, usual) ? null : variant ?? new Document();
        }

        var running = new RunningContent(usual)
        {
            First = Variant("first", section.Child("titlePg").IsOn() == true),
            Even = Variant("even", source.Settings.Child("evenAndOddHeaders").IsOn() == true),
        };
        return running == new RunningContent() ? null : running;
    }

    private static bool IsBlank(Document story) =>
        story.Root.Children.All(block => block is ParagraphNode { Children.Count: 0 });
}
