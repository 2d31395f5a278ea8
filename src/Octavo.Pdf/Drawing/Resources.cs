using System.Runtime.CompilerServices;
using Octavo.Images;
using Octavo.Layout.Fonts;
using Octavo.Pdf.Fonts;
using Octavo.Pdf.Images;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf.Drawing;

/// <summary>The fonts, images and opacities that pages draw with. They share one dictionary, written last.</summary>
internal sealed class Resources(PdfFile file)
{
    private readonly List<PdfFont> _fonts = [];
    private readonly Dictionary<FontFace, PdfFont> _currentFonts = [];
    private readonly List<byte> _opacities = [];
    private readonly List<PdfRef> _forms = [];

    public PdfRef Reference { get; } = file.Reserve();

    public ImageEmbedder Images { get; } = new(file);

    /// <summary>The form of each drawing, which a header's logo has once for all pages.</summary>
    public ConditionalWeakTable<VectorImage, StrongBox<PdfRef>> Drawings { get; } = [];

    public PdfFile File => file;

    public PdfRef AddForm(PdfRef form)
    {
        _forms.Add(form);
        return form;
    }

    /// <summary>The face's font, or a further one when that has fewer than <paramref name="codes"/> left.</summary>
    public PdfFont FontFor(FontFace face, int codes)
    {
        if (!_currentFonts.TryGetValue(face, out var font) || !font.HasRoomFor(codes))
        {
            _currentFonts[face] = font = new(face, file.Reserve());
            _fonts.Add(font);
        }

        return font;
    }

    public static PdfBuffer WriteName(PdfBuffer buffer, PdfFont font) =>
        buffer.Raw("/F"u8).Integer(font.Reference.Number);

    public static PdfBuffer WriteName(PdfBuffer buffer, PdfRef image) => buffer.Raw("/I"u8).Integer(image.Number);

    /// <summary>Writes the name of the graphics state that has this opacity.</summary>
    public PdfBuffer WriteName(PdfBuffer buffer, byte opacity)
    {
        if (!_opacities.Contains(opacity))
        {
            _opacities.Add(opacity);
        }

        return buffer.Raw("/A"u8).Integer(opacity);
    }

    public async Task WriteAsync()
    {
        var dictionary = new PdfBuffer().Raw("<</Font<<"u8);
        foreach (var font in _fonts)
        {
            await new FontEmbedder(file, font).EmbedAsync().ConfigureAwait(false);
            WriteName(dictionary, font).Reference(font.Reference);
        }

        dictionary.Raw(">>/XObject<<"u8);
        foreach (var image in Images.All.Concat(_forms))
        {
            WriteName(dictionary, image).Reference(image);
        }

        dictionary.Raw(">>/ExtGState<<"u8);
        foreach (var opacity in _opacities)
        {
            WriteName(dictionary, opacity)
                .Raw("<</ca "u8).Number(opacity / 255.0).Raw("/CA "u8).Number(opacity / 255.0).Raw(">>"u8);
        }

        file.Write(Reference, dictionary.Raw(">>>>"u8));
    }
}
