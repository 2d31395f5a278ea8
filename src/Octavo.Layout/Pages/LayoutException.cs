namespace Octavo.Layout;

/// <summary>
/// Settings that leave no way to make pages, or more pages than the limit. The message names the cause.
/// </summary>
public sealed class LayoutException(string message) : Exception(message);
