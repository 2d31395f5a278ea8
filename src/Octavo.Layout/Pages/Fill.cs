using Octavo.Formatting;

namespace Octavo.Layout.Pages;

/// <summary>A filled rectangle, given by its top left corner, with y downwards.</summary>
internal readonly record struct Fill(Length X, Length Y, Length Width, Length Height, Color Color)
{
    /// <summary>Whether another fill is this one, so many EMU further down.</summary>
    public bool IsAbove(in Fill other, long distance) =>
        Y.Emu + distance == other.Y.Emu && X.Emu == other.X.Emu && Width.Emu == other.Width.Emu
        && Height.Emu == other.Height.Emu && Color == other.Color;
}
