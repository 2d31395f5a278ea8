using System.Runtime.InteropServices;
using Octavo.Layout.Fonts;

namespace Octavo.Fonts.Tests;

public class ShapingTests
{
    private static FontFace Face(string family) => BundledFonts.Library.Resolve(family).Face;

    private static ShapedGlyph[] Shape(FontFace face, string text, ShapeOptions options = default)
    {
        var buffer = new GlyphBuffer();
        face.Shaper.Shape(text, options, buffer);
        return buffer.Glyphs.ToArray();
    }

    [Fact]
    public void Arimo_has_the_widths_and_heights_of_Arial()
    {
        var face = Face("Arimo");

        Assert.Equal([1479, 455], Shape(face, "Hi").Select(glyph => glyph.Advance));
        Assert.Equal((2048, 1854, 434), (face.Metrics.UnitsPerEm, face.Metrics.Ascent, face.Metrics.Descent));
    }

    [Fact]
    public void Kerning_and_ligatures_apply_unless_turned_off()
    {
        var face = Face("Carlito");

        Assert.Equal([0, 2], Shape(face, "fix").Select(glyph => glyph.Cluster));
        Assert.Equal(3, Shape(face, "fix", new(Features: FontFeatures.NoLigatures)).Length);
        Assert.True(Shape(face, "AV")[0].Advance < Shape(face, "AV", new(Features: FontFeatures.NoKerning))[0].Advance);
    }

    [Fact]
    public void Right_to_left_text_comes_back_from_left_to_right()
    {
        var glyphs = Shape(Face("Noto Sans Hebrew"), "אבג", new(OpenTypeTag.Of("Hebr"), RightToLeft: true));

        Assert.Equal([2, 1, 0], glyphs.Select(glyph => glyph.Cluster));
    }

    [Fact]
    public void The_script_is_taken_from_the_text_when_none_is_given()
    {
        var face = Face("Noto Sans Devanagari");

        Assert.Equal(Shape(face, "क्षि", new(OpenTypeTag.Of("Deva"))), Shape(face, "क्षि"));
        Assert.NotEqual(Shape(face, "क्षि", new(OpenTypeTag.Of("Latn"))), Shape(face, "क्षि"));
    }

    [Fact]
    public void Ink_runs_from_the_baseline_to_the_cap_height_for_H()
    {
        var face = Face("Arimo");
        var ink = face.Shaper.GetInk(Shape(face, "H")[0].Id);

        Assert.Equal((0, face.Metrics.CapHeight), (ink.Bottom, ink.Top));
    }

    [Fact]
    public void Shaping_allocates_nothing()
    {
        var (shaper, buffer) = (Face("Gelasio").Shaper, new GlyphBuffer());
        shaper.Shape("warm", default, buffer);

        var before = GC.GetAllocatedBytesForCurrentThread();
        shaper.Shape("Ishmael", new(Features: FontFeatures.NoKerning), buffer);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void Threads_can_share_a_face()
    {
        var face = Face("Tinos");
        var words = Enumerable.Range(0, 2000).Select(i => $"waffle{i}").ToArray();

        Assert.Equal(words.Select(w => Shape(face, w)), words.AsParallel().AsOrdered().Select(w => Shape(face, w)));
    }

    [Fact]
    public async Task A_subset_is_small_and_keeps_glyph_ids()
    {
        var face = Face("Arimo");
        var glyph = Shape(face, "W")[0];

        var subset = await face.Shaper.SubsetAsync([glyph.Id]);

        Assert.InRange(subset.Length, 100, 4000);
        Assert.Equal(glyph.Advance, new OpenTypeFile(subset).AdvanceOf(glyph.Id));
    }

    [Fact]
    public void Every_bundled_face_is_what_its_name_says_and_covers_what_HarfBuzz_finds()
    {
        foreach (var name in FontCatalogue.Sources((_, _) => throw new InvalidOperationException()).Select(s => s.Name))
        {
            var face = BundledFonts.Library.Resolve(name.Family, name.Weight == FaceName.Bold, name.Italic).Face;
            var pinned = GC.AllocateArray<byte>(face.File!.Bytes.Length, pinned: true);
            face.File.Bytes.CopyTo(pinned, 0);
            var address = Marshal.UnsafeAddrOfPinnedArrayElement(pinned, 0);
            using var blob = new HarfBuzzSharp.Blob(address, pinned.Length, HarfBuzzSharp.MemoryMode.Duplicate);
            GC.KeepAlive(pinned);
            using var native = new HarfBuzzSharp.Face(blob, 0);
            using var font = new HarfBuzzSharp.Font(native);

            Assert.Equal(name, face.File.ReadName());
            Assert.DoesNotContain(
                Enumerable.Range(0, 0x20000),
                c => face.Covers(c) != font.TryGetNominalGlyph(c, out _));
        }
    }
}
