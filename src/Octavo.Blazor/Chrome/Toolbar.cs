using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Octavo.Behaviors;
using Octavo.Blazor.Drawing;
using Octavo.Blazor.Files;
using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Blazor.Chrome;

/// <summary>What the toolbar can ask of the editor around it.</summary>
internal interface IToolbarHost
{
    Task RunAsync(Action<Editor> command);

    Task OpenAsync(IBrowserFile file);

    Task DownloadAsync(FileFormat format);
}

/// <summary>All that the toolbar shows, so that it is drawn only when some of it changes.</summary>
internal readonly record struct ToolbarState(
    IToolbarHost Host, IReadOnlyList<FileFormat> Formats, TextFormat Format, bool CanUndo, bool CanRedo, bool IsBusy);

internal sealed class Toolbar : ValueView<ToolbarState>
{
    protected override void Draw(RenderTreeBuilder builder)
    {
        var host = Value.Host;
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "octavo-toolbar");
        builder.AddAttribute(2, "role", "toolbar");
        builder.AddAttribute(3, "aria-label", "Editing");
        builder.AddContent(
            4, Button("Undo", "undo", () => host.RunAsync(editor => editor.Dispatch(History.Undo)), Value.CanUndo));
        builder.AddContent(
            5, Button("Redo", "redo", () => host.RunAsync(editor => editor.Dispatch(History.Redo)), Value.CanRedo));
        builder.AddMarkupContent(6, """<span class="octavo-separator"></span>""");
        builder.AddContent(7, Toggle("Bold", "bold", TextFormat.Bold));
        builder.AddContent(8, Toggle("Italic", "italic", TextFormat.Italic));
        builder.AddContent(9, Toggle("Underline", "underline", TextFormat.Underline));
        builder.AddMarkupContent(10, """<span class="octavo-spacer"></span>""");
        builder.AddContent(11, OpenButton);
        foreach (var format in Value.Formats.Where(format => format.Write is not null))
        {
            var download = Button(
                $"Download {format.Name}",
                "download",
                () => host.DownloadAsync(format),
                !Value.IsBusy,
                text: format.Name);
            builder.AddContent(12, download);
        }

        builder.CloseElement();
    }

    private void OpenButton(RenderTreeBuilder builder)
    {
        var extensions = Value.Formats.Where(format => format.Read is not null).Select(format => format.Extension);
        builder.OpenElement(0, "label");
        builder.AddAttribute(1, "class", "octavo-button");
        builder.AddMarkupContent(2, """<span class="octavo-icon octavo-icon-open"></span>Open""");
        builder.OpenComponent<InputFile>(3);
        builder.AddComponentParameter(4, "accept", string.Join(',', extensions));
        builder.AddComponentParameter(
            5,
            nameof(InputFile.OnChange),
            EventCallback.Factory.Create<InputFileChangeEventArgs>(
                this, change => change.FileCount > 0 ? Value.Host.OpenAsync(change.File) : Task.CompletedTask));
        builder.CloseComponent();
        builder.CloseElement();
    }

    private RenderFragment Toggle(string label, string icon, TextFormat format) => Button(
        label,
        icon,
        () => Value.Host.RunAsync(editor => editor.Dispatch(Commands.ToggleFormat, format)),
        isPressed: Value.Format.HasFlag(format));

    private RenderFragment Button(
        string label, string icon, Func<Task> click, bool isEnabled =
            true, bool? isPressed = null, string? text = null) => builder =>
    {
        builder.OpenElement(0, "button");
        builder.AddAttribute(1, "type", "button");
        builder.AddAttribute(2, "class", "octavo-button");
        builder.AddAttribute(3, "aria-label", label);
        builder.AddAttribute(4, "title", label);
        builder.AddAttribute(5, "aria-pressed", isPressed is null ? null : isPressed.Value ? "true" : "false");
        builder.AddAttribute(6, "disabled", !isEnabled);
        builder.AddAttribute(7, "onclick", EventCallback.Factory.Create(this, click));

        // The caret keeps the focus, so that no key pressed straight after the click is lost.
        builder.AddEventPreventDefaultAttribute(8, "onmousedown", true);
        builder.OpenElement(9, "span");
        builder.AddAttribute(10, "class", $"octavo-icon octavo-icon-{icon}");
        builder.CloseElement();
        builder.AddContent(11, text);
        builder.CloseElement();
    };
}
