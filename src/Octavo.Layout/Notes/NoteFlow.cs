using Octavo.Formatting;
using Octavo.Layout.Blocks;
using Octavo.Layout.Flow;
using Octavo.Layout.Pages;
using Octavo.Layout.Styling;
using Octavo.Layout.Unicode;
using Octavo.Nodes;

namespace Octavo.Layout.Notes;

/// <summary>A page's body and the notes under it. There is no body on a page that notes fill.</summary>
internal sealed record Share(Piece? Body, Piece? Notes, NoteQueue? Carried)
{
    /// <summary>They stand straight under the body.</summary>
    public Piece? Endnotes { get; init; }

    /// <summary>How many marks the body has.</summary>
    public int Marks { get; init; }

    /// <summary>Whether each of their notes begins on this page.</summary>
    public bool AllBegin { get; init; }

    /// <summary>The last of those marks.</summary>
    public NodeKey? LastMark { get; init; }

    public Length BodyHeight => Body?.Height ?? Length.Zero;
}

/// <summary>
/// Shares one page between the body and its footnotes. The marks on a page depend on the body's height, and that on
/// their notes, so heights are tried until the greatest is found at which the notes fit.
/// </summary>
/// <param name="stories">Lowers the notes.</param>
/// <param name="defaults">What the body inherits.</param>
/// <param name="page">The room for body and notes.</param>
/// <param name="inBody">The body's tokens.</param>
/// <param name="inNotes">The notes' tokens.</param>
internal sealed class NoteFlow(Stories stories, Inherited defaults, Space page, Tokens inBody, Tokens inNotes)
{
    private static readonly LayoutWarning Parted = new(
        LayoutWarningKind.RuleBroken, "The page is too short for a footnote to begin on the same page as its mark.");

    // The room for the rule over the notes.
    private Length Separation => Length.Min(defaults.Text.Size + defaults.ParagraphSpacing, page.Height / 4);

    /// <param name="carried">What the page before left.</param>
    /// <param name="body">Fills a space with the body; null once the body has ended.</param>
    public Share Fill(NoteQueue? carried, Func<Space, Piece?>? body)
    {
        if (body is null)
        {
            return Under(null, carried);
        }

        var full = Under(body(page), carried);
        return full.Carried is null ? full
            : Best(isFresh: false)
                ?? (carried is null ? Best(isFresh: true) : Under(null, carried))
                ?? full with { Body = GroupPiece.Stacked(null, full.Body!, warning: Parted) };

        Share? Best(bool isFresh)
        {
            var (whole, split) = Bisection.Search(page.Height, Attempt, share => share.Carried is null);
            split ??= full;
            if (whole is not null && whole.BodyHeight >= page.Height / 3)
            {
                // A note is split only to let its own mark on to the page.
                return split.AllBegin && split.Marks > whole.Marks ? split : whole;
            }

            // However long a note is, the body keeps a third of the page if it can.
            var most = Length.Max(page.Height / 3, split.BodyHeight);
            bool Suits(Share share) => share.AllBegin && share.BodyHeight <= most;
            return Suits(full) ? full : Bisection.Search(page.Height, Attempt, Suits).Low ?? whole;

            Share? Attempt(Length height) =>
                body(page with { Height = height, IsFresh = isFresh }) is { } piece && piece.Height <= height
                    ? Under(piece, carried)
                    : null;
        }
    }

    /// <summary>Sets as much of the endnotes as fits under a body that has ended.</summary>
    public (Share Share, Cut? Next) AddEndnotes(Share share, Cut? from, ValueList<Note> notes)
    {
        from ??= new Cut(0);
        if (share.Carried is not null)
        {
            return (share, from);
        }

        var taken = share.BodyHeight + (share.Notes?.Height ?? Length.Zero);
        var room = new Space(page.Width, page.Height - taken - Separation, IsFresh: taken == Length.Zero);
        var style = defaults.InStory("Footnote");
        var stack = new StackBox(BoxRules.None, notes.Count, index => BoxOf(notes[index], style));
        if (stack.Fit(from, room) is not { } piece || (!room.IsFresh && piece.Height > room.Height))
        {
            return (share, from);
        }

        var endnotes = new NotesPiece(piece, page.Width, defaults) { Height = piece.Height + Separation };
        return (share with { Endnotes = endnotes }, piece.Rest);
    }

    private Share Under(Piece? body, NoteQueue? carried)
    {
        var notes = new List<Note>(carried?.Notes ?? []);
        var marks = body is not null && inBody.SawMark ? AddNotesOf(body, notes) : 0;
        if (notes.Count == 0)
        {
            return new Share(body, null, null) { AllBegin = true };
        }

        var height = page.Height - (body?.Height ?? Length.Zero) - Separation;
        var room = new Space(page.Width, height, IsFresh: body is null) { IsAtTop = true };
        var style = defaults.InStory("Footnote");
        var start = new Cut(0, carried?.Inner);
        var piece = new StackBox(BoxRules.None, notes.Count, index => BoxOf(notes[index], style)).Fit(start, room);
        piece = piece?.Height > height && body is not null ? null : piece;
        var rest = piece is null ? start : piece.Rest;
        return new Share(
            body,
            piece is null ? null : new NotesPiece(piece, page.Width, defaults) { Height = piece.Height + Separation },
            rest is null ? null : new NoteQueue([.. notes[rest.Index..]], rest.Inner))
        {
            Marks = marks,
            LastMark = marks > 0 ? notes[^1].Mark : null,
            AllBegin = piece is not null
                && (rest is null || marks == 0 || (rest.Index == notes.Count - 1 && rest.Inner is not null)),
        };
    }

    private int AddNotesOf(Piece body, List<Note> notes)
    {
        var (survey, before) = (new Canvas { IsSurvey = true }, notes.Count);
        body.Draw(survey, Length.Zero, Length.Zero);
        var pieces = survey.Origins.Where((_, line) => !survey.Lines[line].IsRepeated).Select(origin => origin.Piece);
        foreach (var token in pieces.Distinct().OfType<ParagraphPiece>().SelectMany(piece => piece.Tokens))
        {
            if (token.State.Get(Footnote.Key) is { } note && (!note.IsEndnote || inBody.HasNoPages))
            {
                var number = inBody.Landmarks!.NumberOf(token.Key, Footnote.Key)!.Value;
                notes.Add(new Note(token.Key, number, inBody.LabelOf(token.Key) ?? "", note.Content));
            }
        }

        // The cells of a row that goes on in the next column are not drawn in the order of their text.
        notes.Sort(before, notes.Count - before, Comparer<Note>.Create((a, b) => a.Number - b.Number));
        return notes.Count - before;
    }

    private FramedBox BoxOf(Note note, Inherited style)
    {
        var label = note.Label;
        var room = style.Text.Size * Math.Max(2, 0.8 + (0.6 * label.Length));
        var rightToLeft = Bidi.StartsRightToLeft(note.Content.TextContent) ?? style.Direction == Direction.RightToLeft;
        var story = new Story(PageRegion.Footnote, note.Content, note.Mark);

        // In Word the number is raised, and starts the note's first line.
        var marker = style.Word is null ? new ListMarker(label, room) : new(label, Length.Zero)
        {
            Level = new(label) { Suffix = MarkerSuffix.Space },
            Style = "font-size: 0.65em; vertical-align: 0.5em;",
        };
        var box = stories.BoxOf(story, style with { Marker = marker }, inNotes);
        return new FramedBox(box, new Frame { Indent = marker.Room }, rightToLeft);
    }

    private sealed class NotesPiece(Piece notes, Length width, Inherited body) : Piece
    {
        public override void Draw(Canvas canvas, Length x, Length y)
        {
            var separation = Height - notes.Height;
            var left = body.Direction == Direction.RightToLeft ? x + width - (width / 3) : x;
            canvas.Fills.Add(
                new Fill(left, y + (separation * 0.75), width / 3, Length.FromPoints(0.5), body.Text.Color));
            notes.Draw(canvas, x, y + separation);
        }
    }
}
