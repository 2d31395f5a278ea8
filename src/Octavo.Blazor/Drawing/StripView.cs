using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Layout;
using Octavo.Layout.Pages;

namespace Octavo.Blazor.Drawing;

/// <summary>Draws a paragraph or table row from its own top, so that moving it draws nothing again.</summary>
internal sealed class StripView : ValueView<StripView.Content>
{
    public override void Show(Content value)
    {
        value.View = this;
        base.Show(value);
    }

    protected override void Draw(RenderTreeBuilder builder)
    {
        var (page, strip, top) = (Value.Page, Value.Strip, Value.Strip.Top);
        for (var index = strip.FirstFill; index < strip.FirstFill + Value.FillCount; index++)
        {
            LineView.DrawFill(builder, page.Fills[index], -top);
        }

        // Not keyed: a keystroke makes its paragraph's lines anew, and patching their elements beats replacing them.
        for (var index = strip.FirstLine; index < strip.FirstLine + Value.LineCount; index++)
        {
            var placed = page.Lines[index];
            var content = new LineView.Content(placed.Line, placed.X, placed.Top - top, placed.Rotation);
            builder.OpenComponent<LineView>(3);
            builder.AddComponentParameter(4, nameof(Value), content);
            builder.CloseComponent();
        }
    }

    /// <summary>Some of a page's lines and fills. Two are equal if they look the same from their tops.</summary>
    internal sealed record Content(Page Page, Strip Strip, int LineCount, int FillCount)
    {
        /// <summary>The component that was given it.</summary>
        public StripView? View { get; set; }

        public bool Equals(Content? other)
        {
            if (other is null || LineCount != other.LineCount || FillCount != other.FillCount)
            {
                return false;
            }

            if (Strip.Original is not null && Strip.Original == other.Strip.Original
                && Strip.Block!.X == other.Strip.Block!.X)
            {
                return true;
            }

            var shift = other.Strip.Top.Emu - Strip.Top.Emu;
            for (var index = 0; index < LineCount; index++)
            {
                var mine = Page.Lines[Strip.FirstLine + index];
                var theirs = other.Page.Lines[other.Strip.FirstLine + index];
                if (mine.Line != theirs.Line || mine.X.Emu != theirs.X.Emu || mine.Top.Emu + shift != theirs.Top.Emu
                    || mine.Rotation != theirs.Rotation)
                {
                    return false;
                }
            }

            for (var index = 0; index < FillCount; index++)
            {
                var theirs = other.Page.Fills[other.Strip.FirstFill + index];
                if (!Page.Fills[Strip.FirstFill + index].IsAbove(theirs, shift))
                {
                    return false;
                }
            }

            return true;
        }

        public override int GetHashCode() => HashCode.Combine(LineCount, FillCount);
    }
}
