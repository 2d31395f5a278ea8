using System.Diagnostics;
using System.Runtime.CompilerServices;
using Octavo.Blazor.Surface;
using Octavo.Layout.Geometry;
using Octavo.Nodes;
using Octavo.Suggesting;
using Octavo.Traversal;

namespace Octavo.Blazor.Proofing;

/// <summary>
/// Has one provider check the blocks that it has not seen as they are now, one at a time: those in sight, and those of
/// the header, footer or note that is being edited.
/// </summary>
internal sealed class BlockChecker(EditingSurface surface, ISuggestionProvider provider)
{
    private static readonly TimeSpan RetryDelay = TimeSpan.FromSeconds(30);

    // The version of each block that was last asked about, and when that failed, if it did.
    private readonly ConditionalWeakTable<Editor, Dictionary<NodeKey, (Node Version, long? FailedAt)>> _asked = [];
    private bool _isRunning;

    public bool ChecksSpelling => provider is ISpellingProvider;

    /// <summary>Has every block checked again.</summary>
    public void Forget() => _asked.Clear();

    public async Task RunAsync(Func<bool> isQuiet, CancellationToken cancellation)
    {
        if (_isRunning)
        {
            return;
        }

        _isRunning = true;
        try
        {
            var started = Stopwatch.GetTimestamp();
            while (!cancellation.IsCancellationRequested && isQuiet() && Next(started) is var (editor, block))
            {
                await CheckAsync(editor, block, cancellation);

                // A provider that answers at once must not keep the browser from its input.
                await TimeSlices.NextAsync();
            }
        }
        finally
        {
            _isRunning = false;
        }
    }

    private async Task CheckAsync(Editor editor, Node block, CancellationToken cancellation)
    {
        var asked = _asked.GetOrCreateValue(editor);
        asked[block.Key] = (block, null);
        try
        {
            await editor.Find<Suggestions>()!.CheckAsync(provider, block.Key, surface.Main, cancellation);
        }
        catch (Exception)
        {
            // A provider is the host's, and often remote. The writer goes on without it.
            asked[block.Key] = (block, Stopwatch.GetTimestamp());
        }
    }

    /// <summary>The caret's block comes first. What failed waits for a later run.</summary>
    private (Editor Editor, Node Block)? Next(long started)
    {
        if (!surface.IsReady || !surface.Main.IsEditable)
        {
            return null;
        }

        (Editor, Node)? FirstDue(Editor editor, IEnumerable<NodeKey> keys)
        {
            bool IsDue(Node block) => !_asked.GetOrCreateValue(editor).TryGetValue(block.Key, out var last)
                || !ReferenceEquals(last.Version, block)
                || (last.FailedAt is { } failed && Stopwatch.GetElapsedTime(failed, started) > RetryDelay);
            var caret = editor.Selection is RangeSelection range ? range.Focus.Key : NodeKey.None;
            var due = keys.Prepend(caret)
                .Select(key => editor.Document.Find(key)?.Closest(node => !node.Node.IsInline)?.Node)
                .FirstOrDefault(block => block is ElementNode { IsTextBlock: true } && IsDue(block));
            return due is null ? null : (editor, due);
        }

        var inStory = surface.Stories.Editor is { } story
            ? FirstDue(story, story.Document.RootRef.TextBlocks().Select(block => block.Key))
            : null;
        return inStory ?? FirstDue(surface.Main, InSight());
    }

    private IEnumerable<NodeKey> InSight()
    {
        var (layout, stack, (top, height)) = (surface.Layout, surface.Stack, surface.Window.Shown);
        return from page in surface.VisiblePages()
               from block in page.Blocks
               where layout.Owns(block)
               let box = stack.ToStack(page, BlockGeometry.RectOf(layout, block))
               where box.Bottom >= top && box.Y <= top + height
               select block.Node.Key;
    }
}
