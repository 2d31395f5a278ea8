using Octavo.Conversion;
using Octavo.Docx.Reading;
using Octavo.Docx.Writing;
using Octavo.Output;

namespace Octavo;

/// <summary>Word files in and out.</summary>
public static class DocxFiles
{
    private const Features Lost = Features.OwnNodes | Features.Marks | Features.Suggestions;

    extension(Document document)
    {
        /// <summary>Reads a .docx, transitional or strict. Tracked changes are read as accepted.</summary>
        /// <exception cref="DocumentFormatException">
        /// The file is a .doc, is encrypted or damaged, or is over a limit.
        /// </exception>
        public static Document LoadDocx(Stream stream, LoadOptions? options = null) =>
            DocxReader.Read(stream, options ?? new LoadOptions());

        /// <inheritdoc cref="LoadDocx(Stream, LoadOptions?)"/>
        public static Document LoadDocx(string path, LoadOptions? options = null)
        {
            using var stream = File.OpenRead(path);
            return Document.LoadDocx(stream, options);
        }

        /// <summary>Writes a .docx. The same document gives the same bytes.</summary>
        /// <exception cref="InvalidDataException">An image has more pixels than the options allow.</exception>
        public void SaveDocx(Stream stream, DocxOptions? options = null)
        {
            Losses.Report(document, "DOCX", ~Lost, options?.OnWarning);
            new DocxWriter(document, options ?? new DocxOptions()).Write(stream);
        }

        /// <summary>Writes a .docx. An existing file is replaced only once the new one is whole.</summary>
        /// <exception cref="InvalidDataException">An image has more pixels than the options allow.</exception>
        public void SaveDocx(string path, DocxOptions? options = null) =>
            WholeFile.Write(path, stream => document.SaveDocx(stream, options));
    }
}
