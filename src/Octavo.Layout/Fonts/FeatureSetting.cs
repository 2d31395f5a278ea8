using System.Runtime.InteropServices;

namespace Octavo.Layout.Fonts;

/// <summary>One OpenType feature over a whole span, laid out in memory as HarfBuzz's <c>hb_feature_t</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct FeatureSetting(uint Tag, uint Value, uint Start = 0, uint End = uint.MaxValue)
{
    public const int MaxCount = 5;

    /// <summary>Writes the settings that <paramref name="features"/> stands for, and returns how many.</summary>
    public static int Expand(FontFeatures features, Span<FeatureSetting> settings)
    {
        var count = 0;
        if ((features & FontFeatures.NoKerning) != 0)
        {
            settings[count++] = new(OpenTypeTag.Of("kern"), 0);
        }

        if ((features & FontFeatures.NoLigatures) != 0)
        {
            settings[count++] = new(OpenTypeTag.Of("liga"), 0);
            settings[count++] = new(OpenTypeTag.Of("clig"), 0);
        }

        if ((features & FontFeatures.SmallCapitals) != 0)
        {
            settings[count++] = new(OpenTypeTag.Of("smcp"), 1);
        }

        if ((features & FontFeatures.TabularFigures) != 0)
        {
            settings[count++] = new(OpenTypeTag.Of("tnum"), 1);
        }

        return count;
    }
}
