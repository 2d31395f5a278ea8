using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>
/// Starts a section at a block that is a child of the root. What it leaves null is the document's, not the previous
/// section's, but see <see cref="IsLinked"/>.
/// </summary>
public sealed record SectionBreak
{
    /// <summary>Where the section's first block keeps it.</summary>
    public static StateKey<SectionBreak?> Key { get; } = StateKey.OctavoStories(
        "section",
        null,
        Read,
        Write,
        new() { MarksPlace = true, IsBreak = true, Feature = Features.PageSetup, StyleOfStory = StyleOf });

    /// <summary>The section's paper, margins, columns and numbering, field by field.</summary>
    public PageSetup Page { get; init; } = new();

    /// <summary>Null is the document's.</summary>
    public RunningContent? Header { get; init; }

    /// <summary>Null is the document's.</summary>
    public RunningContent? Footer { get; init; }

    /// <summary>Whether the section starts on the same page as the one before, if their paper is the same.</summary>
    public bool IsContinuous { get; init; }

    /// <summary>The kind of page that the section starts on, unless it is continuous.</summary>
    public PageParity StartsOn { get; init; }

    /// <summary>Whether a null header or footer is that of the section before, and not the document's.</summary>
    public bool IsLinked { get; init; }

    /// <summary>This section with what it has by its link filled in. A first page's header is not passed on.</summary>
    internal SectionBreak After(SectionBreak previous) => !IsLinked ? this : this with
    {
        Header = Header ?? previous.Header?.PassedOn(),
        Footer = Footer ?? previous.Footer?.PassedOn(),
    };

    private static string StyleOf(Node block, NodeKey story) =>
        block.State.Get(Key)?.Footer?.Stories.Any(each => each.Root.Key == story) == true ? "Footer" : "Header";

    private static SectionBreak? Read(JsonElement json, StoryTable stories) => new()
    {
        Page = PageSetup.Read(json),
        Header = json.TryGetProperty("header", out var header) ? RunningContent.Read(header, stories) : null,
        Footer = json.TryGetProperty("footer", out var footer) ? RunningContent.Read(footer, stories) : null,
        IsContinuous = StoredFields.Boolean(json, "continuous") ?? false,
        StartsOn = StoredParts.Choice<PageParity>(json, "startsOn") ?? PageParity.Any,
        IsLinked = StoredFields.Boolean(json, "linked") ?? false,
    };

    private static JsonObject? Write(SectionBreak? section, StoryTable stories) => section is null
        ? null
        : StoredFields.Write(
        [
            .. PageSetup.Write(section.Page).Select(field => (field.Key, field.Value?.DeepClone())),
            ("header", RunningContent.Write(section.Header, stories)),
            ("footer", RunningContent.Write(section.Footer, stories)),
            ("continuous", section.IsContinuous ? true : null),
            ("startsOn", section.StartsOn == PageParity.Any ? null : StoredParts.Name(section.StartsOn)),
            ("linked", section.IsLinked ? true : null),
        ]);
}
