using Octavo.Formatting;
using Octavo.Nodes;
using Octavo.Pdf;
using Octavo.Printing;

namespace Octavo.Formats;

/// <summary>
/// Writes several documents as one file, in which each starts a page and keeps its headers and footers.
/// </summary>
internal static class Joining
{
    /// <summary>A PDF takes the documents one at a time. Other formats need them all at once.</summary>
    public static void Write(
        Format format,
        Document first,
        IEnumerable<Document> documents,
        Stream output,
        PrintOptions options,
        Action<string> warn)
    {
        if (format == Format.Pdf)
        {
            var printing = options with { OnWarning = warning => warn(warning.Message) };
            var language = options.Layout.Text.Language ?? first.Root.State.Get(TextDefaults.Key).Language;
            PdfWriter.Write(
                Lookahead.Of(documents.SelectMany(printing.PagesOf)),
                output,
                first.Root.State.Get(DocumentInfo.Key),
                language);
            return;
        }

        var all = documents.ToList();
        var blocks = all.SelectMany((document, index) =>
            index == 0 ? document.Root.Children : Apart(document, index));
        var joined = new Document(first.Root with { Children = [.. blocks] }, first.Schema);

        if (all.Count == 1 || (format != Format.Docx && format != Format.Json) || !HasCounts(joined))
        {
            format.Write(joined, output, options, warn);
        }
        else if (format == Format.Docx && all.TrueForAll(IsOneSection))
        {
            warn("the number of pages and the numbers of notes count within each section, "
                + "which Word knows but LibreOffice may show wrongly");
            Format.WriteDocx(joined, output, options, warn, countsBySection: true);
        }
        else
        {
            // Word can count within a section, but not within a run of them.
            warn("the number of pages and the numbers of notes count through the whole file, not within each record");
            format.Write(joined, output, options, warn);
        }
    }

    private static bool IsOneSection(Document document) =>
        document.Root.Children.Skip(1).All(block => block.State.Get(SectionBreak.Key) is null);

    private static bool HasCounts(Document document) => document.Root.EveryNode()
        .Any(node => node.State.Get(PageField.Key) == PageField.Count || node.State.Get(Footnote.Key) is not null);

    /// <summary>A later record counts its clauses and captions from the start, and refers to its own.</summary>
    private static IEnumerable<Node> Apart(Document record, int index)
    {
        var tally = DocumentFacts.Of(record).Tally;
        var firsts = tally.All.Where(block => block.Count is not null).DistinctBy(block => block.Count!.Scheme.Count)
            .ToDictionary(block => block.Key, block => block.Count!.Value);
        var captions = tally.All.SelectMany(block => block.Milestone.Tokens).Where(token => token.Sequence is not null)
            .DistinctBy(token => token.Sequence!.Code.Subject)
            .ToDictionary(token => token.Key, token => FormattableString.Invariant(
                $@"{token.Sequence!.Instruction} \r {tally.OfToken(token.Key)!.Value.Value}"));
        var restarted = FieldResults.Mapped(record, node =>
            firsts.TryGetValue(node.Key, out var value) ? node.With(BlockNumber.ValueKey, value)
            : captions.TryGetValue(node.Key, out var instruction) ? node.With(ComputedField.Key, new(instruction))
            : node);
        return Bookmarks.Apart([.. AsSections(restarted)], index + 1);
    }

    private static IEnumerable<Node> AsSections(Document document)
    {
        var (header, footer) = (
            document.Root.State.Get(RunningContent.HeaderKey),
            document.Root.State.Get(RunningContent.FooterKey));
        var firstNumber = document.Root.State.Get(PageSetup.Key).FirstNumber ?? 1;
        var previous = new SectionBreak();
        foreach (var (index, block) in document.Root.Children.Index())
        {
            if ((block.State.Get(SectionBreak.Key) ?? (index == 0 ? new SectionBreak() : null)) is not { } own)
            {
                yield return block;
                continue;
            }

            var section = previous = own.After(previous);
            var page = section.Page;
            yield return block.With(section with
            {
                Page = index > 0 ? page : page with { FirstNumber = page.FirstNumber ?? firstNumber },
                IsContinuous = index > 0 && section.IsContinuous,
                IsLinked = false,
                Header = section.Header ?? (index == 0 ? header : header?.PassedOn()),
                Footer = section.Footer ?? (index == 0 ? footer : footer?.PassedOn()),
            });
        }
    }
}
