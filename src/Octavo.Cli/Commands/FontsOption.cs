using System.CommandLine;
using Octavo.Cli.Files;
using Octavo.Cli.Reporting;
using Octavo.Fonts;
using Octavo.Layout;

namespace Octavo.Cli.Commands;

/// <summary><c>--fonts</c>, and the library that the tool has with it or without.</summary>
internal sealed class FontsOption
{
    private FontLibrary? _library;

    public Option<string?> Option { get; } = Parsed.Option(
        "--fonts", "DIR", "A folder of further TrueType, OpenType or WOFF2 fonts.", text => text);

    public FontLibrary Get(ParseResult result) => _library ??= BundledFonts.Library.With(
        [.. CjkFonts.Faces, .. IndicFonts.Faces, .. result.GetValue(Option) is { } folder ? Load(folder) : []]);

    private static IReadOnlyList<FontSource> Load(string folder)
    {
        try
        {
            var sources = Directory.Exists(folder)
                ? FontFiles.FromFolder(folder)
                : throw ToolException.BadInput(folder, "there is no such folder");
            return sources.Count > 0
                ? sources
                : throw ToolException.BadInput(folder, "the folder has no .ttf, .otf, .ttc, .otc or .woff2 file");
        }
        catch (Exception error) when (error is InvalidDataException || FileErrors.IsAboutAFile(error))
        {
            throw new ToolException(ToolException.BadInputCode, error.Message);
        }
    }
}
