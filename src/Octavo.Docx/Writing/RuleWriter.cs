namespace Octavo.Docx.Writing;

/// <summary>Writes a horizontal rule as Word's own, which takes a line of its paragraph.</summary>
internal static class RuleWriter
{
    private static readonly XNamespace Vml = "urn:schemas-microsoft-com:vml";
    private static readonly XNamespace Office = "urn:schemas-microsoft-com:office:office";

    public static XElement In(XElement paragraph)
    {
        var rule = new XElement(
            Vml + "rect",
            new XAttribute("style", "width:0;height:1.5pt"),
            new XAttribute(Office + "hralign", "center"),
            new XAttribute(Office + "hrstd", "t"),
            new XAttribute(Office + "hr", "t"),
            new XAttribute("fillcolor", "#a0a0a0"),
            new XAttribute("stroked", "f"));
        paragraph.Add(Xml.Element("r", Xml.Element("pict", rule)));
        return paragraph;
    }
}
