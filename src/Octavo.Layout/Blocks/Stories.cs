using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Layout.Pages;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>Lowers headers, footers and footnotes. Each is a document of its own, with a lowering of its own.</summary>
internal sealed class Stories(ParagraphLowering lowering)
{
    private const int Capacity = 256;

    private static readonly LayoutWarning NestedNote = new(
        LayoutWarningKind.NotDrawn, "A footnote inside a header, a footer or another footnote is not drawn.");

    private readonly Dictionary<Document, (BlockLowering Blocks, Landmarks Landmarks)> _lowered =
        new(ReferenceEqualityComparer.Instance);

    public bool ShowsCount(Document? content) =>
        content is not null && Tokens.AskForCount(Of(content).Landmarks.Tokens, landmarks: null);

    /// <summary>The fields of a story, but for the plain page number and count.</summary>
    public IEnumerable<TextNode> FieldsIn(Document? content) =>
        content is null ? [] : Of(content).Landmarks[ComputedField.Key].Select(field => (TextNode)field.Node);

    /// <summary>The box of a story that has content.</summary>
    public Box BoxOf(Story story, Inherited inherited, Tokens tokens) => new StoryBox(this, story, inherited, tokens);

    private (BlockLowering Blocks, Landmarks Landmarks) Of(Document content)
    {
        if (!_lowered.TryGetValue(content, out var lowered))
        {
            if (_lowered.Count == Capacity)
            {
                _lowered.Clear();
            }

            _lowered[content] = lowered = (new BlockLowering(lowering), Landmarks.Of(content));
        }

        return lowered;
    }

    private sealed class StoryBox(Stories stories, Story story, Inherited inherited, Tokens tokens)
        : Box(new BoxRules { SpaceAfter = inherited.Word is null ? inherited.ParagraphSpacing : Length.Zero })
    {
        public override Piece? Fit(Cut? from, Space space)
        {
            var root = story.Content!.Root;
            var (blocks, landmarks) = stories.Of(story.Content);
            tokens.InStory = landmarks.Count(inherited.Styles, NodeState.Empty);
            blocks.Begin(root, tokens);
            return blocks.BoxOf(root, root.Children.Count, inherited).Fit(from, space) is not { } piece
                ? null
                : new StoryPiece(story, piece, landmarks[Footnote.Key].Count > 0)
                {
                    Height = piece.Height,
                    Rest = piece.Rest,
                };
        }
    }

    private sealed class StoryPiece(Story story, Piece content, bool hasNotes) : Piece
    {
        public override void Draw(Canvas canvas, Length x, Length y)
        {
            canvas.Warn(hasNotes ? NestedNote : null);
            canvas.Story = story;
            content.Draw(canvas, x, y);
            canvas.Story = null;
        }
    }
}
