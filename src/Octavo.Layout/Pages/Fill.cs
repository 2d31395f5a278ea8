using Octavo.Formatting;

namespace Octavo.Layout.Pages;

/// <summary>A filled rectangle, given by its top left corner, with y downwards.</summary>
internal readonly record struct Fill(Length X, Length Y, Length Width, Length Height, Color Color);
