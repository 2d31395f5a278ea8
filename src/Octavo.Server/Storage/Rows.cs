using System.Text.Json;
using System.Text.Json.Serialization;

namespace Octavo.Server.Storage;

internal sealed class CamelCase<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.CamelCase, allowIntegerValues: false)
    where T : struct, Enum;

/// <summary>Each has the rights of those before it.</summary>
[JsonConverter(typeof(CamelCase<Role>))]
internal enum Role
{
    None,
    Viewer,
    Editor,
    Owner,
}

internal sealed class DocumentRow
{
    public Guid Id { get; init; }

    public required string Owner { get; init; }

    public required string Title { get; set; }

    /// <summary>The number of the newest version, which is the entity tag.</summary>
    public int Version { get; set; }

    public bool IsTemplate { get; set; }

    public DateTime Created { get; init; }

    public DateTime Updated { get; set; }

    public DateTime? Deleted { get; set; }

    /// <summary>When its versions are next thinned; null if none has been saved since the last time.</summary>
    public DateTime? ThinAfter { get; set; }
}

internal sealed class VersionRow
{
    public Guid DocumentId { get; init; }

    public int Number { get; init; }

    public required string Author { get; init; }

    public DateTime Created { get; init; }

    /// <summary>Why it was made, if not by an ordinary save.</summary>
    public string? Note { get; init; }

    /// <summary>The job that made it, which then does not make another.</summary>
    public Guid? JobId { get; init; }

    /// <summary>Lexical JSON without the digits of its <see cref="Pictures"/>, compressed with Brotli.</summary>
    public required byte[] Content { get; init; }

    /// <summary>The bytes of the whole JSON; null in a version that release 0.1 saved.</summary>
    public long? Size { get; init; }

    /// <summary>Where pictures were cut out, as <c>offset:hash</c> with spaces between; null if none was.</summary>
    public string? Pictures { get; init; }
}

/// <summary>Marks a version that is never thinned.</summary>
internal sealed class KeptVersionRow
{
    public Guid DocumentId { get; init; }

    public int Number { get; init; }

    /// <summary>Null for a version that is kept because much of it was deleted afterwards.</summary>
    public string? Name { get; init; }
}

/// <summary>A picture that versions of a document hold in a data URI. They all share this one copy.</summary>
internal sealed class PictureRow
{
    public Guid DocumentId { get; init; }

    public required string Hash { get; init; }

    public required byte[] Content { get; init; }
}

internal sealed class ShareRow
{
    public Guid DocumentId { get; init; }

    public required string User { get; init; }

    public Role Role { get; set; }
}

/// <summary>An uploaded image, or a cached export.</summary>
internal sealed class FileRow
{
    public Guid DocumentId { get; init; }

    public required string Name { get; init; }

    /// <summary>The version that an export is of; null for an image.</summary>
    public int? Version { get; init; }

    public required string MediaType { get; init; }

    /// <summary>An export's, one a line.</summary>
    public string Warnings { get; init; } = "";

    public required byte[] Content { get; init; }
}

/// <summary>A stretch of a document's text. The database keeps its own full-text index of these.</summary>
internal sealed class PassageRow
{
    public long Id { get; init; }

    public Guid DocumentId { get; init; }

    public required string Title { get; init; }

    public required string Body { get; init; }

    /// <summary>False until a passage from an earlier release has been indexed again.</summary>
    public bool IsIndexed { get; init; } = true;
}

/// <summary>A word that a user has added to their dictionary.</summary>
internal sealed class WordRow
{
    public required string User { get; init; }

    public required string Word { get; init; }
}

/// <summary>A named value that all processes share, such as a key for cookies.</summary>
internal sealed class SecretRow
{
    public required string Name { get; init; }

    public required string Value { get; init; }
}
