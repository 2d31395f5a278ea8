using Octavo.Formatting;
using Octavo.Layout.Fonts;
using Octavo.Pdf.Fonts;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf.Drawing;

/// <summary>
/// Writes text operators. It follows where a viewer's pen will be, so it writes only what changes and rounding never
/// accumulates. Within a run, positions are in thousandths of an em from the run's origin.
/// </summary>
internal sealed class TextPen(PdfBuffer content)
{
    /// <summary>How far, in points, a glyph may be from its place before the pen is corrected.</summary>
    private const double Tolerance = 0.02;

    private PdfFont? _font;
    private Length _size;
    private double _slack;
    private double _originX;
    private double _originY;
    private double _x;
    private double _rise;
    private bool _isDistorted;
    private bool _inText;
    private bool _inArray;
    private bool _inString;

    public void BeginRun(PdfFont font, Length size, Length x, Length y, bool isSlanted = false, double stretch = 1)
    {
        if (!_inText)
        {
            content.Raw("BT\n"u8);
            (_inText, _originX, _originY) = (true, 0, 0);
        }

        if (font != _font || size != _size)
        {
            Resources.WriteName(content, font).Number(size.Points).Raw("Tf\n"u8);
            (_font, _size, _slack) = (font, size, Tolerance * 1000 / size.Points);
        }

        var (left, baseline) = (Math.Round(x.Points, 3), Math.Round(y.Points, 3));
        if (isSlanted || stretch != 1 || _isDistorted)
        {
            content.Number(stretch).Raw("0 "u8).Number(isSlanted ? SyntheticStyle.Slant : 0).Raw("1 "u8)
                .Number(left).Number(baseline).Raw("Tm"u8);
            _isDistorted = isSlanted || stretch != 1;
        }
        else
        {
            content.Number(left - _originX).Number(baseline - _originY).Raw("Td"u8);
        }

        (_originX, _originY, _x) = (left, baseline, 0);
    }

    public void Show(int code, double x, double y = 0)
    {
        if (y != _rise)
        {
            EndGlyphs();
            content.Number(y * _size.Points / 1000).Raw("Ts"u8);
            _rise = y;
        }

        if (!_inArray)
        {
            content.Byte('[');
            _inArray = true;
        }

        if (Math.Abs(_x - x) > _slack)
        {
            // Whole numbers are shorter, and close enough in all but very large type.
            var back = Math.Round(_x - x, _slack >= 0.5 ? 0 : 3);
            EndString();
            content.Number(back);
            _x -= back;
        }

        if (!_inString)
        {
            content.Byte('(');
            _inString = true;
        }

        content.Escaped(code >> 8).Escaped(code & 0xFF);
        _x += _font!.WidthOf(code);
    }

    /// <summary>Tells readers that the glyphs up to <see cref="EndTextless"/> stand for no text.</summary>
    public void BeginTextless()
    {
        EndGlyphs();
        content.Raw("/Span<</ActualText()>>BDC\n"u8);
    }

    public void EndTextless()
    {
        EndGlyphs();
        content.Raw("EMC\n"u8);
    }

    /// <summary>Closes the array of glyphs, so that another operator can follow.</summary>
    public void EndGlyphs()
    {
        EndString();
        content.Raw(_inArray ? "]TJ\n"u8 : " "u8);
        _inArray = false;
    }

    /// <summary>Closes the text object, inside which PDF allows no shapes.</summary>
    public void EndText()
    {
        if (_inText)
        {
            content.Raw("ET\n"u8);
            _inText = false;
        }
    }

    private void EndString()
    {
        if (_inString)
        {
            content.Byte(')');
            _inString = false;
        }
    }
}
