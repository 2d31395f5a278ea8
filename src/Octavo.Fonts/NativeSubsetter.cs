using HarfBuzzSharp;
using Octavo.Layout.Fonts;
using static Octavo.Fonts.HarfBuzzImports;

namespace Octavo.Fonts;

/// <summary>Cuts a face down to the glyphs that a PDF uses.</summary>
internal static class NativeSubsetter
{
    private const int GlyphSet = 0;
    private const int DroppedTableSet = 3;

    public static unsafe byte[] Subset(Face face, int[] glyphs)
    {
        var input = CreateSubsetInput();
        SetSubsetFlags(input, SubsetRecipe.Flags);
        AddAll(GetSubsetSet(input, GlyphSet), glyphs);
        AddAll(GetSubsetSet(input, DroppedTableSet), SubsetRecipe.DroppedTables());
        var subset = SubsetOrFail(face.Handle, input);
        GC.KeepAlive(face);
        DestroySubsetInput(input);
        if (subset == 0)
        {
            throw new InvalidDataException("A font is damaged: its glyphs could not be copied into the PDF.");
        }

        var blob = ReferenceBlob(subset);
        var data = GetBlobData(blob, out var length);
        var bytes = new ReadOnlySpan<byte>(data, length).ToArray();
        DestroyBlob(blob);
        DestroyFace(subset);
        return bytes;
    }

    private static void AddAll(nint set, int[] values)
    {
        foreach (var value in values)
        {
            AddToSet(set, value);
        }
    }
}
