using System.Globalization;
using Microsoft.AspNetCore.Components;
using Octavo.Behaviors;
using Octavo.Blazor.Features;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Blazor;

/// <summary>Font, size, formats and colours.</summary>
public sealed class TextTools : EditorExtension
{
    private static readonly double[] Sizes = [8, 9, 10, 11, 12, 14, 16, 18, 24, 30, 36, 48, 72];

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new RichText()];

    internal static EditorAction SizeOf(double points) => new($"size-{points}", $"{points}")
    {
        Edit = tx => tx.PatchStyle("font-size", string.Create(CultureInfo.InvariantCulture, $"{points}pt")),
        IsActive = context => context.Look.FontSize == Length.FromPoints(points),
        IsChoice = true,
    };

    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts)
    {
        var other = new EditorAction("size-other", "Other size…")
        {
            Popup = Popup.Popover(EditorPart.Of<FontSizeForm>()),
            Group = "other",
        };
        parts.AddToToolbar(
            "font",
            new EditorAction("font", "Font")
            {
                Value = context => context.Look.FontFamily ?? "",
                Popup = Popup.Menu(context => context.Parts.FontFamilies
                    .Union(context.Look.Settings.Get(EmbeddedFont.Key).Select(font => font.Family))
                    .Select(Family)),
                Priority = 2,
            },
            new EditorAction("size", "Font size")
            {
                Value = context =>
                    context.Look.FontSize is { } size ? context.Strings.Number(Math.Round(size.Points, 1)) : "",
                Popup = Popup.Menu(_ => Sizes.Select(SizeOf).Append(other)),
                Priority = 2,
            });
        parts.AddToToolbar(
            "format",
            Toggle("bold", "Bold", TextFormat.Bold, "Ctrl+B") with { Priority = 5 },
            Toggle("italic", "Italic", TextFormat.Italic, "Ctrl+I") with { Priority = 5 },
            Toggle("underline", "Underline", TextFormat.Underline, "Ctrl+U") with { Priority = 3 },
            Toggle("strikethrough", "Strikethrough", TextFormat.Strikethrough, "Ctrl+Shift+X") with
            {
                IsSeldomUsed = true,
            },
            Seldom(Toggle("subscript", "Subscript", TextFormat.Subscript, "Ctrl+,")),
            Seldom(Toggle("superscript", "Superscript", TextFormat.Superscript, "Ctrl+.")),
            Seldom(Toggle("code", "Inline code", TextFormat.Code, "Ctrl+E")),
            Colors("color", "Text colour", "color", "currentcolor") with { Keywords = "color font" },
            Colors("highlight", "Highlight", "background-color", "transparent") with
            {
                Keywords = "color colour background marker",
            },
            new EditorAction("clear", "Clear formatting", "clear")
            {
                Edit = TextFormatting.ClearFormatting,
                Keys = @"Ctrl+\",
            });
        parts.Commands.AddRange(
            new("text-effects", "Text effects…")
            {
                Popup = Popup.Dialog(EditorPart.Of<TextEffectForm>()),
                Keywords = "small caps letter spacing kerning hidden double underline",
            },
            new("reveal-hidden", "Reveal all hidden text")
            {
                Edit = RevealHidden,
                IsEnabled = context => context.Editor.Document.Root.EveryNode().Any(HiddenText.Is),
            });
    }

    private static void RevealHidden(Transaction tx)
    {
        foreach (var text in tx.Document.Root.EveryNode().Where(HiddenText.Is).ToList())
        {
            tx.Get(text.Key).Set<TextNode>(run => run with { Style = InlineStyle.Set(run.Style, "display", null) });
        }
    }

    private static EditorAction Toggle(string id, string label, TextFormat format, string keys) => new(id, label, id)
    {
        Edit = tx => tx.Dispatch(Commands.ToggleFormat, format),
        IsActive = context => (context.Look.Format & format) != 0,
        Keys = keys,
    };

    private static EditorAction Seldom(EditorAction action) => action with { Priority = -1, IsSeldomUsed = true };

    private static EditorAction Family(string family) => new($"font-{family}", family)
    {
        Edit = tx => tx.PatchStyle("font-family", family),
        IsActive = context => family.Equals(context.Look.FontFamily, StringComparison.OrdinalIgnoreCase),
        IsChoice = true,
    };

    private static EditorAction Colors(string id, string label, string property, string unset)
    {
        RenderFragment picker = builder =>
        {
            builder.OpenComponent<ColorPicker>(0);
            builder.AddComponentParameter(1, nameof(ColorPicker.Property), property);
            builder.CloseComponent();
        };
        return new EditorAction(id, label, id)
        {
            // A document's CSS is parsed, never put in the page as it is.
            Tint = context =>
                context.Look.GetStyle(property) is { } css && Color.TryParse(css, out var color) ? $"{color}" : unset,
            Popup = Popup.Popover(picker),
            Priority = 1,
        };
    }
}
