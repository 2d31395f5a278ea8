namespace Octavo.Layout.Fonts;

/// <summary>Names one face of a family. Weight is CSS's: 400 is regular and 700 bold.</summary>
internal readonly record struct FaceName(string Family, int Weight = FaceName.Regular, bool Italic = false)
{
    public const int Regular = 400;
    public const int Bold = 700;

    /// <summary>Tells apart the faces that documents carry, since two may give one name to different files.</summary>
    internal int? Digest { get; init; }
}
