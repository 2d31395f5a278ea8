namespace Octavo.Tests;

public class SampleTests
{
    [Fact]
    public void The_custom_node_sample_runs()
    {
        var configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name;
        var sample = Repository.PathOf($"samples/CustomNode/bin/{configuration}/net10.0/CustomNode.dll");

        Assert.Equal(
            "warning: Do NOT open the valve.\nHistory: Upper case, Block type\n",
            new ProgramCall("dotnet", sample).Succeed().Output);
    }
}
