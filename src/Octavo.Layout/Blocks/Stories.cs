using Octavo.Formatting;
using Octavo.Layout.Floats;
using Octavo.Layout.Flow;
using Octavo.Layout.Pages;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>Lowers headers, footers, notes and text boxes. Each is a document, with a lowering of its own.</summary>
internal sealed class Stories(ParagraphLowering lowering)
{
    private const int Capacity = 256;

    private static readonly LayoutWarning NestedNote = new(
        LayoutWarningKind.NotDrawn, "A footnote inside a header, a footer or another footnote is not drawn.");

    private readonly Dictionary<Document, (BlockLowering Blocks, Landmarks Landmarks)> _lowered =
        new(ReferenceEqualityComparer.Instance);

    public bool ShowsCount(Document? content) =>
        WithBoxes(content).Any(each => Tokens.AskForCount(Of(each).Landmarks.Tokens, landmarks: null));

    /// <summary>The fields of a story and its text boxes, but for the plain page number and count.</summary>
    public IEnumerable<TextNode> FieldsIn(Document? content) => WithBoxes(content)
        .SelectMany(each => Of(each).Landmarks[ComputedField.Key])
        .Select(field => (TextNode)field.Node);

    /// <summary>The box of a story that has content.</summary>
    /// <param name="story">The story.</param>
    /// <param name="inherited">What its blocks inherit.</param>
    /// <param name="tokens">What its fields show.</param>
    /// <param name="page">For a header or footer, the page from its corner. Other stories hold their floats.</param>
    public Box BoxOf(Story story, Inherited inherited, Tokens tokens, PageFrame? page = null) =>
        new StoryBox(this, story, inherited, tokens, page);

    /// <summary>The width of a story in which nothing wraps.</summary>
    public Length WidthOf(Story story, Inherited inherited, Tokens tokens) =>
        Begin(story, inherited, tokens).Measure([story.Content!.Root], 0, inherited).Max + Length.FromPoints(0.5);

    private IEnumerable<Document> WithBoxes(Document? content) =>
        content is null ? [] : Of(content).Landmarks.BoxesWithFieldsIn(content).SelectMany(WithBoxes).Prepend(content);

    private BlockLowering Begin(Story story, Inherited inherited, Tokens tokens)
    {
        var (blocks, landmarks) = Of(story.Content!);
        tokens.InStory = landmarks.Count(inherited.Styles, NodeState.Empty);
        blocks.Begin(story.Content!.Root, tokens);
        return blocks;
    }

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

    private sealed class StoryBox(Stories stories, Story story, Inherited inherited, Tokens tokens, PageFrame? page)
        : Box(new BoxRules { SpaceAfter = inherited.Word is null ? inherited.ParagraphSpacing : Length.Zero })
    {
        public override Piece? Fit(Cut? from, Space space)
        {
            var root = story.Content!.Root;
            var blocks = stories.Begin(story, inherited, tokens);
            blocks.Floats.MayOverhang = page is not null;
            var box = blocks.BoxOf(root, root.Children.Count, inherited);
            var piece = page is null
                ? new EnclosingBox(box, blocks).Fit(from, space)
                : new FloatArea(page, blocks) { Word = inherited.Word, IsRunning = true }
                    .Fit(space, room => box.Fit(from, room));
            return piece is null
                ? null
                : new StoryPiece(story, piece, stories.Of(story.Content).Landmarks[Footnote.Key].Count > 0)
                {
                    Height = piece.Height,
                    Rest = piece.Rest,
                };
        }
    }

    internal sealed class StoryPiece(Story story, Piece content, bool hasNotes) : Piece
    {
        public bool HasFloats => content is FloatsPiece;

        /// <summary>The room that its floating objects take.</summary>
        public ValueList<Exclusion> Exclusions => (content as FloatsPiece)?.Exclusions ?? [];

        public override void Draw(Canvas canvas, Length x, Length y)
        {
            canvas.Warn(hasNotes ? NestedNote : null);
            canvas.Story = story;
            content.Draw(canvas, x, y);
            canvas.Story = null;
        }
    }
}
