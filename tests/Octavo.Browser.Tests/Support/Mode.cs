using System.Reflection;
using Xunit.Sdk;
using Xunit.v3;

namespace Octavo.Browser.Tests.Support;

/// <summary>Where the component runs.</summary>
public enum Mode
{
    WebAssembly,
    Server,
}

/// <summary>Runs a theory under each <see cref="Mode"/>.</summary>
internal sealed class BothModesAttribute : DataAttribute
{
    public override ValueTask<IReadOnlyCollection<ITheoryDataRow>> GetData(
        MethodInfo testMethod, DisposalTracker disposalTracker) =>
        new([.. Enum.GetValues<Mode>().Select(mode => new TheoryDataRow(mode))]);

    public override bool SupportsDiscoveryEnumeration() => true;
}
