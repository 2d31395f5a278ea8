using System.CommandLine;
using System.Net;
using Octavo.Assist;
using Octavo.Cli.Files;
using Octavo.Cli.Serve;

namespace Octavo.Cli.Commands;

internal sealed class ServeCommand : CliCommand
{
    private readonly Argument<string> _path = Parsed.Path("FILE", "The document to show. Without it, a sample.");

    private readonly Option<Uri?> _address = Parsed.Option(
        "--urls", "URL", $"Where to listen. By default {EditorServer.DefaultAddress}, or a free port.", ParseAddress);

    private readonly Option<bool> _accounts = Parsed.Flag(
        "--accounts", "Have users log in on loopback too, as behind a proxy. Elsewhere they always do.");

    private readonly Option<IPNetwork[]?> _proxies = Parsed.Option(
        "--proxy",
        "ADDRESSES",
        "Believe X-Forwarded headers from these, as in 127.0.0.1,10.0.0.0/8. Users then log in.",
        Proxies.Parse);

    private readonly Option<Uri?> _publicAddress = Parsed.Option(
        "--public-url", "URL", "Where people open the site, if a proxy does not say. Users then log in.", ParseAddress);

    private readonly Option<SpellingProvider?> _spelling = Parsed.Option(
        "--dictionaries", "DIR", "More Hunspell dictionaries, named like de_DE.dic and de_DE.aff.", ParseDictionaries);

    private readonly ServiceOptions _service;

    public ServeCommand()
        : base("serve", "Runs the editor and the document service.")
    {
        _path.Arity = ArgumentArity.ZeroOrOne;
        Add(_path);
        Add(_address);
        Add(_accounts);
        Add(_proxies);
        Add(_publicAddress);
        Add(_spelling);
        _service = new(this, runsJobs: true);
        SetAction(Run);
    }

    private static Uri ParseAddress(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var address)
        && address is { Scheme: "http" or "https", PathAndQuery: "/" }
            ? address
            : throw new FormatException($"'{text}' is not an address such as {EditorServer.DefaultAddress}.");

    private static SpellingProvider ParseDictionaries(string folder)
    {
        try
        {
            return Directory.Exists(folder)
                ? SpellingProvider.FromFolders(folder)
                : throw new FormatException($"'{folder}' is not a folder.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new FormatException(error.Message, error);
        }
    }

    private void Run(ParseResult result)
    {
        var path = result.GetValue(_path);
        var document = path is null ? SampleDocument.Create() : new InputFile(path).Load();
        var site = new EditorSite(_service.Get(result), document, Path.GetFileName(path ?? "Octavo.json"))
        {
            HasAccounts = result.GetValue(_accounts),
            Proxies = new(result.GetValue(_proxies) ?? [], result.GetValue(_publicAddress)),
            Spelling = result.GetValue(_spelling) ?? new(),
        };
        EditorServer.Run(result.GetValue(_address), site);
    }
}
