using System.Runtime.InteropServices;
using Octavo.Cli.Reporting;
using Octavo.Output;

namespace Octavo.Cli.Files;

/// <summary>Removes the temporary files when Ctrl+C or another signal ends the tool.</summary>
internal sealed class Interruption
{
    private static readonly TimeSpan TimeToEnd = TimeSpan.FromSeconds(2);

    // A registration ends when it is collected.
    private readonly List<PosixSignalRegistration> _registrations = [];

    public Interruption()
    {
        foreach (var signal in (PosixSignal[])[PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP])
        {
            _registrations.Add(PosixSignalRegistration.Create(signal, _ => Abandon()));
        }
    }

    public UnfinishedFiles Files { get; } = new();

    // The signal takes its usual course once this returns. Until then another thread holds the writers back.
    private void Abandon()
    {
        var removed = new TaskCompletionSource();
        var holding = Task.Factory.StartNew(
            () => Files.Abandon(() =>
            {
                removed.SetResult();

                // The first process of a container outlives a signal that it does not handle.
                Thread.Sleep(TimeToEnd);
                Environment.Exit(ToolException.BadInputCode);
            }),
            default,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        Task.WaitAny(removed.Task, holding);
    }
}
