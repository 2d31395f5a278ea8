using static Octavo.Layout.Unicode.CharacterTraits;
using static Octavo.Layout.Unicode.LineBreakClass;

namespace Octavo.Layout.Unicode;

/// <summary>
/// Finds where a line may break, by the rules of UAX #14, in one pass. Comments give the rules' numbers.
/// </summary>
/// <param name="text">The text.</param>
/// <param name="wordBreaks">For each offset, whether a dictionary has a word start there. It may be empty.</param>
internal ref struct LineBreakScanner(ReadOnlySpan<char> text, ReadOnlySpan<bool> wordBreaks = default)
{
    private static readonly CharacterInfo Letter = CharacterInfo.Of('a');
    private static readonly CharacterInfo Space = CharacterInfo.Of(' ');

    private readonly ReadOnlySpan<char> _text = text;
    private readonly ReadOnlySpan<bool> _wordBreaks = wordBreaks;
    private int _index;

    // These are characters as rule 9 sees them, with their combining marks folded in. None is the start of text.
    private CharacterInfo _last;
    private CharacterInfo _beforeLast;
    private LineBreakClass _beforeSpaces;
    private bool _afterJoiner;
    private bool _afterOpeningQuote;
    private bool _afterUnpairedFlag;
    private NumberState _number;

    private enum NumberState : byte
    {
        Outside,
        Inside,
        Closed,
    }

    /// <summary>The next offset before which a line may break. The last is the text's length.</summary>
    public int Next()
    {
        var text = _text;
        while (_index < text.Length)
        {
            var start = _index;
            var isLetter = (uint)((text[start] | 0x20) - 'a') <= 'z' - 'a';

            // Plain words and the spaces between them are most of any text, and need neither tables nor rules.
            if (isLetter && _last.LineBreak is AL or SP && _beforeSpaces != OP && !_afterOpeningQuote)
            {
                var followsSpace = _last.LineBreak == SP;
                SkipWord();
                if (followsSpace)
                {
                    return start;
                }
            }
            else if (Step() || (start > 0 && start < _wordBreaks.Length && _wordBreaks[start]))
            {
                return start;
            }
        }

        return text.Length;
    }

    /// <summary>Goes on as if the last break found were this one, between a space and an ASCII letter.</summary>
    public void ResumeAtWord(int offset)
    {
        (_index, _last) = (offset, Space);
        (_afterOpeningQuote, _afterUnpairedFlag, _number) = (false, false, NumberState.Outside);
        SkipWord();
    }

    private static bool IsAksara(CharacterInfo character) =>
        character.LineBreak is AK or AS || character.Has(DottedCircle);

    private void SkipWord()
    {
        var text = _text;
        var end = _index + 1;
        while (end < text.Length && (uint)((text[end] | 0x20) - 'a') <= 'z' - 'a')
        {
            end++;
        }

        if (end < text.Length && text[end] == ' ')
        {
            _beforeLast = Letter;
            _last = Space;
            end++;
        }
        else
        {
            _beforeLast = end - _index > 1 ? Letter : _last;
            _last = Letter;
        }

        _index = end;
        _beforeSpaces = AL;
        _afterJoiner = false;
    }

    /// <summary>Takes one character, and says whether a line may break before it.</summary>
    private bool Step()
    {
        var next = CharacterInfo.Read(_text, ref _index);
        var isJoiner = next.LineBreak == ZWJ;
        if (next.LineBreak is CM or ZWJ)
        {
            if (_last.LineBreak is not (None or BK or CR or LF or NL or SP or ZW))
            {
                _afterJoiner = isJoiner; // 9
                return false;
            }

            next = Letter; // 10
        }

        var allowed = Allows(next);
        var kind = next.LineBreak;
        if (kind != SP)
        {
            _beforeSpaces = kind;
            _afterOpeningQuote = kind == QU
                && next.Has(InitialQuote)
                && _last.LineBreak is None or BK or CR or LF or NL or OP or QU or GL or SP or ZW;
        }

        _number = kind switch
        {
            NU => NumberState.Inside,
            SY or IS when _number == NumberState.Inside => NumberState.Inside,
            CL or CP when _number == NumberState.Inside => NumberState.Closed,
            _ => NumberState.Outside,
        };
        _afterUnpairedFlag = kind == RI && !_afterUnpairedFlag;
        _afterJoiner = isJoiner;
        _beforeLast = _last;
        _last = next;
        return allowed;
    }

    private readonly bool Allows(CharacterInfo next) => (_last.LineBreak, next.LineBreak) switch
    {
        (None, _) or (CR, LF) => false, // 2, 5
        (BK or CR or LF or NL, _) => true, // 4, 5
        (_, BK or CR or LF or NL or SP or ZW) => false, // 6, 7
        _ when _beforeSpaces == ZW => true, // 8
        _ when _afterJoiner => false, // 8a
        (_, WJ) or (WJ or GL, _) or (not (SP or BA or HY), GL) => false, // 11, 12, 12a
        (_, CL or CP or EX or SY) => false, // 13
        _ when _beforeSpaces == OP || _afterOpeningQuote => false, // 14, 15a
        (_, QU) when next.Has(FinalQuote) && MayFollowClosingQuote(Peek(1).LineBreak) => false, // 15b
        (SP, IS) when Peek(1).LineBreak == NU => true, // 15c
        (_, IS) => false, // 15d
        (_, NS) when _beforeSpaces is CL or CP => false, // 16
        (_, B2) when _beforeSpaces == B2 => false, // 17
        (SP, _) => true, // 18
        _ when BindsQuote(next) => false, // 19, 19a
        (CB, _) or (_, CB) => true, // 20
        _ => !BindsWord(next) && !BindsNumber(next) && !BindsSyllable(next),
    };

    private static bool MayFollowClosingQuote(LineBreakClass kind) =>
        kind is SP or GL or WJ or CL or QU or CP or EX or IS or SY or BK or CR or LF or NL or ZW or None;

    // Only between East Asian characters may a line break before an opening mark or after a closing one.
    private readonly bool BindsQuote(CharacterInfo next) =>
        (next.LineBreak == QU && !(next.Has(InitialQuote) && _last.Has(EastAsian) && Peek(1).Has(EastAsian)))
        || (_last.LineBreak == QU && !(_last.Has(FinalQuote) && _beforeLast.Has(EastAsian) && next.Has(EastAsian)));

    private readonly bool BindsWord(CharacterInfo next) => (_last.LineBreak, next.LineBreak) switch
    {
        (_, AL) when _last.Has(WordHyphen)
            && _beforeLast.LineBreak is None or BK or CR or LF or NL or SP or ZW or CB or GL => true, // 20a
        (_, BA or HY or NS or IN) or (BB, _) => true, // 21, 22
        (HY or BA, not HL) when _beforeLast.LineBreak == HL && !_last.Has(EastAsian) => true, // 21a
        (SY, HL) => true, // 21b
        (AL or HL, NU) or (NU, AL or HL) => true, // 23
        (PR, ID or EB or EM) or (ID or EB or EM, PO) => true, // 23a
        (PR or PO, AL or HL) or (AL or HL, PR or PO) => true, // 24
        (AL or HL or IS, AL or HL) => true, // 28, 29
        (AL or HL or NU, OP) => !next.Has(EastAsian), // 30
        (CP, AL or HL or NU) => !_last.Has(EastAsian), // 30
        (RI, RI) => _afterUnpairedFlag, // 30a
        (_, EM) => _last.LineBreak == EB || _last.Has(UnassignedPictograph), // 30b
        _ => false,
    };

    // 25
    private readonly bool BindsNumber(CharacterInfo next) => (_last.LineBreak, next.LineBreak) switch
    {
        (_, PO or PR) => _number != NumberState.Outside,
        (PO or PR, OP) => Peek(1).LineBreak == NU || (Peek(1).LineBreak == IS && Peek(2).LineBreak == NU),
        (PO or PR or HY or IS, NU) => true,
        (_, NU) => _number == NumberState.Inside,
        _ => false,
    };

    private readonly bool BindsSyllable(CharacterInfo next) => (_last.LineBreak, next.LineBreak) switch
    {
        (JL, JL or JV or H2 or H3) or (JV or H2, JV or JT) or (JT or H3, JT) => true, // 26
        (JL or JV or JT or H2 or H3, PO) or (PR, JL or JV or JT or H2 or H3) => true, // 27
        (AP, _) => IsAksara(next), // 28a, as are the rest
        (_, VF or VI) => IsAksara(_last),
        (VI, _) => IsAksara(_beforeLast) && (next.LineBreak == AK || next.Has(DottedCircle)),
        _ => IsAksara(_last) && IsAksara(next) && Peek(1).LineBreak == VF,
    };

    /// <summary>The nth character after the one being taken, not counting marks. None is the end of text.</summary>
    private readonly CharacterInfo Peek(int distance)
    {
        for (var index = _index; index < _text.Length;)
        {
            var character = CharacterInfo.Read(_text, ref index);
            if (character.LineBreak is not (CM or ZWJ) && --distance == 0)
            {
                return character;
            }
        }

        return default;
    }
}
