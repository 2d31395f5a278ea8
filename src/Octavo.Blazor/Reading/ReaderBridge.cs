using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using Octavo.Blazor.Extending;

namespace Octavo.Blazor.Reading;

/// <summary>The .NET end of Bridge/reader.ts.</summary>
internal sealed class ReaderBridge(ReaderController reader, Action<double, double> resize) : ScriptBridge
{
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicMethods, typeof(ReaderBridge))]
    public Task AttachAsync(IJSRuntime javaScript, ElementReference root) => AttachAsync(javaScript, "reader.js", root);

    public Task FocusAsync() => CallAsync("focus");

    [JSInvokable]
    public void Resize(double width, double height) => resize(width, height);

    [JSInvokable]
    public void Turn(int views) => reader.GoTo(reader.PageNumber + (views * reader.PagesPerView));

    [JSInvokable]
    public void TurnToEnd(bool isLast) => reader.GoTo(isLast ? int.MaxValue : 1);
}
