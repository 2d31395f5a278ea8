using System.Runtime.CompilerServices;

namespace Octavo.Layout.Shaping;

/// <summary>
/// The widths of short strings, by font. It is a flat table over one buffer of characters, which is about twice as
/// fast as a dictionary under WebAssembly and allocates nothing for a word. When it is full it starts again.
/// </summary>
internal sealed class WordCache(int capacity = 1 << 16)
{
    public const int LongestWord = 48;
    public const int Absent = int.MinValue;

    private const int CharactersPerWord = 16;

    private Entry[] _entries = new Entry[256];
    private char[] _characters = new char[1024];
    private int _used;

    public int Count { get; private set; }

    /// <summary>With this and <see cref="Mix"/>, a caller can hash a word as it finds it.</summary>
    public static uint Seed(int font) => 2166136261 + (uint)font;

    // FNV-1a.
    public static uint Mix(uint hash, char character) => (hash ^ character) * 16777619;

    public bool TryGet(int font, ReadOnlySpan<char> word, out int width) =>
        (width = Find(font, word, 0, word.Length, Hash(font, word))) != Absent;

    /// <summary>The width of the word in a stretch of some text, or <see cref="Absent"/>.</summary>
    // It calls nothing, so that a browser can compile a caller's whole loop. A call would go back to the interpreter.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int font, ReadOnlySpan<char> text, int start, int length, uint hash)
    {
        var (entries, characters) = (_entries, _characters);
        for (var slot = SlotOf(hash); ; slot++)
        {
            ref var entry = ref entries[slot & (entries.Length - 1)];
            if (entry.Length == 0)
            {
                return Absent;
            }

            if (entry.Hash == hash && entry.Font == font && entry.Length == length)
            {
                var alike = 0;
                while (alike < length && text[start + alike] == characters[entry.Start + alike])
                {
                    alike++;
                }

                if (alike == length)
                {
                    return entry.Width;
                }
            }
        }
    }

    /// <summary>Adds a word that is absent, not empty, and no longer than <see cref="LongestWord"/>.</summary>
    public void Add(int font, ReadOnlySpan<char> word, int width)
    {
        if (Count == capacity || _used + word.Length > capacity * CharactersPerWord)
        {
            Array.Clear(_entries);
            (Count, _used) = (0, 0);
        }

        if (_used + word.Length > _characters.Length)
        {
            Array.Resize(ref _characters, _characters.Length * 2);
        }

        // At most half full, so that a search soon meets an empty slot.
        if (Count * 2 == _entries.Length)
        {
            var entries = _entries;
            _entries = new Entry[entries.Length * 2];
            foreach (var entry in entries)
            {
                if (entry.Length > 0)
                {
                    Insert(entry);
                }
            }
        }

        word.CopyTo(_characters.AsSpan(_used));
        Insert(new Entry(Hash(font, word), font, _used, word.Length, width));
        _used += word.Length;
        Count++;
    }

    private static uint Hash(int font, ReadOnlySpan<char> word)
    {
        var hash = Seed(font);
        foreach (var character in word)
        {
            hash = Mix(hash, character);
        }

        return hash;
    }

    // The high bits are folded into the low ones that choose the slot.
    private static int SlotOf(uint hash) => (int)(hash ^ (hash >> 15));

    private void Insert(Entry entry)
    {
        var slot = SlotOf(entry.Hash);
        while (_entries[slot & (_entries.Length - 1)].Length > 0)
        {
            slot++;
        }

        _entries[slot & (_entries.Length - 1)] = entry;
    }

    private readonly struct Entry(uint hash, int font, int start, int length, int width)
    {
        public readonly uint Hash = hash;
        public readonly int Font = font;
        public readonly int Start = start;
        public readonly int Length = length;
        public readonly int Width = width;
    }
}
