using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using HarfBuzzSharp;
using Octavo.Layout.Fonts;
using Buffer = HarfBuzzSharp.Buffer;

namespace Octavo.Fonts;

/// <summary>One face on native HarfBuzz.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Faces are shared, so HarfBuzzSharp's finalizers free them.")]
internal sealed class NativeShaper : IShaper
{
    // Left unset, HarfBuzz takes the language from the process's locale, and Turkish would lose its fi ligature.
    private static readonly Language Undetermined = new("und");

    [ThreadStatic]
    private static Buffer? _buffer;

    private readonly Face _face;
    private readonly Font _font;

    public NativeShaper(OpenTypeFile file)
    {
        var pin = GCHandle.Alloc(file.Bytes, GCHandleType.Pinned);
        using var blob = new Blob(pin.AddrOfPinnedObject(), file.Bytes.Length, MemoryMode.ReadOnly, () => pin.Free());
        _face = new(blob, file.Index);
        _font = new(_face);
    }

    public unsafe void Shape(ReadOnlySpan<char> text, ShapeOptions options, GlyphBuffer glyphs)
    {
        if (text.IsEmpty)
        {
            glyphs.Reset(0);
            return;
        }

        var buffer = _buffer ??= new();
        buffer.ClearContents();
        buffer.AddUtf16(text);
        buffer.Direction = options.RightToLeft ? Direction.RightToLeft : Direction.LeftToRight;
        buffer.Language = Undetermined;
        buffer.Script = options.Script;
        buffer.GuessSegmentProperties();

        var features = stackalloc FeatureSetting[FeatureSetting.MaxCount];
        var featureCount = FeatureSetting.Expand(options.Features, new(features, FeatureSetting.MaxCount));
        HarfBuzzImports.Shape(_font.Handle, buffer.Handle, features, featureCount);

        var infos = buffer.GetGlyphInfoSpan();
        var positions = buffer.GetGlyphPositionSpan();
        var result = glyphs.Reset(infos.Length);
        for (var i = 0; i < result.Length; i++)
        {
            var (info, place) = (infos[i], positions[i]);
            result[i] = new((int)info.Codepoint, (int)info.Cluster, place.XAdvance, place.XOffset, place.YOffset);
        }
    }

    public InkBounds GetInk(int glyph) => _font.TryGetGlyphExtents((uint)glyph, out var ink)
        ? new(ink.XBearing, ink.YBearing + ink.Height, ink.XBearing + ink.Width, ink.YBearing)
        : default;

    public Task<byte[]> SubsetAsync(int[] glyphs) => Task.FromResult(NativeSubsetter.Subset(_face, glyphs));
}
