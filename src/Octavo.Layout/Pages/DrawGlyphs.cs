using Octavo.Images;

namespace Octavo.Layout.Pages;

/// <summary>A drawing's text once it is shaped. Its baseline starts at the origin, and its unit is the point.</summary>
internal sealed record DrawGlyphs(Line Line) : DrawCommand;
