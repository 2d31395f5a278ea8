using System.Xml;
using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Writing;

/// <summary>Builds WordprocessingML. Whatever is null is left out, so optional parts need no conditions.</summary>
internal static class Xml
{
    public static XElement Element(string name, params object?[] content) => new(Word.W + name, content);

    /// <summary>Null when it would be empty.</summary>
    public static XElement? Group(string name, params object?[] content) =>
        Element(name, content) is { } element && (element.HasElements || element.HasAttributes) ? element : null;

    public static XAttribute? Attribute(string name, object? value) =>
        value is null ? null : new XAttribute(Word.W + name, value is string text ? Clean(text) : value);

    public static XAttribute? Twips(string name, Length? length) =>
        Attribute(name, length is { } value ? Word.Twips(value) : null);

    public static XElement? Value(string name, object? value) =>
        value is null ? null : Element(name, Attribute("val", value));

    public static XElement? Switch(string name, bool? isOn) =>
        isOn is null ? null : Element(name, isOn.Value ? null : Attribute("val", "0"));

    public static XElement? Flag(string name, bool isOn) => isOn ? Element(name) : null;

    public static XElement? Shading(Color? fill) => fill is not { A: > 0 } color
        ? null
        : Element("shd", Attribute("val", "clear"), Attribute("color", "auto"), Attribute("fill", Hex(color)));

    public static string? Hex(Color? color) => color is { } value ? $"{value.R:X2}{value.G:X2}{value.B:X2}" : null;

    public static Color? ColorOf(string? css) => Color.TryParse(css, out var color) ? color : null;

    public static XElement Text(string name, string text) =>
        Element(name, new XAttribute(XNamespace.Xml + "space", "preserve"), Clean(text));

    /// <summary>Without the characters that XML cannot hold.</summary>
    public static string Clean(string text) => text.All(XmlConvert.IsXmlChar)
        ? text
        : string.Concat(text.EnumerateRunes().Where(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value)));
}
