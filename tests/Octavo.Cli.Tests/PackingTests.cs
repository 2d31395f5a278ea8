namespace Octavo.Cli.Tests;

/// <summary>Packing takes minutes, so <c>build/check-packages</c> tries it. This asks only for its plan.</summary>
public class PackingTests
{
    [Theory]
    [InlineData("MSBuildIsRestoring=true", "true")] // Else a machine that has never had the compiler cannot pack.
    [InlineData("RuntimeIdentifier=linux-x64", "true")]
    [InlineData("RuntimeIdentifier=any", "false")]
    public void Native_code_is_asked_for_except_in_the_portable_package(string step, string expected)
    {
        var asked = new ProgramCall(
            "dotnet",
            "msbuild",
            Repository.PathOf("src/Octavo.Cli"),
            "-property:_IsPacking=true",
            $"-property:{step}",
            "-getProperty:PublishReadyToRun");

        Assert.Equal(expected, asked.Succeed().Output.Trim());
    }
}
