using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using Octavo.Templates;

namespace Octavo;

/// <summary>Fills templates. A value is always text, never markup or another placeholder.</summary>
public static class TemplateFilling
{
    /// <summary>Fills from an object's public properties and fields, or from a dictionary.</summary>
    /// <exception cref="TemplateException">Values are missing or do not suit, or directives do not pair up.</exception>
    [RequiresUnreferencedCode("Trimming may remove the data's properties. Pass a dictionary or JSON instead.")]
    public static Document Fill(this Document template, object data, FillOptions? options = null) =>
        new Template(template).Fill(data, options ?? new());

    /// <summary>Fills from a dictionary, whose keys may be paths such as <c>customer.name</c>.</summary>
    /// <exception cref="TemplateException">Values are missing or do not suit, or directives do not pair up.</exception>
    public static Document Fill<TValue>(
        this Document template, IReadOnlyDictionary<string, TValue> data, FillOptions? options = null) =>
        new Template(template).Fill(
            data.Select(pair => KeyValuePair.Create(pair.Key, (object?)pair.Value)).ToList(),
            options ?? new());

    /// <summary>Fills from a JSON object.</summary>
    /// <exception cref="TemplateException">Values are missing or do not suit, or directives do not pair up.</exception>
    public static Document Fill(this Document template, JsonElement data, FillOptions? options = null) =>
        new Template(template).Fill(data, options ?? new());

    /// <inheritdoc cref="Fill(Document, JsonElement, FillOptions?)"/>
    /// <exception cref="JsonException">The text is not JSON.</exception>
    public static Document Fill(
        this Document template, [StringSyntax(StringSyntaxAttribute.Json)] string json, FillOptions? options = null) =>
        template.Fill(JsonElement.Parse(json), options);
}
