namespace Octavo.Layout.Shaping;

/// <summary>
/// The widths of short strings, by font. It is a flat table over one buffer of characters, which is about twice as
/// fast as a dictionary under WebAssembly and allocates nothing for a word. When it is full it starts again.
/// </summary>
internal sealed class WordCache(int capacity = 1 << 16)
{
    public const int LongestWord = 48;

    private const int CharactersPerWord = 16;

    private Entry[] _entries = new Entry[256];
    private char[] _characters = new char[1024];
    private int _used;

    public int Count { get; private set; }

    public bool TryGet(int font, ReadOnlySpan<char> word, out int width)
    {
        var hash = Hash(font, word);
        var entries = _entries;
        for (var slot = hash; ; slot++)
        {
            ref var entry = ref entries[slot & (entries.Length - 1)];
            width = entry.Width;
            if (entry.Length == 0)
            {
                return false;
            }

            if (entry.Hash == hash && entry.Font == font
                && word.SequenceEqual(new(_characters, entry.Start, entry.Length)))
            {
                return true;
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

    // FNV-1a, with the high bits folded into the low ones that choose the slot.
    private static int Hash(int font, ReadOnlySpan<char> word)
    {
        var hash = 2166136261 + (uint)font;
        foreach (var character in word)
        {
            hash = (hash ^ character) * 16777619;
        }

        return (int)(hash ^ (hash >> 15));
    }

    private void Insert(Entry entry)
    {
        var slot = entry.Hash;
        while (_entries[slot & (_entries.Length - 1)].Length > 0)
        {
            slot++;
        }

        _entries[slot & (_entries.Length - 1)] = entry;
    }

    private readonly struct Entry(int hash, int font, int start, int length, int width)
    {
        public readonly int Hash = hash;
        public readonly int Font = font;
        public readonly int Start = start;
        public readonly int Length = length;
        public readonly int Width = width;
    }
}
