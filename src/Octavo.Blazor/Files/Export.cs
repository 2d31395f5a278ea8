using Octavo.Layout.Fonts;

namespace Octavo.Blazor.Files;

/// <summary>
/// The document at the moment when a download was asked for, and the fonts that the editor shows it in.
/// </summary>
public sealed record Export(Document Document, FontLibrary Fonts);
