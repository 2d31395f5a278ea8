using System.Text;
using Octavo.Templates;

namespace Octavo.Docx.Reading;

/// <summary>The fields that are open at a place in a story. They nest, and may run over several paragraphs.</summary>
internal sealed class Fields(Action<string> warn)
{
    private const int MostOpen = 64;
    private const int LongestKind = 40;

    private readonly List<Field> _open = [];

    /// <summary>Whether text here is not shown: it is an instruction, or a result that a token stands for.</summary>
    public bool HidesText => _open.Exists(each => !each.IsInResult || each.Token is not null);

    /// <summary>The link that a field has around the text here.</summary>
    public LinkNode? Link => _open.FindLast(each => each.Link is not null)?.Link;

    public void Begin()
    {
        // So many are open only when their ends are missing, and every run would look through them all.
        _open.RemoveRange(0, _open.Count == MostOpen ? 1 : 0);
        _open.Add(new Field());
    }

    public void Instruct(string text)
    {
        if (_open is [.., { IsInResult: false } field])
        {
            field.Instruction.Append(text);
        }
    }

    /// <summary>Notes the look of hidden text, which the token that replaces it then takes.</summary>
    public void Saw(TextNode look)
    {
        if (_open is [.., var field] && (field.Look is null || field is { IsInResult: true, HasResult: false }))
        {
            (field.Look, field.HasResult) = (look, field.IsInResult);
        }
    }

    public void Separate()
    {
        if (_open is not [.., { IsInResult: false } field])
        {
            return;
        }

        field.IsInResult = true;
        var words = FieldWord.Split($"{field.Instruction}");
        var (kind, subject) = (words.FirstOrDefault()?.Text.ToUpperInvariant(), FieldWord.ArgumentOf(words, 0));
        var anchor = FieldWord.ArgumentOf(words, Array.IndexOf(words, new FieldWord(@"\l", IsSwitch: true)));
        WarnIfFrozen(kind, subject);
        (field.Token, field.Link) = kind switch
        {
            "PAGE" => (PageField.Number.ToNode(), null),
            "NUMPAGES" => (PageField.Count.ToNode(), null),
            "MERGEFIELD" => (MergeField.Read(words, warn), null),
            "HYPERLINK" when words.Length > 1 => (null, new LinkNode(subject + (anchor is null ? "" : $"#{anchor}"))),
            _ => ((Node?)null, (LinkNode?)null),
        };
    }

    /// <summary>Returns the token that the field stands for, if it is shown.</summary>
    public Node? End()
    {
        Separate();
        if (_open is not [.., var field])
        {
            return null;
        }

        _open.RemoveAt(_open.Count - 1);
        return field.Token is null || HidesText ? null : Placeholders.InLookOf(field.Token, field.Look ?? new());
    }

    /// <summary>
    /// An instruction that a paragraph leaves unfinished is damage, and must not swallow what follows.
    /// </summary>
    public void EndParagraph() =>
        _open.RemoveAll(field => field.Token is not null || (!field.IsInResult && ++field.Paragraphs > 8));

    /// <summary>A field that goes by the data keeps its last result, which every letter would then have.</summary>
    private void WarnIfFrozen(string? kind, string? name)
    {
        const string Frozen = "was read as its last result, which is the same for every record";
        if (kind is "ADDRESSBLOCK" or "GREETINGLINE" or "MERGEBARCODE" or "MERGEREC" or "MERGESEQ" or "DATABASE"
            or "ASK" or "FILLIN")
        {
            warn($"the field {kind} {Frozen}");
        }
        else if (kind is "NEXT" or "NEXTIF" or "SKIPIF")
        {
            warn($"the field {kind} was left out, so every record gives one document");
        }
        else if (kind is "MERGEFIELD" && _open.Find(each => !each.IsInResult)?.Instruction is { } outer)
        {
            var outerKind = FieldWord.Split(outer.ToString(0, Math.Min(outer.Length, LongestKind))).FirstOrDefault();
            warn($"the field {outerKind?.Text} over the merge field {name} {Frozen}");
        }
    }

    private sealed class Field
    {
        public StringBuilder Instruction { get; } = new();

        public bool IsInResult { get; set; }

        public bool HasResult { get; set; }

        public int Paragraphs { get; set; }

        public Node? Token { get; set; }

        public LinkNode? Link { get; set; }

        public TextNode? Look { get; set; }
    }
}
