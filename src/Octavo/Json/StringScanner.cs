using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text.Json;
using Octavo.Nodes;

namespace Octavo.Json;

/// <summary>
/// Finds the end of a JSON string and decodes it in the same pass. The base library takes three, through so much code
/// that a browser spends longer compiling it than running it.
/// </summary>
internal sealed class StringScanner
{
    private const int Stride = 16;

    private ushort[] _units = new ushort[4096];

    /// <param name="json">The file.</param>
    /// <param name="start">The offset after the opening quotation mark.</param>
    /// <param name="end">The offset of the closing one.</param>
    /// <exception cref="JsonException">It is no valid string.</exception>
    public string Read(ReadOnlySpan<byte> json, int start, out int end)
    {
        if (TryDecode(json, start, out end) is >= 0 and var length)
        {
            return new string(MemoryMarshal.Cast<ushort, char>(_units.AsSpan(0, length)));
        }

        var reader = new Utf8JsonReader(json[(start - 1)..]);
        reader.Read();
        end = start + reader.ValueSpan.Length;
        return JsonStrings.Unescape(reader.ValueSpan);
    }

    /// <summary>The length, or -1 for what is rare or wrong: most escapes, emoji, and the end of the file.</summary>
    private int TryDecode(ReadOnlySpan<byte> json, int at, out int end)
    {
        var (units, length) = (_units, 0);
        var (quote, backslash) = (Vector128.Create((sbyte)'"'), Vector128.Create((sbyte)'\\'));
        var space = Vector128.Create((sbyte)' ');
        for (end = at; end + Stride <= json.Length;)
        {
            if (length + Stride > units.Length)
            {
                Array.Resize(ref _units, units.Length * 2);
                units = _units;
            }

            // As signed numbers, the bytes of other letters are below the space, like those of control characters.
            var bytes = Vector128.LoadUnsafe(in json[end]);
            var signed = bytes.AsSByte();
            var unplain = Vector128.LessThan(signed, space)
                | Vector128.Equals(signed, quote) | Vector128.Equals(signed, backslash);
            Vector128.WidenLower(bytes).StoreUnsafe(ref units[length]);
            Vector128.WidenUpper(bytes).StoreUnsafe(ref units[length + (Stride / 2)]);
            var marks = unplain.ExtractMostSignificantBits();
            var plain = marks == 0 ? Stride : BitOperations.TrailingZeroCount(marks);
            end += plain;
            length += plain;
            if (plain == Stride)
            {
                continue;
            }

            int first = json[end];
            if (first == '"')
            {
                return length;
            }

            if (end + 2 >= json.Length)
            {
                break;
            }

            int second = json[end + 1], third = json[end + 2];
            var (unit, size) = first switch
            {
                '\\' when second is '"' or '\\' or '/' => (second, 2),
                >= 0xC2 and < 0xE0 when (second & 0xC0) == 0x80 => (((first & 0x1F) << 6) | (second & 0x3F), 2),
                > 0xE0 and < 0xF0 and not 0xED when (second & 0xC0) == 0x80 && (third & 0xC0) == 0x80 =>
                    (((first & 0xF) << 12) | ((second & 0x3F) << 6) | (third & 0x3F), 3),
                _ => (0, 0),
            };
            if (size == 0)
            {
                break;
            }

            units[length++] = (ushort)unit;
            end += size;
        }

        return -1;
    }
}
