using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>Where the count of notes starts again.</summary>
public enum NoteRestart
{
    /// <summary>It runs through the document.</summary>
    Never,

    /// <summary>In each section.</summary>
    Section,

    /// <summary>On each page. Only footnotes can.</summary>
    Page,
}

/// <summary>How one kind of note is counted.</summary>
/// <param name="Format">How the numbers are written.</param>
/// <param name="Start">The first number.</param>
/// <param name="Restart">Where that comes again.</param>
public sealed record NoteNumbering(NumberFormat Format, int Start = 1, NoteRestart Restart = NoteRestart.Never);

/// <summary>How a document counts and places its notes.</summary>
public sealed record NoteSettings
{
    /// <summary>Where the root node keeps them.</summary>
    public static StateKey<NoteSettings> Key { get; } =
        StateKey.Octavo("notes", new NoteSettings(), Read, Write, new() { InvalidatesAllPages = true });

    /// <summary>1, 2, 3 by default.</summary>
    public NoteNumbering Footnotes { get; init; } = new(NumberFormat.Digits);

    /// <summary>i, ii, iii by default.</summary>
    public NoteNumbering Endnotes { get; init; } = new(NumberFormat.LowerRoman);

    /// <summary>Whether a footnote stands at the foot of its column, and not across the page.</summary>
    public bool InColumns { get; init; }

    private static NoteSettings Read(JsonElement json)
    {
        NoteNumbering Numbering(string name, NoteNumbering usual) => StoredParts.Record(json, name, own =>
            new NoteNumbering(
                StoredFields.String(own, "format") is { } format ? new(format) : usual.Format,
                StoredParts.Count(own, "start") ?? 1,
                StoredParts.Choice<NoteRestart>(own, "restart") ?? NoteRestart.Never)) ?? usual;

        var standard = new NoteSettings();
        return new()
        {
            Footnotes = Numbering("footnotes", standard.Footnotes),
            Endnotes = Numbering("endnotes", standard.Endnotes),
            InColumns = StoredFields.Boolean(json, "inColumns") ?? false,
        };
    }

    private static JsonObject Write(NoteSettings notes)
    {
        static JsonObject? Numbering(NoteNumbering own, NoteNumbering usual) => own == usual
            ? null
            : StoredFields.Write(
                ("format", own.Format.Name), ("start", own.Start), ("restart", StoredParts.Name(own.Restart)));

        var standard = new NoteSettings();
        return StoredFields.Write(
            ("footnotes", Numbering(notes.Footnotes, standard.Footnotes)),
            ("endnotes", Numbering(notes.Endnotes, standard.Endnotes)),
            ("inColumns", notes.InColumns ? true : null));
    }
}
