using Octavo.Formatting;
using Octavo.Images;
using Octavo.Layout.Blocks;
using Octavo.Layout.Sections;
using Octavo.Layout.Shaping;
using Octavo.Layout.Styling;

namespace Octavo.Layout;

/// <summary>Settings that win over the document's own. What is null is left to the document.</summary>
public sealed record LayoutOptions
{
    /// <summary>Paper, margins and numbering, field by field.</summary>
    public PageSetup Page { get; init; } = new();

    /// <summary>The look of body text, field by field.</summary>
    public TextDefaults Text { get; init; } = new();

    /// <summary>
    /// Gives the bytes of an image by its address, or null. Without it only images in data URIs are drawn.
    /// </summary>
    public Func<string, byte[]?>? Images { get; init; }

    /// <summary>Replaces the headers of every section. <see cref="RunningContent.FromText"/> makes one.</summary>
    public RunningContent? Header { get; init; }

    /// <summary>Replaces the footers of every section.</summary>
    public RunningContent? Footer { get; init; }

    /// <summary>An export refuses an image with more pixels. On the screen it is not drawn.</summary>
    public long MaxImagePixels { get; init; } = ImageSource.StandardMaxPixels;

    /// <summary>The most pages that <see cref="Paginator.Paginate"/> will make.</summary>
    public int MaxPages { get; init; } = 100_000;

    internal Medium Medium { get; init; }

    /// <exception cref="LayoutException">The settings leave no room for text.</exception>
    internal PageMaker PageMakerFor(Document document, FontLibrary fonts, TextShaper shaper, bool isExport = false)
    {
        var landmarks = Landmarks.Of(document);
        var defaults = Inherited.Resolve(document.Root, Text) with
        {
            Images = new(Images, MaxImagePixels)
            {
                Refusal = isExport ? cause => new LayoutException(cause) : null,

                // A method group would have a browser load the decoders for every document.
                Decoder = (file, limit) => Imaging.PictureDecoder.Decode(file, limit),
            },
            Medium = Medium,
        };
        return new PageMaker(new ParagraphLowering(fonts.For(document), shaper), defaults, document)
        {
            Landmarks = landmarks,
            Sections = SectionsOf(document, landmarks),
        };
    }

    /// <exception cref="LayoutException">A section leaves no room for text.</exception>
    internal SectionList SectionsOf(Document document, Landmarks landmarks) => Medium == Medium.Pageless
        ? new(PageStyle.Resolve(new(), new(), Page), document.Root.Key)
        : new(document.Root, landmarks, new SectionBreak { Page = Page, Header = Header, Footer = Footer });
}
