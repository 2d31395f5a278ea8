using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace Octavo.Blazor.Extending;

/// <summary>The .NET end of Bridge/chrome.ts.</summary>
internal sealed class ChromeBridge(Action dismiss) : ScriptBridge
{
    /// <summary>Whether shortcuts are written with ⌘.</summary>
    public bool IsApple { get; private set; }

    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicMethods, typeof(ChromeBridge))]
    public async Task AttachAsync(IJSRuntime javaScript, ElementReference root)
    {
        await AttachAsync(javaScript, "chrome.js", root);
        IsApple = Script is not null && await Script.InvokeAsync<bool>("isApple");
    }

    /// <summary>Gives the focus to the first control in an element.</summary>
    public Task FocusAsync(string selector) => CallAsync("focus", selector);

    public Task ClickAsync(string selector) => CallAsync("click", selector);

    public async Task SendFileAsync(string fileName, string mediaType, MemoryStream content, bool prints)
    {
        content.Position = 0;
        using var stream = new DotNetStreamReference(content, leaveOpen: true);
        await CallAsync(prints ? "print" : "download", fileName, mediaType, stream);
    }

    [JSInvokable]
    public void Dismiss() => dismiss();
}
