using Octavo.Formatting;
using Octavo.Layout;

namespace Octavo.Formats;

/// <summary>Writes layout options into a document, for a format whose pages another program makes.</summary>
internal static class StoredSettings
{
    public static Document WithRunningContent(LayoutOptions options, Document document) =>
        Apply(new() { Header = options.Header, Footer = options.Footer }, document);

    public static Document Apply(LayoutOptions options, Document document)
    {
        if (options with { Images = null } == new LayoutOptions())
        {
            return document;
        }

        var state = document.Root.State;
        var blocks = document.Root.Children.Select(block => block.State.Get(SectionBreak.Key) is { } section
            ? block.With(section with
            {
                Page = new PageSetup { Size = options.Page.Size, Margins = options.Page.Margins }.Over(section.Page),
                Header = options.Header ?? section.Header,
                Footer = options.Footer ?? section.Footer,
            })
            : block);
        state = state
            .With(PageSetup.Key, options.Page.Over(state.Get(PageSetup.Key)))
            .With(TextDefaults.Key, options.Text.Over(state.Get(TextDefaults.Key)))
            .With(RunningContent.HeaderKey, options.Header ?? state.Get(RunningContent.HeaderKey))
            .With(RunningContent.FooterKey, options.Footer ?? state.Get(RunningContent.FooterKey));
        return new Document(document.Root with { Children = [.. blocks], State = state }, document.Schema);
    }
}
