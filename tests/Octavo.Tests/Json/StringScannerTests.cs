using System.Text;
using System.Text.Json;
using CsCheck;
using Octavo.Json;

namespace Octavo.Tests.Json;

public class StringScannerTests
{
    private static readonly Gen<string> Spelt = Gen.OneOf(
            "a", "plain words, more than sixteen of them", "\u007F", "\u0080", "é", "\u07FF", "\u0800", "—", "\uD7FF",
            "\uFFFD", "🙂", "\\\"", "\\\\", "\\/", "\\n", "\\u00e9", new string('x', 5000))
        .Array[0, 12].Select(string.Concat);

    [Fact]
    public void A_string_is_read_as_the_base_library_reads_it_however_near_the_end_of_the_file()
    {
        Gen.Select(Spelt, Gen.Int[0, 20]).Sample((spelt, following) =>
        {
            var json = Encoding.UTF8.GetBytes($"[\"{spelt}\"{new string(' ', following)}");

            var text = new StringScanner().Read(json, 2, out var end);

            Assert.Equal(JsonSerializer.Deserialize<string>($"\"{spelt}\""), text);
            Assert.Equal(json.Length - following - 1, end);
        });
    }

    [Theory]
    [InlineData("\"a line that goes on\nto the next one, and further\"")]
    [InlineData("\"an escape that is \\q none, and further words\"")]
    [InlineData("\"a string that never comes to its end")]
    public void What_is_no_string_is_refused(string json) =>
        Assert.ThrowsAny<JsonException>(() => new StringScanner().Read(Encoding.UTF8.GetBytes(json), 1, out _));
}
