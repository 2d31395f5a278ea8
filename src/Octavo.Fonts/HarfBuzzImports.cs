using System.Runtime.InteropServices;
using Octavo.Layout.Fonts;

namespace Octavo.Fonts;

/// <summary>What HarfBuzzSharp ships but does not wrap: the subsetter, and shaping with no array of features.</summary>
internal static unsafe partial class HarfBuzzImports
{
    private const string Library = "libHarfBuzzSharp";

    [LibraryImport(Library, EntryPoint = "hb_shape")]
    public static partial void Shape(nint font, nint buffer, FeatureSetting* features, int featureCount);

    [LibraryImport(Library, EntryPoint = "hb_subset_input_create_or_fail")]
    public static partial nint CreateSubsetInput();

    [LibraryImport(Library, EntryPoint = "hb_subset_input_destroy")]
    public static partial void DestroySubsetInput(nint input);

    [LibraryImport(Library, EntryPoint = "hb_subset_input_set_flags")]
    public static partial void SetSubsetFlags(nint input, int flags);

    [LibraryImport(Library, EntryPoint = "hb_subset_input_set")]
    public static partial nint GetSubsetSet(nint input, int kind);

    [LibraryImport(Library, EntryPoint = "hb_set_add")]
    public static partial void AddToSet(nint set, int value);

    [LibraryImport(Library, EntryPoint = "hb_subset_or_fail")]
    public static partial nint SubsetOrFail(nint face, nint input);

    [LibraryImport(Library, EntryPoint = "hb_face_reference_blob")]
    public static partial nint ReferenceBlob(nint face);

    [LibraryImport(Library, EntryPoint = "hb_face_destroy")]
    public static partial void DestroyFace(nint face);

    [LibraryImport(Library, EntryPoint = "hb_blob_get_data")]
    public static partial byte* GetBlobData(nint blob, out int length);

    [LibraryImport(Library, EntryPoint = "hb_blob_destroy")]
    public static partial void DestroyBlob(nint blob);
}
