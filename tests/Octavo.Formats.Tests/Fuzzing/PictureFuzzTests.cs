using System.Globalization;
using System.Text;
using Octavo.Layout;

namespace Octavo.Formats.Tests.Fuzzing;

/// <summary>
/// A spoilt picture is drawn, becomes a box or passes a limit, in every format. <c>OCTAVO_FUZZ</c> chooses the seeds.
/// </summary>
public class PictureFuzzTests
{
    public static TheoryData<string> Kinds => [.. SampleDrawings.ByKind.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Only_limits_refuse_a_picture(string kind)
    {
        var range = Array.ConvertAll(
            (Environment.GetEnvironmentVariable("OCTAVO_FUZZ") ?? "0-40").Split('-'),
            end => int.Parse(end, CultureInfo.InvariantCulture));
        for (var seed = range[0]; seed <= range[^1]; seed++)
        {
            var (mutator, sound) = (new Mutator(seed), SampleDrawings.ByKind[kind]);
            var file = kind == "svg" && seed % 2 == 0
                ? Encoding.UTF8.GetBytes(mutator.Text(Encoding.UTF8.GetString(sound)))
                : mutator.Bytes(sound, isText: kind == "svg");
            var document = Doc(P(SampleDrawings.Node(file)));
            foreach (var format in Format.All)
            {
                var error = Record.Exception(() => format.Write(document));
                var isClean = error is null
                    || (error is LayoutException or InvalidDataException && error.Message.Contains("limit"));
                Assert.True(isClean, $"Seed {seed}, as {format.Extension}: {error}");
            }
        }
    }
}
