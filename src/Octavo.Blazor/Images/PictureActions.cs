using Octavo.Blazor.Features;
using Octavo.Blazor.Surface;
using Octavo.Formatting;

namespace Octavo.Blazor;

/// <summary>Cropping, turning and formatting a picture.</summary>
internal static class PictureActions
{
    private const string TurnName = "Rotate";

    public static EditorAction Crop { get; } = new("crop", "Crop", "crop")
    {
        Run = context => context.RunAsync(_ => ToggleCropping(context)),
        IsEnabled = context => ImageTools.ImageAt(context) is { } picture && ShownPictures.CanCrop(picture.Node),
        IsActive = context => context.View.Surface.CroppedPicture is { } key && key == ImageTools.ImageAt(context)?.Key,
        Keywords = "picture image cut trim",
        Group = "image",
    };

    public static EditorAction Turn { get; } = new("rotate", TurnName, "rotate")
    {
        Popup = Popup.Menu(_ =>
        [
            Turning("rotate-right", "Rotate right", old => old with { Rotation = old.Rotation + 90 }),
            Turning("rotate-left", "Rotate left", old => old with { Rotation = old.Rotation - 90 }),

            // A flip is made before the turn, so to mirror what is seen, the turn goes the other way.
            Turning(
                "flip-horizontal",
                "Flip horizontally",
                old => old with { FlipHorizontal = !old.FlipHorizontal, Rotation = -old.Rotation }),
            Turning(
                "flip-vertical",
                "Flip vertically",
                old => old with { FlipVertical = !old.FlipVertical, Rotation = -old.Rotation }),
        ]),
        IsEnabled = CanTurn,
        Keywords = "picture image turn flip mirror",
        Group = "image",
    };

    public static EditorAction Format { get; } = new("picture-format", "Format picture…", "picture-format")
    {
        Popup = Popup.Dialog(EditorPart.Of<PictureForm>()),
        IsEnabled = Crop.IsEnabled,
        Keywords = "image border transparency crop angle",
        Group = "image",
    };

    private static bool CanTurn(EditorContext context) => ImageTools.ImageAt(context) is not null;

    private static EditorAction Turning(string id, string label, Func<PictureFormat, PictureFormat> change) =>
        new(id, label)
        {
            Run = context => context.EditAsync(TurnName, tx =>
            {
                var picture = tx.Get(ImageTools.ImageAt(context)!.Key);
                picture.SetState(PictureFormat.Key, change(picture.Node.State.Get(PictureFormat.Key)));
            }),
            IsEnabled = CanTurn,
        };

    private static void ToggleCropping(EditorContext context)
    {
        var (surface, picture) = (context.View.Surface, ImageTools.ImageAt(context)!);
        var wasCropping = surface.CroppedPicture == picture.Key;
        surface.SelectObject(picture);
        surface.CroppedPicture = wasCropping ? null : picture.Key;
        surface.Touch();
    }
}
