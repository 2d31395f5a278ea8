namespace Octavo.Input;

/// <summary>What a reader needs to know of the place where its content will be pasted.</summary>
/// <param name="Width">The room for a table, in CSS pixels.</param>
/// <param name="OnPictureLost">Hears of a picture that cannot come, in place of a warning.</param>
internal sealed record PasteTarget(double Width, Action OnPictureLost);
