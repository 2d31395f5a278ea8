namespace Octavo.Testing;

/// <summary>A picture for tests that insert one.</summary>
internal static class SamplePicture
{
    /// <summary>The chart of the sample report: a PNG that is 1,260 pixels wide.</summary>
    public static byte[] Png { get; } = Convert.FromBase64String(Document.Load(Repository.PathOf("samples/report.json"))
        .Root.Children.OfType<Nodes.ParagraphNode>().SelectMany(block => block.Children).OfType<Nodes.ImageNode>()
        .First().Source.Split(',')[1]);

    public static Nodes.ImageNode Node(double width, double height) =>
        new($"data:image/png;base64,{Convert.ToBase64String(Png)}", "Chart") { Width = width, Height = height };
}
