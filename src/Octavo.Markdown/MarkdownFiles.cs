using System.Text;
using Octavo.Conversion;
using Octavo.Formatting;
using Octavo.Input;
using Octavo.Markdown.Reading;
using Octavo.Markdown.Writing;
using Octavo.Nodes;
using Octavo.Output;

namespace Octavo;

/// <summary>Markdown in and out: CommonMark with tables, task lists, strikethrough and footnotes.</summary>
public static class MarkdownFiles
{
    private const Features Carried =
        Features.Headings
        | Features.Quotes
        | Features.Lists
        | Features.ListStarts
        | Features.CheckBoxes
        | Features.Tables
        | Features.CodeBlocks
        | Features.Rules
        | Features.Equations
        | Features.Images
        | Features.ImageCaptions
        | Features.Links
        | Features.Emphasis
        | Features.OtherFormats
        | Features.Footnotes
        | Features.Contents
        | Features.PageBreaks;

    extension(Document document)
    {
        /// <summary>Reads Markdown, and the HTML in it. Nothing is fetched.</summary>
        /// <exception cref="DocumentFormatException">The text is over a limit.</exception>
        public static Document FromMarkdown(string markdown, LoadOptions? options = null) =>
            MarkdownReader.Read(markdown, options ?? new());

        /// <summary>Reads a Markdown file in any usual encoding. Nothing is fetched.</summary>
        /// <exception cref="DocumentFormatException">The file is not text, or is over a limit.</exception>
        public static Document LoadMarkdown(Stream stream, LoadOptions? options = null) =>
            Document.FromMarkdown(TextInput.ReadText(stream, options ?? new()), options);

        /// <inheritdoc cref="LoadMarkdown(Stream, LoadOptions?)"/>
        public static Document LoadMarkdown(string path, LoadOptions? options = null)
        {
            using var stream = File.OpenRead(path);
            return Document.LoadMarkdown(stream, options);
        }

        /// <summary>
        /// Reads plain text in which emphasis, code and links, but no blocks, are written in Markdown.
        /// </summary>
        /// <exception cref="DocumentFormatException">The file is not text, or is over a limit.</exception>
        public static Document LoadTextWithMarkdown(
            Stream stream, LoadOptions? options = null, TextOptions? text = null) =>
            TextFiles.Load(stream, options, text, new InlineMarkdown(options ?? new()).Read);

        /// <summary>
        /// Text that looks like Markdown is escaped. What Markdown cannot hold is named in a warning.
        /// </summary>
        public string ToMarkdown(Action<string>? onWarning = null)
        {
            Losses.Report(MarkdownWriter.WithoutWhatIsCarried(document), "Markdown", Carried, onWarning);

            // A number before a heading's words would change the fragment that links find it by.
            var sheet = StyleSheet.In(document.Root.State);
            var anchored = Bookmarks.WithThoseOfHeadings(document, heading => sheet.NumberOf(heading) is not null);
            var shown = ShownText.WithMarkersAsText(anchored, onWarning, isPlainText: false);
            return new MarkdownWriter(onWarning).Write(shown);
        }

        /// <summary>Writes <see cref="ToMarkdown"/> as UTF-8.</summary>
        public void SaveMarkdown(Stream stream, Action<string>? onWarning = null) =>
            stream.Write(Encoding.UTF8.GetBytes(document.ToMarkdown(onWarning)));

        /// <summary>Writes the same to a file. An existing one is replaced only once the new one is whole.</summary>
        public void SaveMarkdown(string path, Action<string>? onWarning = null) =>
            WholeFile.Write(path, stream => document.SaveMarkdown(stream, onWarning));
    }
}
