using System.Text.Json.Nodes;

namespace Octavo.Browser.Tests.Engines;

/// <summary>A browser engine that the editor must work in.</summary>
public enum Engine
{
    Chromium,
    Firefox,
    WebKit,
}

/// <summary>How to start an engine's WebDriver server, and what to ask it for.</summary>
internal sealed record Launch(string Driver, JsonObject Capabilities, params string[] Arguments)
{
    /// <summary>WebKitGTK has no headless mode.</summary>
    public bool NeedsDisplay { get; init; }

    public static Launch Of(Engine engine, string downloads) => engine switch
    {
        Engine.Chromium => OfChromium(downloads),
        Engine.Firefox => OfFirefox(downloads),
        _ => new(Find("WebKitWebDriver"), []) { NeedsDisplay = true },
    };

    private static Launch OfChromium(string downloads)
    {
        JsonArray arguments = ["--headless", "--disable-background-networking", "--disable-component-update"];
        if (Environment.IsPrivilegedProcess)
        {
            arguments.Add("--no-sandbox");
        }

        var options = new JsonObject
        {
            ["binary"] = Chromium.Executable,
            ["args"] = arguments,
            ["prefs"] = new JsonObject { ["download.default_directory"] = downloads },
        };
        return new(Find("chromedriver"), new() { ["goog:chromeOptions"] = options });
    }

    private static Launch OfFirefox(string downloads)
    {
        const int ChosenFolder = 2;
        var options = new JsonObject
        {
            ["binary"] = Find("firefox-esr", "firefox"),
            ["args"] = new JsonArray("-headless"),
            ["prefs"] = new JsonObject
            {
                ["browser.download.dir"] = downloads,
                ["browser.download.folderList"] = ChosenFolder,
                ["browser.download.alwaysOpenPanel"] = false,

                // Otherwise Firefox shows a PDF in a new tab, which takes the focus.
                ["pdfjs.disabled"] = true,
            },
        };
        return new(Find("geckodriver"), new() { ["moz:firefoxOptions"] = options }, "--websocket-port=0");
    }

    private static string Find(params string[] names) =>
        Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator)
            .Append(Repository.PathOf("artifacts/geckodriver/bin"))
            .SelectMany(folder => names.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists)
        ?? throw new FileNotFoundException($"{names[0]} is missing. Run build/install-test-tools.");
}
