using System.Text;
using Octavo.Docx.Vocabulary;
using Octavo.Templates;

namespace Octavo.Docx.Reading;

/// <summary>The fields that are open at a place in a story. They nest, and may run over several paragraphs.</summary>
/// <param name="source">The file.</param>
/// <param name="part">The part that the story is in.</param>
internal sealed class Fields(Source source, Part part)
{
    /// <summary>Stands for a result that the file leaves empty.</summary>
    public const string NoResult = "\u200B";

    private const int MostOpen = 64;
    private const int LongestKind = 40;

    private readonly List<Field> _open = [];
    private bool? _allEnd;
    private bool? _hasEntryFields;

    // Contents that never end would take the rest of the document for their entries.
    private bool AllFieldsEnd => _allEnd ??=
        part.Root.All("fldChar").Sum(mark => mark.Get("fldCharType") switch { "begin" => 1, "end" => -1, _ => 0 }) <= 0;

    private bool HasEntryFields =>
        _hasEntryFields ??= part.Root.All("instrText").Any(text => new FieldCode(text.Value).Kind == "TC");

    /// <summary>Whether text here is not shown: it is an instruction, or a result that a token stands for.</summary>
    public bool HidesText =>
        _open.Exists(each => !each.IsInResult || each.Token is not null || each.IsContents);

    /// <summary>Whether the entries of a table of contents are being passed over. Pages make them anew.</summary>
    public bool IsInContents => _open.Exists(each => each.IsContents);

    /// <summary>The contents that have begun, until the reader has given them a block.</summary>
    public Contents? NewContents { get; set; }

    /// <summary>The instructions of fields that show nothing, until the reader has given them a block.</summary>
    public List<string> Silent { get; } = [];

    /// <summary>The link that a field has around the text here.</summary>
    public LinkNode? Link => _open.FindLast(each => each.Link is not null)?.Link;

    public void Begin(XElement start)
    {
        // So many are open only when their ends are missing, and every run would look through them all.
        _open.RemoveRange(0, _open.Count == MostOpen ? 1 : 0);
        _open.LastOrDefault(outer => !outer.IsInResult)?.HasInnerField = true;
        _open.Add(new Field { IsLocked = Word.IsOn(start.Get("fldLock") ?? "0") });
    }

    /// <summary>Marks a node as part of a field's result. What a live field's result holds is not its own.</summary>
    public Node InResult(Node leaf)
    {
        var field = _open.Find(each => each.IsLive) ?? _open.FindLast(each => each.Kept is not null);
        _open.ForEach(each => each.HasText = true);
        return field is null || !leaf.IsInline ? leaf : leaf.With(KeptField.Key, field.Kept);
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
        var code = new FieldCode($"{field.Instruction}");
        (field.Token, field.Link) = kind switch
        {
            "PAGE" when code.Formats.Length == 0 || !code.IsLive => (PageField.Number.ToNode(), null),
            "NUMPAGES" when code.Formats.Length == 0 || !code.IsLive => (PageField.Count.ToNode(), null),
            "MERGEFIELD" => (MergeField.Read(words, source.Warn), null),
            "HYPERLINK" when words.Length > 1 => (null, new LinkNode(subject + (anchor is null ? "" : $"#{anchor}"))),
            _ => ((Node?)null, (LinkNode?)null),
        };
        if (kind == "TOC" && !IsInContents && AllFieldsEnd && ContentsField.Read(code, HasEntryFields) is { } contents)
        {
            (field.IsContents, NewContents) = (true, contents);
        }
        else if (field is { Token: null, Link: null, HasInnerField: false } && IsKept(kind))
        {
            field.Kept = new($"{field.Instruction}".Trim(), source.NextFieldId());
            field.IsLive = code.IsLive;
            if (field.IsLocked)
            {
                source.LockedFields.Add(field.Kept);
            }
        }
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
        if (HidesText)
        {
            return null;
        }

        if (field is { Kept: { } kept, HasText: false } && !_open.Exists(outer => outer.IsLive))
        {
            Silent.AddRange(field.IsLive ? [] : [kept.Instruction]);
            return field.IsLive ? ((field.Look ?? new()) with { Text = NoResult }).With(KeptField.Key, kept) : null;
        }

        return field.Token is null ? null : Placeholders.InLookOf(field.Token, field.Look ?? new());
    }

    /// <summary>
    /// An instruction that a paragraph leaves unfinished is damage, and must not swallow what follows.
    /// </summary>
    public void EndParagraph() =>
        _open.RemoveAll(field => field.Token is not null || (!field.IsInResult && ++field.Paragraphs > 8));

    // A form's field is more than its instruction, and those that steer a merge have been warned of.
    private static bool IsKept(string? kind) =>
        kind is not (null or "MERGEFIELD" or "FORMTEXT" or "FORMCHECKBOX" or "FORMDROPDOWN")
        && kind is not ("NEXT" or "NEXTIF" or "SKIPIF");

    /// <summary>A field that goes by the data keeps its last result, which every letter would then have.</summary>
    private void WarnIfFrozen(string? kind, string? name)
    {
        const string Frozen = "was read as its last result, which is the same for every record";
        if (kind is "ADDRESSBLOCK" or "GREETINGLINE" or "MERGEBARCODE" or "MERGEREC" or "MERGESEQ" or "DATABASE"
            or "ASK" or "FILLIN")
        {
            source.Warn($"the field {kind} {Frozen}");
        }
        else if (kind is "NEXT" or "NEXTIF" or "SKIPIF")
        {
            source.Warn($"the field {kind} was left out, so every record gives one document");
        }
        else if (kind is "MERGEFIELD" && _open.Find(each => !each.IsInResult)?.Instruction is { } outer)
        {
            var outerKind = FieldWord.Split(outer.ToString(0, Math.Min(outer.Length, LongestKind))).FirstOrDefault();
            source.Warn($"the field {outerKind?.Text} over the merge field {name} {Frozen}");
        }
    }

    private sealed class Field
    {
        public StringBuilder Instruction { get; } = new();

        public bool IsLocked { get; init; }

        public bool IsInResult { get; set; }

        public bool HasResult { get; set; }

        public bool HasText { get; set; }

        public bool HasInnerField { get; set; }

        public bool IsContents { get; set; }

        public bool IsLive { get; set; }

        public KeptField? Kept { get; set; }

        public int Paragraphs { get; set; }

        public Node? Token { get; set; }

        public LinkNode? Link { get; set; }

        public TextNode? Look { get; set; }
    }
}
