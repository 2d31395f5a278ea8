using System.Text;
using System.Text.RegularExpressions;
using Octavo.Conversion;
using Octavo.Html.Reading;
using Octavo.Html.Writing;
using Octavo.Input;
using Octavo.Nodes;
using Octavo.Output;

namespace Octavo;

/// <summary>HTML in and out. Scripts, event handlers and unsafe links survive in neither direction.</summary>
public static partial class HtmlFiles
{
    private const Features Lost =
        Features.PageSetup | Features.DropCaps | Features.OwnNodes | Features.Suggestions | Features.Watermarks
        | Features.EmbeddedFonts;

    // Browsers look this far for the encoding; Word puts it later than that.
    private const int HeadLength = 4096;

    extension(Document document)
    {
        /// <summary>
        /// Reads a page, a fragment, or what another program put on the clipboard. Nothing is fetched.
        /// </summary>
        /// <exception cref="DocumentFormatException">The markup is over a limit.</exception>
        public static Document FromHtml(string html, LoadOptions? options = null) =>
            HtmlReader.Read(html, options ?? new());

        /// <summary>Reads a file in the encoding that it has or declares.</summary>
        /// <exception cref="DocumentFormatException">The file is not text, or is over a limit.</exception>
        public static Document LoadHtml(Stream stream, LoadOptions? options = null) =>
            Document.FromHtml(TextInput.ReadText(stream, options ?? new(), DeclaredEncoding), options);

        /// <inheritdoc cref="LoadHtml(Stream, LoadOptions?)"/>
        public static Document LoadHtml(string path, LoadOptions? options = null)
        {
            using var stream = File.OpenRead(path);
            return Document.LoadHtml(stream, options);
        }

        /// <summary>Writes the blocks as a fragment, to go inside a page of your own.</summary>
        public string ToHtml(HtmlOptions? options = null) =>
            Write(document, options, Lost, (writer, shown) => writer.WriteBody(shown));

        /// <summary>Writes a whole page in UTF-8, with a small style sheet.</summary>
        public void SaveHtml(Stream stream, HtmlOptions? options = null)
        {
            var hasSections =
                document.Root.Children.Any(block => block.State.Get(Formatting.SectionBreak.Key) is not null);
            var lost = hasSections ? Lost : Lost & ~Features.PageSetup;
            stream.Write(Encoding.UTF8.GetBytes(Write(document, options, lost, HtmlPage.Write)));
        }

        /// <summary>Writes the same to a file. An existing one is replaced only once the new one is whole.</summary>
        public void SaveHtml(string path, HtmlOptions? options = null) =>
            WholeFile.Write(path, stream => document.SaveHtml(stream, options));
    }

    private static string Write(
        Document document, HtmlOptions? options, Features lost, Action<BlockWriter, Document> write)
    {
        Losses.Report(document, "HTML", ~lost, options?.OnWarning);
        var markup = new Markup(options ?? new());
        var shown = ShownText.Of(document, markup.Warn);
        var facts = new Lazy<Formatting.DocumentFacts>(() => Formatting.DocumentFacts.Of(shown));
        var inlines = new InlineWriter(markup) { LabelOf = mark => facts.Value.LabelOf(mark.Key) };
        write(new BlockWriter(markup) { Inlines = inlines }, shown);
        return markup.Take();
    }

    private static Encoding? DeclaredEncoding(ReadOnlyMemory<byte> bytes)
    {
        var name = Charset()
            .Match(Encoding.Latin1.GetString(bytes.Span[..Math.Min(bytes.Length, HeadLength)])).Groups[1].Value;

        // On the web these all mean Windows-1252.
        return name.ToUpperInvariant() is "ISO-8859-1" or "LATIN1" or "US-ASCII"
            ? CodePagesEncodingProvider.Instance.GetEncoding(1252)
            : CodePagesEncodingProvider.Instance.GetEncoding(name);
    }

    [GeneratedRegex("""(?:<meta[^>]+charset|<\?xml[^>]+encoding)\s*=\s*["']?([\w-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex Charset();
}
