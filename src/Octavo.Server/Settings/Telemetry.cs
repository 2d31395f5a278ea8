using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace Octavo.Server;

/// <summary>The service's instruments, all under the name <c>Octavo.Server</c>.</summary>
internal sealed class Telemetry(IMeterFactory meters) : IDisposable
{
    private const string Name = "Octavo.Server";

    public ActivitySource Traces { get; } = new(Name);

    public Counter<long> Saves { get; } = meters.Create(Name).CreateCounter<long>("octavo.saves");

    public Counter<long> Conflicts { get; } = meters.Create(Name).CreateCounter<long>("octavo.save.conflicts");

    public Histogram<double> ExportSeconds { get; } =
        meters.Create(Name).CreateHistogram<double>("octavo.export.duration", "s");

    public Histogram<double> JobSeconds { get; } =
        meters.Create(Name).CreateHistogram<double>("octavo.job.duration", "s");

    public void Dispose() => Traces.Dispose();
}
