using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Nodes;

namespace Octavo.Layout.Floats;

/// <summary>Counts the floating objects that flow has met, so that text with none is flowed only once.</summary>
internal interface IFloatSource
{
    int FloatsSeen { get; }
}

/// <summary>
/// Flows text around the objects that are anchored in it. Their places depend on their anchors, and those on the room
/// that objects leave, so the text is flowed again for each. An object keeps the place that it was first given. One
/// that pushes its own anchor out goes overleaf with it, and if it cannot, text is set over it. So each object causes
/// at most two new starts, and there is a limit to the tries besides.
/// </summary>
/// <param name="frame">The page, from the corner of the space.</param>
/// <param name="source">What makes the boxes.</param>
internal sealed class FloatArea(PageFrame frame, IFloatSource source)
{
    private const int MostTries = 48;

    private static readonly LayoutWarning Overlapped = new(
        LayoutWarningKind.RuleBroken, "A floating object leaves no room for its text, which is set over it.");

    private readonly Dictionary<NodeKey, PageRect> _places = [];
    private readonly List<Exclusion> _exclusions = [];
    private readonly List<NodeKey> _deferred = [];
    private readonly HashSet<NodeKey> _overlapped = [];

    /// <summary>The objects of other stories that the text keeps clear of.</summary>
    public ValueList<Exclusion> Given { get; init; } = [];

    /// <summary>Null where Octavo's own rules hold.</summary>
    public WordRules? Word { get; init; }

    /// <summary>Whether it is a header or footer, whose objects may lie anywhere.</summary>
    public bool IsRunning { get; init; }

    /// <summary>Whether the pieces depend on the page's number.</summary>
    public bool IsMirrored { get; private set; }

    public Piece? Fit(Space space, Func<Space, Piece?> flow)
    {
        var seen = source.FloatsSeen;
        var piece = flow(space with { Around = Surroundings.Of(Given, []) });
        return piece is null || source.FloatsSeen == seen ? piece : Settle(piece, space, flow);
    }

    /// <summary>Whether an object must have its place before the text is drawn. A cell places its own.</summary>
    private static bool IsSettledHere(Anchored anchor) => anchor is { Cell: null, Place: null }
        && (anchor.Floater.IsBlocks || anchor.Floater.Placement is { Wrap: not TextWrap.None });

    private static bool MovesWithText(Anchored anchor) => anchor.Floater.Placement!.Down.From <= FloatBase.Anchor;

    private static Exclusion ExclusionOf(Floater floater, PageRect place)
    {
        var (own, over) = (floater.Placement!.Distance, floater.Overhang);
        var distance = new Margins(
            own.Top + over.Top, own.Right + over.Right, own.Bottom + over.Bottom, own.Left + over.Left);
        return new Exclusion(place, floater.Placement with { Distance = distance });
    }

    private Piece? Settle(Piece? piece, Space space, Func<Space, Piece?> flow)
    {
        _deferred.Clear();
        _overlapped.Clear();
        Restart();
        for (var tries = 0; ; tries++)
        {
            var anchors = AnchorsIn(piece);
            var lost = _places.Keys.Except(anchors.Select(anchor => anchor.Floater.Key)).ToList();
            var waiting = anchors.FindAll(anchor => !_places.ContainsKey(anchor.Floater.Key));
            if (lost.Count + waiting.Count == 0 || tries == MostTries)
            {
                _overlapped.UnionWith(waiting.Select(anchor => anchor.Floater.Key));
                waiting.ForEach(anchor => Place(anchor, space));
                return piece is null || anchors.Count == 0 ? piece : Finish(piece, anchors);
            }

            if (lost.Count > 0)
            {
                lost.ForEach(Defer);
                Restart();
            }
            else
            {
                // Those that the text cannot move come first, and then those of one paragraph after another.
                var next = waiting.FindAll(anchor => !MovesWithText(anchor));
                next = next.Count > 0 ? next : waiting.FindAll(anchor => anchor.Text == waiting[0].Text);
                next.ForEach(anchor => Place(anchor, space));
            }

            piece = flow(space with { Around = Surroundings.Of(Given.Concat(Heeded()), [.. _deferred]) });
        }
    }

    /// <summary>
    /// Before Word 2013, the text of a header does not wrap around pictures. It never does around those that are placed
    /// against the margins, which it moves itself.
    /// </summary>
    private IEnumerable<Exclusion> Heeded() => _exclusions.Where(each => !IsRunning || each.IsOfBlocks
        || !(Word?.Mode < 15 || each.Placement.Down.From == FloatBase.Margins));

    private List<Anchored> AnchorsIn(Piece? piece)
    {
        var survey = new Canvas { IsSurvey = true, IsEven = frame.IsEven };
        piece?.Draw(survey, Length.Zero, Length.Zero);
        return survey.Anchors.FindAll(IsSettledHere);
    }

    private void Restart()
    {
        _places.Clear();
        _exclusions.Clear();
    }

    private void Defer(NodeKey key)
    {
        if (_deferred.Contains(key))
        {
            _overlapped.Add(key);
        }
        else
        {
            _deferred.Add(key);
        }
    }

    private void Place(Anchored anchor, Space space)
    {
        var (floater, placement) = (anchor.Floater, anchor.Floater.Placement!);
        var place = frame.Place(anchor);
        IsMirrored |= placement.Across.IsMirrored || placement.Down.IsMirrored;
        while (placement.AvoidsOthers && _exclusions.Find(each => each.Rect.Overlaps(place)) is { } other)
        {
            place = place with { Y = Length.Max(other.Bottom, other.Rect.Bottom) };
        }

        var excess = place.Bottom + floater.Overhang.Bottom - space.Height;
        if (excess > Length.Zero && MovesWithText(anchor) && !floater.IsBlocks && !frame.Grows && !IsRunning)
        {
            // It is moved up, out of the bottom margin, as it is since Word 2013.
            var top = Length.Max(place.Y - excess, Length.Min(place.Y, Length.Zero));
            place = Word?.Mode < 15 ? place : place with { Y = top };
        }

        _places[floater.Key] = place;
        if (placement.Wrap != TextWrap.None && !_overlapped.Contains(floater.Key))
        {
            _exclusions.Add(ExclusionOf(floater, place) with { IsOfBlocks = floater.IsBlocks });
        }
    }

    private FloatsPiece Finish(Piece content, List<Anchored> anchors)
    {
        var feet = anchors.Where(anchor => _places.ContainsKey(anchor.Floater.Key))
            .Select(anchor => _places[anchor.Floater.Key].Bottom + anchor.Floater.Overhang.Bottom);
        var isOverlapped = anchors.Exists(anchor => _overlapped.Contains(anchor.Floater.Key));
        return new FloatsPiece(content, [.. _places], isOverlapped ? Overlapped : null)
        {
            Exclusions = [.. _exclusions],
            Height = frame.Grows ? feet.Append(content.Height).Max() : content.Height,
            Rest = content.Rest,
            EndsPage = content.EndsPage,
            KeepsWithNext = content.KeepsWithNext,
        };
    }
}

/// <summary>Text, with the places of the objects that it was flowed around.</summary>
internal sealed class FloatsPiece(Piece content, KeyValuePair<NodeKey, PageRect>[] places, LayoutWarning? warning)
    : Piece
{
    public required ValueList<Exclusion> Exclusions { get; init; }

    public override void Draw(Canvas canvas, Length x, Length y)
    {
        canvas.Warn(warning);
        foreach (var (key, place) in places)
        {
            canvas.Places[key] = place.MovedBy(x, y);
        }

        content.Draw(canvas, x, y);
    }
}
