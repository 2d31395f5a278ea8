using Octavo.Blazor.Surface;
using Octavo.Images;
using Octavo.Layout;

namespace Octavo.Blazor;

/// <summary>
/// The document at the moment when a download was asked for, and the fonts that the editor shows it in.
/// </summary>
/// <param name="Document">The document.</param>
/// <param name="Fonts">The fonts.</param>
/// <param name="Layout">What gives a PDF the pages of the screen.</param>
/// <param name="Warn">Tells the writer what the file leaves out.</param>
public sealed record FileExport(Document Document, FontLibrary Fonts, LayoutOptions Layout, Action<string> Warn)
{
    /// <summary>
    /// The document with its uploaded pictures inside it, for a format that would write only their addresses. It warns
    /// of a picture that cannot be had, unless its address works from anywhere.
    /// </summary>
    public Document WithEmbeddedImages() => LinkedImages.Replace(Document, address =>
    {
        if (Layout.Images?.Invoke(address) is { } bytes && ImageHeaders.Read(bytes) is { } file)
        {
            return file.DataUri;
        }

        // A placeholder is no address until the template is filled.
        if (!address.Contains("://", StringComparison.Ordinal) && !address.Contains("{{", StringComparison.Ordinal))
        {
            Warn($"the picture {ImageSource.Brief(address)} could not be loaded, so the file has only its address");
        }

        return address;
    });

    /// <summary>The same export, whose references to pages have their numbers.</summary>
    internal FileExport Current() =>
        this with { Document = Document.UpdateFields(whole => whole.FindPageNumbers(Fonts, Layout)) };
}
