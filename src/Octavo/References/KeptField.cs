using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>
/// A field of a Word file that Octavo does not work out. Its last result is ordinary text that carries it, so that it
/// can be written back as a field.
/// </summary>
/// <param name="Instruction">As the file has it.</param>
/// <param name="Id">Tells neighbours with one instruction apart.</param>
internal sealed record KeptField(string Instruction, int Id)
{
    public static StateKey<KeptField?> Key { get; } = StateKey.Octavo<KeptField?>(
        "inField",
        null,
        json => StoredFields.String(json, "instruction") is { } instruction
            ? new(instruction, StoredParts.Count(json, "id") ?? 0)
            : null,
        own => StoredFields.Write(("instruction", own?.Instruction), ("id", own?.Id)),
        new() { Continues = true });

    /// <summary>Where a block keeps the instructions of fields that show nothing, such as index entries.</summary>
    public static StateKey<ValueList<string>> SilentKey { get; } = StateKey.Octavo(
        "silentFields",
        [],
        StoredParts.Strings,
        all => StoredParts.Write(all, each => each),
        new() { FollowsText = true });
}
