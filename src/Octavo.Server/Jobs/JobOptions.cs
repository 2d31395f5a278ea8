using System.Text.Json;
using Octavo.Analysis;

namespace Octavo.Server.Jobs;

/// <summary>What a job is told. Each kind reads its own fields.</summary>
internal sealed record JobOptions
{
    /// <summary>For export and merge.</summary>
    public string? Format { get; init; }

    /// <summary>For validate.</summary>
    public CheckRules? Rules { get; init; }

    /// <summary>For replace-text.</summary>
    public string? Find { get; init; }

    public string? Replace { get; init; }

    public bool MatchCase { get; init; }

    public bool WholeWord { get; init; }

    public bool IsRegex { get; init; }

    /// <summary>For apply-style: the document whose styles, text defaults and page setup are taken.</summary>
    public Guid? Template { get; init; }

    /// <summary>For summary.</summary>
    public int Sentences { get; init; } = 3;

    /// <summary>For summary: whether the host's language model writes it.</summary>
    public bool UseModel { get; init; }

    /// <summary>For merge: the records as JSON objects.</summary>
    public IReadOnlyList<JsonElement>? Records { get; init; }

    /// <summary>For merge: the records as the text of a CSV, JSON or JSON Lines file.</summary>
    public string? Data { get; init; }

    /// <summary>For merge: the bytes of such a file, in any encoding, as base64.</summary>
    public byte[]? File { get; init; }

    public string? Culture { get; init; }

    public bool BlankMissing { get; init; }
}
