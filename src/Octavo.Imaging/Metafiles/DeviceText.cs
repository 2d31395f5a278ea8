using System.Text;

namespace Octavo.Imaging.Metafiles;

/// <summary>One call that draws text.</summary>
/// <param name="Text">Its characters, or their codes in a symbol font.</param>
/// <param name="At">The point that it is aligned to.</param>
/// <param name="Advances">From each character to the next; empty leaves that to the font.</param>
internal sealed record TextCall(string Text, Spot At, List<int> Advances)
{
    public const int Opaque = 2;
    public const int Clipped = 4;

    public int Options { get; init; }

    /// <summary>What its options fill or clip to.</summary>
    public Bounds Box { get; init; }

    /// <summary>Whether each character is put in its own place, as in the pictures of equations.</summary>
    public bool IsSpread { get; init; }
}

/// <summary>Draws a metafile's text.</summary>
internal static class DeviceText
{
    private const int UsesPosition = 1;
    private const double Ascent = 0.91;
    private const double Descent = 0.21;
    private const double SymbolWidth = 0.6;

    // Each code of the equation editor's own font is followed by its character.
    private const string EquationSigns = "  L⋯K…M⋮N⋰O⋱lℓhℏg⋅o∘m∓U∪I∩:∼;≃@≜=≪?≫Q∵a↦r→v⇀s←u−&˙%˜$ˆ¡ℝ¢ℤ£ℂ¤ℚ¥ℕ";

    public static string Decode(ReadOnlySpan<byte> bytes, Typeface face)
    {
        var page = face.CharacterSet switch
        {
            128 => 932,
            129 => 949,
            134 => 936,
            136 => 950,
            161 => 1253,
            162 => 1254,
            163 => 1258,
            177 => 1255,
            178 => 1256,
            186 => 1257,
            204 => 1251,
            222 => 874,
            238 => 1250,
            _ => 1252,
        };
        return (HasCodes(face) ? Encoding.Latin1 : CodePagesEncodingProvider.Instance.GetEncoding(page)!)
            .GetString(bytes);
    }

    public static void DrawText(this Device device, TextCall call)
    {
        var state = device.State;
        if ((call.Options & TextCall.Opaque) != 0 && call.Box is { Width: > 0, Height: > 0 })
        {
            device.Fill(call.Box, state.Background);
        }

        var clips = state.Clips;
        if ((call.Options & TextCall.Clipped) != 0)
        {
            device.ClipTo(call.Box);
        }

        var at = (state.TextAlignment & UsesPosition) != 0 ? state.Position : call.At;
        if (!string.IsNullOrWhiteSpace(call.Text))
        {
            device.Add(Set(device, call, at));
        }

        state.Clips = clips;
        if ((state.TextAlignment & UsesPosition) != 0)
        {
            state.Position = at with { X = at.X + call.Advances.Sum(advance => (double)advance) };
        }
    }

    private static bool HasCodes(Typeface face) => SymbolFonts.IsOne(face.Family) || face.Family == "MT Extra";

    private static DrawGroup Set(Device device, TextCall call, Spot at)
    {
        var (state, map, face) = (device.State, device.Map, device.State.Typeface);
        var size = face.Em * double.Hypot(map.C, map.D);
        var advances = call.Advances.ConvertAll(advance => advance * double.Hypot(map.A, map.B));
        var baseline = size * (state.TextAlignment & 24) switch { 24 => 0, 8 => -Descent, _ => Ascent };
        var whole = new DrawText(CharactersOf(call.Text, device), new(0, baseline), size, state.TextColor)
        {
            Family = HasCodes(face) ? "Times New Roman" : face.Family is "" ? "Arial" : face.Family,
            IsBold = face.IsBold,
            IsItalic = face.IsItalic,
            IsUnderlined = face.IsUnderlined,
            Anchor = (state.TextAlignment & 6) switch { 6 => 0.5, 2 => 1, _ => 0 },
            Width = advances.Sum() is > 0 and var width ? width : null,
        };

        // Scripts whose letters join or change places must be shaped whole.
        var isSpread = advances.Count == whole.Text.Length
            && (call.IsSpread || advances.Count == 1 || advances.Exists(advance => advance > size * 1.1))
            && !whole.Text.Any(letter => letter is >= '\u0590' and < '\u1E00' || char.IsSurrogate(letter));
        var turn = (double.Atan2Pi(state.World.B, state.World.A) * 180) - face.Angle;
        var place = map.Apply(at);

        // An equation's tall brackets are large ones of the font Symbol, made narrow.
        var squeeze = isSpread && face is { Family: "Symbol", Width: > 0 } ? face.Width / (SymbolWidth * face.Em) : 1;
        var parts = isSpread ? Letters(whole, advances.ConvertAll(advance => advance / squeeze)) : [whole];
        return new([.. parts.Select(device.Allowance.Counted)])
        {
            Transform = Affine.Scale(squeeze, 1).Then(Affine.Rotation(turn)).Then(Affine.Translation(place.X, place.Y)),
        };
    }

    private static IEnumerable<DrawText> Letters(DrawText whole, List<double> advances)
    {
        var x = -advances.Sum() * whole.Anchor;
        foreach (var (letter, advance) in whole.Text.Zip(advances))
        {
            yield return whole with { Text = $"{letter}", At = whole.At with { X = x }, Anchor = 0, Width = null };
            x += advance;
        }
    }

    private static string CharactersOf(string text, Device device)
    {
        var face = device.State.Typeface;
        char Meaning(char code)
        {
            var known = face.Family == "MT Extra"
                ? EquationSigns.Chunk(2).FirstOrDefault(pair => pair[0] == (code & 0xFF))?[1]
                : SymbolFonts.CharacterOf(code, face.Family);
            if (known is null)
            {
                device.Omissions.Add("some signs of symbol fonts");
            }

            return known ?? '□';
        }

        return HasCodes(face) ? string.Concat(text.Select(Meaning)) : text;
    }
}
