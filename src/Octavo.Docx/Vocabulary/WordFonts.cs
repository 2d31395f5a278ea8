using System.Buffers.Binary;

namespace Octavo.Docx.Vocabulary;

/// <summary>How a Word file holds fonts, and what their makers allow.</summary>
internal static class WordFonts
{
    private const int ObfuscatedBytes = 32;
    private const int HeaderBytes = 12;
    private const int RecordBytes = 16;

    /// <summary>The elements that name a family's faces, in the order that the schema wants.</summary>
    public static readonly (string Element, bool IsBold, bool IsItalic)[] Faces =
    [
        ("embedRegular", false, false),
        ("embedBold", true, false),
        ("embedItalic", false, true),
        ("embedBoldItalic", true, true),
    ];

    /// <summary>Scrambles the start of a file with a key. Doing so again restores it.</summary>
    public static void Obfuscate(Span<byte> file, Guid key)
    {
        var bytes = key.ToByteArray(bigEndian: true);
        for (var index = 0; index < Math.Min(ObfuscatedBytes, file.Length); index++)
        {
            file[index] ^= bytes[^(1 + (index % bytes.Length))];
        }
    }

    /// <summary>Why a font cannot go with a document; null if it can. Layout finds damage inside its tables.</summary>
    public static string? RefusalOf(ReadOnlySpan<byte> file) => PermissionsOf(file) switch
    {
        null => "it is damaged",
        { } bits when (bits & 0xF) == 2 || (bits & 0x200) != 0 => "it says that it may not be embedded",
        _ => null,
    };

    /// <summary>Whether its maker allows a document that holds it to be viewed and printed, but not edited.</summary>
    public static bool ForbidsEditing(ReadOnlySpan<byte> file) => (PermissionsOf(file) & 0xC) == 4;

    /// <summary>The field fsType; null for a file that is no font, or is cut short.</summary>
    private static int? PermissionsOf(ReadOnlySpan<byte> file)
    {
        var isFont = file.StartsWith("\0\u0001\0\0"u8) || file.StartsWith("OTTO"u8) || file.StartsWith("true"u8);
        var count = isFont && file.Length >= HeaderBytes ? BinaryPrimitives.ReadUInt16BigEndian(file[4..]) : 0;
        if (count == 0 || HeaderBytes + (count * RecordBytes) > file.Length)
        {
            return null;
        }

        var permissions = 0;
        for (var index = 0; index < count; index++)
        {
            var record = file.Slice(HeaderBytes + (index * RecordBytes), RecordBytes);
            long start = BinaryPrimitives.ReadUInt32BigEndian(record[8..]);
            long length = BinaryPrimitives.ReadUInt32BigEndian(record[12..]);
            if (start + length > file.Length)
            {
                return null;
            }

            if (record.StartsWith("OS/2"u8) && length >= 10)
            {
                permissions = BinaryPrimitives.ReadUInt16BigEndian(file[((int)start + 8)..]);
            }
        }

        return permissions;
    }
}
