using System.IO.Compression;
using System.Xml.Linq;
using Octavo.Fonts;
using Octavo.Layout;

namespace Octavo.Docx.Tests;

public class DamagedDrawingTests
{
    private static readonly string[] OddValues =
        ["0", "-1", "1", "2000000000", "-2000000000", "99999999999999", "1e308", "1e-300", "NaN", "", "x", "50%"];

    public static TheoryData<string> Names => ShapeTests.Names;

    [Theory]
    [MemberData(nameof(Names))]
    public void A_drawing_with_odd_numbers_is_still_read_drawn_and_written(string name)
    {
        var file = WordFile.Of(Doc(P("a", ShapeTests.Objects[name])));

        for (var seed = 0; seed < 25; seed++)
        {
            var document = WordFile.Read(Damaged(file, new Random(seed), share: 0.2));

            Assert.Single(document.Root.EveryNode().OfType<ImageNode>());
            Assert.NotEmpty(document.Paginate(BundledFonts.Library).ToList());
            Assert.StartsWith("a", WordFile.Read(WordFile.Of(document)).TextContent);
        }
    }

    /// <summary>Replaces a share of the numbers in all but WordprocessingML's own elements.</summary>
    internal static byte[] Damaged(byte[] file, Random random, double share)
    {
        using var stream = new MemoryStream();
        stream.Write(file);
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Update, leaveOpen: true))
        {
            foreach (var entry in zip.Entries.Where(each => each.FullName is ['w', .., 'x', 'm', 'l']))
            {
                using var content = entry.Open();
                var root = XElement.Load(content);
                var numbers = root.Descendants().Where(each => each.Name.Namespace != root.GetNamespaceOfPrefix("w"))
                    .Attributes().Where(each => each.Value is ['-' or (>= '0' and <= '9'), ..]);
                foreach (var number in numbers.Where(_ => random.NextDouble() < share))
                {
                    number.Value = OddValues[random.Next(OddValues.Length)];
                }

                content.SetLength(0);
                root.Save(content, SaveOptions.DisableFormatting);
            }
        }

        return stream.ToArray();
    }
}
