using Octavo.Cli.Serve;

namespace Octavo.Cli.Commands;

internal sealed class WorkerCommand : CliCommand
{
    private readonly ServiceOptions _service;

    public WorkerCommand()
        : base("worker", "Runs the jobs of the servers that share its database.")
    {
        _service = new(this, runsJobs: true);
        SetAction(result => Run(_service.Get(result)));
    }

    private static void Run(ServiceSettings service)
    {
        var builder = Host.CreateApplicationBuilder(
            new HostApplicationBuilderSettings { ContentRootPath = AppContext.BaseDirectory });
        service.AddTo(builder);
        using var host = builder.Build();
        service.Opening(() =>
        {
            host.Start();
            return 0;
        });
        Console.WriteLine("Waiting for jobs");
        host.WaitForShutdown();
    }
}
