using Octavo.Layout;

namespace Octavo.Blazor;

/// <summary>
/// The document at the moment when a download was asked for, and the fonts that the editor shows it in.
/// </summary>
/// <param name="Document">The document.</param>
/// <param name="Fonts">The fonts.</param>
/// <param name="Layout">What gives a PDF the pages of the screen.</param>
/// <param name="Warn">Tells the writer what the file leaves out.</param>
public sealed record FileExport(Document Document, FontLibrary Fonts, LayoutOptions Layout, Action<string> Warn);
