using System.Diagnostics;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.RegularExpressions;

namespace Octavo.Server.Tests.Support;

/// <summary>nginx or Caddy on loopback, set up as the manual says, with a certificate of the tests' own.</summary>
internal sealed class Proxy : IDisposable
{
    private const string UpstreamInManual = "127.0.0.1:5480";

    private readonly ScratchFolder _folder = new();
    private readonly int _port = Loopback.FreePort();
    private Process? _process;

    public static X509Certificate2 Certificate { get; } = MakeCertificate();

    public string Address => $"https://localhost:{_port}";

    public static string InManual(string program) => Regex
        .Match(File.ReadAllText(Repository.PathOf("docs/service.md")), $"```{program}\n([^`]+)```")
        .Groups[1].Value;

    public async Task StartAsync(string program, string site, Running server)
    {
        File.WriteAllText(_folder.PathOf("docs.crt"), Certificate.ExportCertificatePem());
        File.WriteAllText(_folder.PathOf("docs.key"), Certificate.GetECDsaPrivateKey()!.ExportPkcs8PrivateKeyPem());
        site = site.Replace(UpstreamInManual, new Uri(server.Address).Authority);
        var start = program == "nginx" ? Nginx(site) : Caddy(site);
        start.WorkingDirectory = _folder.Path;
        _process = Process.Start(start)!;
        await Client.EventuallyAsync(AnswersAsync, answers => answers);
    }

    public void Dispose()
    {
        _process?.Kill();
        _process?.WaitForExit();
        _process?.Dispose();
        _folder.Dispose();
    }

    private static X509Certificate2 MakeCertificate()
    {
        var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddDnsName("localhost");
        request.CertificateExtensions.Add(names.Build());
        return request.CreateSelfSigned(DateTimeOffset.Now.AddDays(-1), DateTimeOffset.Now.AddDays(1));
    }

    private async Task<bool> AnswersAsync()
    {
        Assert.False(_process!.HasExited, "The proxy did not start.");
        try
        {
            return (await new Client(Address).SendAsync("GET", "/health")).Status == 200;
        }
        catch (HttpRequestException)
        {
            return false;
        }
    }

    private ProcessStartInfo Nginx(string site)
    {
        string[] temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
        File.WriteAllText(_folder.PathOf("nginx.conf"), $$"""
            daemon off;
            master_process off;
            pid nginx.pid;
            events {}
            http {
                access_log off;
                gzip on;
                gzip_types *;
                {{string.Concat(temporary.Select(kind => $"{kind}_temp_path {kind};"))}}
                {{site.Replace("listen 443", $"listen 127.0.0.1:{_port}").Replace("/etc/ssl/", "")}}
            }
            """);

        // Debian keeps it off the path of all but root.
        var program = File.Exists("/usr/sbin/nginx") ? "/usr/sbin/nginx" : "nginx";
        return new(program, ["-p", _folder.Path, "-c", "nginx.conf", "-e", "stderr"]);
    }

    private ProcessStartInfo Caddy(string site)
    {
        File.WriteAllText(_folder.PathOf("Caddyfile"), $$"""
            {
                admin off
                auto_https off
                ocsp_stapling off
                log {
                    level ERROR
                }
            }
            {{site.Replace("docs.example.com {", $"{Address} {{\nbind 127.0.0.1\ntls docs.crt docs.key")}}
            """);
        var start = new ProcessStartInfo("caddy", ["run", "--config", "Caddyfile"]);
        start.Environment["XDG_CONFIG_HOME"] = _folder.Path;
        start.Environment["XDG_DATA_HOME"] = _folder.Path;
        return start;
    }
}
