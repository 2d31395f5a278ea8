using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Threading.Channels;

namespace Octavo.Browser.Tests.Support;

/// <summary>Stands on loopback between the browser and a site. It delays all bytes, and can cut its sockets.</summary>
internal sealed class SlowProxy : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentBag<TcpClient> _sockets = [];
    private readonly int _sitePort;
    private long _bytesBeforeStall = long.MaxValue;
    private TaskCompletionSource _stalled = new();

    public SlowProxy(Site site)
    {
        _sitePort = new Uri(site.Url).Port;
        _listener.Start();
        _ = AcceptAsync();
    }

    public string Url => $"http://{_listener.LocalEndpoint}";

    /// <summary>The time of a round trip.</summary>
    public TimeSpan Latency { get; set; }

    /// <summary>Whether what the site sends is lost, until the next cut.</summary>
    public bool LosesAnswers { get; set; }

    /// <summary>
    /// Loses what the browser sends after so many more bytes, until the next cut. Ends when the first is lost.
    /// </summary>
    public Task StallAfterAsync(long bytes)
    {
        _stalled = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        Interlocked.Exchange(ref _bytesBeforeStall, bytes);
        return _stalled.Task;
    }

    /// <summary>Closes every connection, with whatever is on its way. New ones are accepted.</summary>
    public void Cut()
    {
        while (_sockets.TryTake(out var socket))
        {
            socket.Dispose();
        }

        Interlocked.Exchange(ref _bytesBeforeStall, long.MaxValue);
        LosesAnswers = false;
    }

    public void Dispose()
    {
        _listener.Dispose();
        Cut();
    }

    private static bool IsClosed(Exception error) =>
        error is IOException or SocketException or InvalidOperationException;

    private async Task AcceptAsync()
    {
        try
        {
            while (true)
            {
                var browser = await _listener.AcceptTcpClientAsync();
                var site = new TcpClient { NoDelay = true };
                browser.NoDelay = true;
                await site.ConnectAsync(IPAddress.Loopback, _sitePort);
                _ = RelayAsync(browser, site, PassesToSite);
                _ = RelayAsync(site, browser, _ => !LosesAnswers);
                _sockets.Add(browser);
                _sockets.Add(site);
            }
        }
        catch (Exception error) when (IsClosed(error))
        {
            // The proxy has been disposed.
        }
    }

    private bool PassesToSite(int count)
    {
        var passes = Interlocked.Add(ref _bytesBeforeStall, -count) >= 0;
        if (!passes)
        {
            _stalled.TrySetResult();
        }

        return passes;
    }

    private async Task RelayAsync(TcpClient from, TcpClient to, Func<int, bool> passes)
    {
        var onItsWay = Channel.CreateUnbounded<(long Time, byte[] Bytes)>();
        var writing = WriteAsync(onItsWay.Reader, to);
        try
        {
            var stream = from.GetStream();
            var buffer = new byte[64 * 1024];
            while (await stream.ReadAsync(buffer) is > 0 and var count)
            {
                if (passes(count))
                {
                    onItsWay.Writer.TryWrite((Stopwatch.GetTimestamp(), buffer[..count]));
                }
            }
        }
        catch (Exception error) when (IsClosed(error))
        {
            // It was cut.
        }

        onItsWay.Writer.Complete();
        await writing;
        to.Dispose();
    }

    private async Task WriteAsync(ChannelReader<(long Time, byte[] Bytes)> onItsWay, TcpClient to)
    {
        try
        {
            await foreach (var (time, bytes) in onItsWay.ReadAllAsync())
            {
                var wait = (Latency / 2) - Stopwatch.GetElapsedTime(time);
                await Task.Delay(wait > TimeSpan.Zero ? wait : TimeSpan.Zero);
                await to.GetStream().WriteAsync(bytes);
            }
        }
        catch (Exception error) when (IsClosed(error))
        {
            // It was cut.
        }
    }
}
