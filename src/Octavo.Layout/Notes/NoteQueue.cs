using Octavo.Layout.Flow;
using Octavo.Nodes;

namespace Octavo.Layout.Notes;

/// <summary>
/// A footnote to be set. Notes are equal only if their content is the same object, with the same keys.
/// </summary>
internal sealed record Note(NodeKey Mark, int Number, string Label, Document Content)
{
    public bool Equals(Note? other) =>
        other is not null && (Mark, Number, Label) == (other.Mark, other.Number, other.Label)
        && ReferenceEquals(Content, other.Content);

    public override int GetHashCode() => Mark.GetHashCode();
}

/// <summary>The notes that a page hands on to the next, and where the first of them resumes.</summary>
internal sealed record NoteQueue(ValueList<Note> Notes, Cut? Inner);
