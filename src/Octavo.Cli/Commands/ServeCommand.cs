using System.CommandLine;
using Octavo.Cli.Files;
using Octavo.Cli.Serve;

namespace Octavo.Cli.Commands;

internal sealed class ServeCommand : CliCommand
{
    private readonly Argument<string> _path = Parsed.Path("FILE", "The document to show. Without it, a sample.");

    private readonly Option<Uri?> _address = Parsed.Option(
        "--urls", "URL", $"Where to listen. By default {EditorServer.DefaultAddress}, or a free port.", ParseAddress);

    public ServeCommand()
        : base("serve", "Opens the editor in a browser.")
    {
        _path.Arity = ArgumentArity.ZeroOrOne;
        Add(_path);
        Add(_address);
        SetAction(Run);
    }

    private static Uri ParseAddress(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var address) && address is { Scheme: "http", PathAndQuery: "/" }
            ? address
            : throw new FormatException($"'{text}' is not an address such as {EditorServer.DefaultAddress}.");

    private void Run(ParseResult result)
    {
        var path = result.GetValue(_path);
        var document = path is null ? SampleDocument.Create() : new InputFile(path).Load();
        EditorServer.Run(result.GetValue(_address), document, Path.GetFileName(path ?? "Octavo.json"));
    }
}
