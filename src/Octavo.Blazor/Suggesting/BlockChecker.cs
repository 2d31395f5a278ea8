using System.Diagnostics;
using Octavo.Blazor.Surface;
using Octavo.Layout.Geometry;
using Octavo.Nodes;
using Octavo.Suggesting;

namespace Octavo.Blazor.Proofing;

/// <summary>Has one provider check, one at a time, the blocks in sight that it has not seen as they are now.</summary>
internal sealed class BlockChecker(EditingSurface surface, ISuggestionProvider provider)
{
    private static readonly TimeSpan RetryDelay = TimeSpan.FromSeconds(30);

    // The version of each block that was last asked about, and when that failed, if it did.
    private readonly Dictionary<NodeKey, (Node Version, long? FailedAt)> _asked = [];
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
            while (!cancellation.IsCancellationRequested && isQuiet() && Next(started) is { } block)
            {
                await CheckAsync(block, cancellation);

                // A provider that answers at once must not keep the browser from its input.
                await TimeSlices.NextAsync();
            }
        }
        finally
        {
            _isRunning = false;
        }
    }

    private async Task CheckAsync(Node block, CancellationToken cancellation)
    {
        _asked[block.Key] = (block, null);
        try
        {
            await surface.Editor.Find<Suggestions>()!.CheckAsync(provider, block.Key, cancellation);
        }
        catch (Exception)
        {
            // A provider is the host's, and often remote. The writer goes on without it.
            _asked[block.Key] = (block, Stopwatch.GetTimestamp());
        }
    }

    /// <summary>The caret's block comes first. What failed waits for a later run.</summary>
    private Node? Next(long started)
    {
        if (!surface.IsReady || !surface.Editor.IsEditable)
        {
            return null;
        }

        bool IsDue(Node block) => !_asked.TryGetValue(block.Key, out var last)
            || !ReferenceEquals(last.Version, block)
            || (last.FailedAt is { } failed && Stopwatch.GetElapsedTime(failed, started) > RetryDelay);

        var caret = surface.Editor.Selection is RangeSelection range ? range.Focus.Key : NodeKey.None;
        return InSight().Prepend(caret)
            .Select(key => surface.Editor.Document.Find(key)?.Closest(node => !node.Node.IsInline)?.Node)
            .FirstOrDefault(block => block is ElementNode { IsTextBlock: true } && IsDue(block));
    }

    private IEnumerable<NodeKey> InSight()
    {
        var (layout, stack, (top, height)) = (surface.Layout, surface.Stack, surface.Window.Shown);
        return from page in surface.VisiblePages()
               from block in page.Blocks
               where block is { IsRepeated: false, IsGenerated: false }
               let box = stack.ToStack(page, BlockGeometry.RectOf(layout, block))
               where box.Bottom >= top && box.Y <= top + height
               select block.Node.Key;
    }
}
