using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Octavo.Browser.Tests.Engines;

/// <summary>
/// A browser under the W3C's WebDriver protocol. Playwright drives only its own builds of Firefox and WebKit.
/// </summary>
internal sealed class WebDriver : IAsyncDisposable
{
    // Only a test that is broken waits this long.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly HttpClient _http = new(new SocketsHttpHandler { UseProxy = false }) { Timeout = Patience };
    private readonly List<Process> _processes = [];
    private string _session = "";

    public static async Task<WebDriver> StartAsync(Launch launch)
    {
        var driver = new WebDriver();
        try
        {
            await driver.ConnectAsync(launch);
            return driver;
        }
        catch
        {
            await driver.DisposeAsync();
            throw;
        }
    }

    public static async Task WaitAsync(string awaited, Func<Task<bool>> holds)
    {
        for (var clock = Stopwatch.StartNew(); !await holds(); await Task.Delay(50))
        {
            Assert.True(clock.Elapsed < Patience, $"Waited in vain for: {awaited}");
        }
    }

    public Task VisitAsync(string url) => NavigateAsync("url", new { url });

    public Task ReloadAsync() => NavigateAsync("refresh", new { });

    /// <summary>Sends a command of the session, and returns its value.</summary>
    public async Task<JsonNode?> SendAsync(string command, object body)
    {
        using var response = await PostAsync(command, body);
        var answer = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, $"WebDriver refused '{command}': {answer}");
        return JsonNode.Parse(answer)!["value"];
    }

    /// <summary>Calls a function in the page, and waits for it if it gives a promise.</summary>
    public async Task<T> CallAsync<T>(string function, params object[] arguments) =>
        (await SendAsync("execute/sync", new { script = $"return ({function})(...arguments)", args = arguments }))
        .Deserialize<T>()!;

    public Task WaitUntilAsync(string function, params object[] arguments) =>
        WaitAsync($"{function} {string.Join(' ', arguments)}", () => CallAsync<bool>(function, arguments));

    public async ValueTask DisposeAsync()
    {
        try
        {
            // Ending the session removes the browser's profile.
            using var response = _session.Length > 0 ? await _http.DeleteAsync($"session{_session}") : null;
        }
        finally
        {
            foreach (var process in Enumerable.Reverse(_processes))
            {
                process.Kill(entireProcessTree: true);
                await process.WaitForExitAsync();
                process.Dispose();
            }

            _http.Dispose();
        }
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private async Task<HttpResponseMessage> PostAsync(string command, object body)
    {
        using var content = new StringContent(JsonSerializer.Serialize(body), Encoding.UTF8, "application/json");
        return await _http.PostAsync($"session{_session}/{command}".TrimEnd('/'), content);
    }

    // WebKit may answer before the old page has gone, and fails a script that is running when it does go.
    private async Task NavigateAsync(string command, object body)
    {
        await CallAsync<bool>("() => window.isOld = true");
        await SendAsync(command, body);
        await WaitAsync("the new page", async () =>
        {
            var question = new { script = "return !window.isOld", args = Array.Empty<object>() };
            using var response = await PostAsync("execute/sync", question);
            return response.IsSuccessStatusCode
                && (bool)JsonNode.Parse(await response.Content.ReadAsStringAsync())!["value"]!;
        });
    }

    private async Task ConnectAsync(Launch launch)
    {
        var port = FreePort();
        var start = new ProcessStartInfo(launch.Driver, [$"--port={port}", .. launch.Arguments]);
        if (launch.NeedsDisplay)
        {
            // Xvfb finds a free display, and prints its number when it is ready.
            var display = Start(new("Xvfb", "-displayfd 1 -nolisten tcp -screen 0 1400x1100x24"));
            start.Environment["DISPLAY"] = $":{await display.StandardOutput.ReadLineAsync()}";
            start.Environment["GDK_BACKEND"] = "x11";
        }

        Start(start).BeginOutputReadLine();
        _http.BaseAddress = new($"http://127.0.0.1:{port}/");
        await WaitAsync(launch.Driver, IsListeningAsync);
        var session = await SendAsync("", new { capabilities = new { alwaysMatch = launch.Capabilities } });
        _session = $"/{session!["sessionId"]}";
        await SendAsync("timeouts", new { script = (int)Patience.TotalMilliseconds });
        await SendAsync("window/rect", new { width = 1280, height = 1000 });
    }

    private Process Start(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        var process = Process.Start(start)!;
        _processes.Add(process);
        process.BeginErrorReadLine();
        return process;
    }

    private async Task<bool> IsListeningAsync()
    {
        try
        {
            using var response = await _http.GetAsync("status");
            return true;
        }
        catch (HttpRequestException)
        {
            return false;
        }
    }
}
