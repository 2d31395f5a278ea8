namespace Octavo.Blazor.Drawing;

/// <summary>
/// Writes a short style. Under WebAssembly's interpreter, formatting numbers and joining strings through the base
/// library costs several times as much, and was most of the cost of drawing.
/// </summary>
internal ref struct CssText(Span<char> room)
{
    /// <summary>Enough for five lengths of any size, with their names.</summary>
    public const int Room = 200;

    private readonly Span<char> _room = room;
    private int _length;

    /// <summary>Adds a name with its punctuation, and a length to the nearest thousandth of a pixel.</summary>
    public void Add(string name, double pixels)
    {
        const int Decimals = 3;
        var room = _room;
        var at = _length;
        foreach (var letter in name)
        {
            room[at++] = letter;
        }

        if (pixels < 0)
        {
            room[at++] = '-';
            pixels = -pixels;
        }

        var thousandths = (long)((pixels * 1000) + 0.5);
        var digits = Decimals + 1;
        for (var rest = thousandths / 10_000; rest > 0; rest /= 10)
        {
            digits++;
        }

        room[at + digits - Decimals] = '.';
        for (var digit = 0; digit < digits; digit++, thousandths /= 10)
        {
            room[at + digits - digit - (digit < Decimals ? 0 : 1)] = (char)('0' + (thousandths % 10));
        }

        at += digits + 1;
        (room[at], room[at + 1]) = ('p', 'x');
        _length = at + 2;
    }

    public override readonly string ToString() => new(_room[.._length]);
}
