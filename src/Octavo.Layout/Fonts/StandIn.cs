using System.Runtime.CompilerServices;
using static Octavo.Layout.Fonts.OpenFontAdvances;
using static Octavo.Layout.Fonts.WordAdvances;

namespace Octavo.Layout.Fonts;

/// <summary>How a bundled family takes the place of a font of Word's, so that lines break as they do there.</summary>
/// <param name="family">The bundled family.</param>
/// <param name="stretch">What its glyphs are widened by, which gives running text the font's width.</param>
/// <param name="advances">The characters whose own widths are known: see <see cref="WordAdvances"/>.</param>
internal sealed class StandIn(string family, double stretch, string advances = "")
{
    // Word's Korean fonts give each syllable a whole em, and Noto gives it 0.92.
    private static readonly StandIn MalgunHangul = new("Noto Sans KR", 1 / 0.92, "␣352");

    private static readonly StandIn[] MalgunGothic =
    [
        new("Arimo", 1.04, Malgun) { Fallback = MalgunHangul },
        new("Arimo", 1.02, MalgunBold) { Fallback = MalgunHangul },
    ];

    // Regular, bold, italic and bold italic. Where there are two, the italics are as wide as those.
    private static readonly Dictionary<string, StandIn[]> Known = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Cambria"] =
        [
            new("Caladea", 1.044, Cambria), new("Caladea", 1.02, CambriaBold),
            new("Caladea", 1.031, CambriaItalic), new("Caladea", 1.008, CambriaBoldItalic),
        ],
        ["Aptos"] =
        [
            Sans(0.961, Aptos), Sans(0.938, AptosBold), Sans(0.955, AptosItalic), Sans(0.938, "␣203"),
        ],
        ["Aptos Display"] = [Sans(0.9, AptosDisplay), Sans(0.88, "␣193")],
        ["Calibri Light"] = [new("Carlito", 0.989, CalibriLight)],
        ["Segoe UI"] = [Sans(1, SegoeUI), Sans(1, SegoeUIBold), Sans(0.97), Sans(1, "␣276")],
        ["Segoe UI Light"] = [Sans(0.955)],
        ["Verdana"] = [Sans(1.16, Verdana), Sans(1.19)],
        ["Tahoma"] = [Sans(1, "␣313"), Sans(1.06)],
        ["Trebuchet MS"] = [Sans(1.04), Sans(1)],
        ["Century Gothic"] = [Sans(1.092), Sans(1.01)],
        ["Comic Sans MS"] = [Sans(1.075)],
        ["Malgun Gothic"] = MalgunGothic,
        ["맑은 고딕"] = MalgunGothic,
        ["Arial Narrow"] = [Sans(0.82)],
        ["Consolas"] = [new("Cousine", 0.9162)],
        ["Lucida Console"] = [new("Cousine", 1.004)],
        ["Inter"] = [Sans(1.072, Inter), Sans(1.022, InterBold)],
        ["Josefin Sans"] = [Sans(1.032, JosefinSans), Sans(1.016, JosefinSansBold)],
        ["Lato"] = [Sans(0.978, Lato), Sans(0.926, LatoBold)],
        ["Montserrat"] = [Sans(1.149, Montserrat), Sans(1.116, MontserratBold)],
        ["Mulish"] = [Sans(1.048, Mulish), Sans(1.007, MulishBold)],
        ["Muli"] = [Sans(1.048, Mulish), Sans(1.007, MulishBold)],
        ["Open Sans"] = [Sans(1.061, OpenSans), Sans(1.058, OpenSansBold)],
        ["Poppins"] = [Sans(1.138, Poppins), Sans(1.076, PoppinsBold)],
        ["Roboto"] = [Sans(1.004, Roboto), Sans(0.942, RobotoBold)],
        ["Source Sans Pro"] = [Sans(0.948, SourceSansPro), Sans(0.928, SourceSansProBold)],
    };

    private readonly ConditionalWeakTable<FontFace, WidthCorrections> _corrections = [];

    public string Family => family;

    public double Stretch => stretch;

    /// <summary>The same for the family that draws the script which this one lacks.</summary>
    public StandIn? Fallback { get; init; }

    /// <summary>Null for a font whose widths are not known.</summary>
    public static StandIn? For(string name, bool bold, bool italic) =>
        Known.TryGetValue(name, out var styles) ? styles[((bold ? 1 : 0) + (italic ? 2 : 0)) % styles.Length] : null;

    /// <summary>Null if stretching is all that can be done.</summary>
    public WidthCorrections? CorrectionsFor(FontFace face) =>
        advances.Length == 0 ? null : _corrections.GetValue(face, Measure);

    private static StandIn Sans(double stretch, string advances = "") => new("Arimo", stretch, advances);

    private WidthCorrections Measure(FontFace face)
    {
        var (units, scratch) = (new Dictionary<char, int>(), new GlyphBuffer());
        foreach (var entry in advances.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            var thousandths = int.Parse(entry.AsSpan(1), System.Globalization.CultureInfo.InvariantCulture);
            var wanted = (int)Math.Round(thousandths * face.Metrics.UnitsPerEm / 1000.0 / stretch);
            foreach (var character in entry[0] == '␣' ? " \u00A0" : entry[..1])
            {
                units[character] = wanted - (int)face.Shaper.Measure([character], default, scratch);
            }
        }

        return new WidthCorrections(units);
    }
}
