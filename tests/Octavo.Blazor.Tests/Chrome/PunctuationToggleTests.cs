using Octavo.Blazor.Features;

namespace Octavo.Blazor.Tests.Chrome;

public class PunctuationToggleTests
{
    [Fact]
    public Task The_standard_editor_converts_quotes_until_that_is_switched_off() => Hosted.RunAsync(
        Doc(P()),
        async host =>
        {
            host.Type("\"a\" ");
            await host.Context.RunAsync(PunctuationToggle.Action);
            host.Type("\"b\"");

            Assert.Equal("p('“a” \"b\"|')", host.Seen);
            Assert.False(PunctuationToggle.Action.IsActive!(host.Context));
        });
}
