using static Octavo.Layout.Unicode.BidiClass;

namespace Octavo.Layout.Unicode;

/// <summary>Resolves one paragraph's explicit levels (X1 to X10), and hands its run sequences on.</summary>
internal readonly ref struct BidiParagraph(
    ReadOnlySpan<char> text,
    ReadOnlySpan<BidiClass> classes,
    Span<byte> levels,
    bool rightToLeft)
{
    private const int MaxDepth = 125;

    private readonly ReadOnlySpan<char> _text = text;
    private readonly ReadOnlySpan<BidiClass> _classes = classes;
    private readonly Span<byte> _levels = levels;
    private readonly BidiClass[] _types = classes.ToArray();
    private readonly byte _baseLevel = rightToLeft ? (byte)1 : (byte)0;

    public void Resolve()
    {
        ResolveExplicitLevels();
        foreach (var sequence in RunSequences())
        {
            sequence.Resolve(_text, _classes, _levels);
        }

        for (var index = 0; index < _levels.Length; index++)
        {
            if (IsRemoved(_classes[index]))
            {
                _levels[index] = index == 0 ? _baseLevel : _levels[index - 1];
            }
        }

        ResetWhiteSpace();
    }

    private static bool IsRemoved(BidiClass type) => type is RLE or LRE or RLO or LRO or PDF or BN;

    private static bool OpensIsolate(BidiClass type) => type is LRI or RLI or FSI;

    private static BidiClass DirectionOf(int level) => level % 2 == 0 ? L : R;

    private void ResolveExplicitLevels()
    {
        var isolatesRightToLeft = FindRightToLeftIsolates();
        var stack = new Stack<(byte Level, BidiClass Override, bool IsIsolate)>([(_baseLevel, ON, false)]);
        var (overflowIsolates, overflowEmbeddings, validIsolates) = (0, 0, 0);
        for (var index = 0; index < _classes.Length; index++)
        {
            var type = _classes[index];
            if (type == PDI && overflowIsolates > 0)
            {
                overflowIsolates--;
            }
            else if (type == PDI && validIsolates > 0)
            {
                while (!stack.Peek().IsIsolate)
                {
                    stack.Pop();
                }

                stack.Pop();
                validIsolates--;
                overflowEmbeddings = 0;
            }

            var top = stack.Peek();
            _levels[index] = type == B ? _baseLevel : top.Level;
            _types[index] = top.Override == ON || type == B ? type : top.Override;
            if (type is RLE or LRE or RLO or LRO || OpensIsolate(type))
            {
                var odd = type is RLE or RLO or RLI || (type == FSI && isolatesRightToLeft.Contains(index));
                var level = odd ? (top.Level + 1) | 1 : (top.Level + 2) & ~1;
                if (level <= MaxDepth && overflowIsolates == 0 && overflowEmbeddings == 0)
                {
                    stack.Push(((byte)level, type is RLO or LRO ? DirectionOf(level) : ON, OpensIsolate(type)));
                    validIsolates += OpensIsolate(type) ? 1 : 0;
                }
                else if (OpensIsolate(type))
                {
                    overflowIsolates++;
                }
                else if (overflowIsolates == 0)
                {
                    overflowEmbeddings++;
                }
            }
            else if (type == PDF && overflowIsolates == 0)
            {
                if (overflowEmbeddings > 0)
                {
                    overflowEmbeddings--;
                }
                else if (!top.IsIsolate && stack.Count > 1)
                {
                    stack.Pop();
                }
            }
        }
    }

    /// <summary>X5c for all isolates in one pass: those whose first strong character is right-to-left.</summary>
    private HashSet<int> FindRightToLeftIsolates()
    {
        const int Decided = -1;
        var found = new HashSet<int>();
        var open = new Stack<int>();
        for (var index = 0; index < _classes.Length; index++)
        {
            var type = _classes[index];
            if (OpensIsolate(type))
            {
                open.Push(index);
            }
            else if (type is PDI or L or R or AL && open.TryPop(out var isolate) && type != PDI)
            {
                open.Push(Decided);
                if (type != L)
                {
                    found.Add(isolate);
                }
            }
        }

        return found;
    }

    /// <summary>X10: joins the level runs on either side of each isolate.</summary>
    private List<BidiRunSequence> RunSequences()
    {
        var sequences = new List<BidiRunSequence>();
        var interrupted = new Stack<BidiRunSequence>();
        BidiRunSequence? current = null;
        for (var index = 0; index < _classes.Length; index++)
        {
            if (IsRemoved(_classes[index]))
            {
                continue;
            }

            var level = _levels[index];
            var boundary = DirectionOf(Math.Max(level, current?.Level ?? _baseLevel));
            current?.End = boundary;
            if (_classes[index] == PDI && interrupted.TryPop(out var resumed) && resumed.Level == level)
            {
                current = resumed;
            }
            else if (current?.Level != level)
            {
                sequences.Add(current = new BidiRunSequence(level, boundary));
            }

            current!.Add(index, _types[index]);
            if (OpensIsolate(_classes[index]))
            {
                interrupted.Push(current);
            }
        }

        // What ends the text, or ends in an isolate that never closes, borders on the paragraph itself.
        current?.End = DirectionOf(current.Level);
        foreach (var sequence in interrupted)
        {
            if (OpensIsolate(_classes[sequence.LastIndex]))
            {
                sequence.End = DirectionOf(sequence.Level);
            }
        }

        return sequences;
    }

    // L1
    private void ResetWhiteSpace()
    {
        var trailing = true;
        for (var index = _classes.Length - 1; index >= 0; index--)
        {
            var type = _classes[index];
            var isBlank = type is WS or PDI || OpensIsolate(type) || IsRemoved(type);
            trailing = type is S or B || (trailing && isBlank && !char.IsLowSurrogate(_text[index]));
            if (trailing)
            {
                _levels[index] = _baseLevel;
            }
        }
    }
}
