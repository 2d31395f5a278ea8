using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Formatting;
using Octavo.Layout;

namespace Octavo.Blazor.Drawing;

/// <summary>Draws a paragraph or table row from its own top, so that moving it draws nothing again.</summary>
internal sealed class StripView : ValueView<StripView.Content>
{
    protected override void Draw(RenderTreeBuilder builder)
    {
        var (page, top) = (Value.Page, Value.Top);
        for (var index = Value.FirstFill; index < Value.FirstFill + Value.FillCount; index++)
        {
            LineView.DrawFill(builder, page.Fills[index], -top);
        }

        // Not keyed: a keystroke makes its paragraph's lines anew, and patching their elements beats replacing them.
        for (var index = Value.FirstLine; index < Value.FirstLine + Value.LineCount; index++)
        {
            var placed = page.Lines[index];
            var content = new LineView.Content(placed.Line, placed.X, placed.Top - top);
            builder.OpenComponent<LineView>(3);
            builder.AddComponentParameter(4, nameof(Value), content);
            builder.CloseComponent();
        }
    }

    /// <summary>Some of a page's lines and fills. Two are equal if they look the same from their tops.</summary>
    internal sealed record Content(Page Page, Length Top, int FirstLine, int LineCount, int FirstFill, int FillCount)
    {
        public bool Equals(Content? other)
        {
            if (other is null || LineCount != other.LineCount || FillCount != other.FillCount)
            {
                return false;
            }

            var shift = other.Top.Emu - Top.Emu;
            for (var index = 0; index < LineCount; index++)
            {
                var (mine, theirs) = (Page.Lines[FirstLine + index], other.Page.Lines[other.FirstLine + index]);
                if (mine.Line != theirs.Line || mine.X.Emu != theirs.X.Emu || mine.Top.Emu + shift != theirs.Top.Emu)
                {
                    return false;
                }
            }

            for (var index = 0; index < FillCount; index++)
            {
                if (!Page.Fills[FirstFill + index].IsAbove(other.Page.Fills[other.FirstFill + index], shift))
                {
                    return false;
                }
            }

            return true;
        }

        public override int GetHashCode() => HashCode.Combine(LineCount, FillCount);
    }
}
