namespace Octavo.Layout.Fonts;

/// <summary>Four ASCII characters packed into a number, as OpenType names tables, scripts and features.</summary>
internal static class OpenTypeTag
{
    public static uint Of(ReadOnlySpan<char> name) =>
        ((uint)name[0] << 24) | ((uint)name[1] << 16) | ((uint)name[2] << 8) | name[3];
}
