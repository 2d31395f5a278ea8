using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Templates;

/// <summary>A document that has been taken apart once, to be filled any number of times, from any thread.</summary>
internal sealed class Template
{
    private bool? _hasBookmarks;

    private readonly Dictionary<RootNode, List<Part>> _parts = new(ReferenceEqualityComparer.Instance);

    /// <exception cref="TemplateException">Directives do not pair up.</exception>
    public Template(Document document)
    {
        Document = Placeholders.Recognize(document);
        Answers = Fields.AnswersIn(Document)
            .Where(field => field.Value.Count > 0)
            .ToDictionary(field => field.Key, field => field.Value is [var only] ? only : (object?)field.Value);
        foreach (var story in Document.Root.AndStories())
        {
            _parts[story] = TemplateParser.Parse(story);
        }
    }

    public Document Document { get; }

    /// <summary>What its fields have been answered, which stands in for keys that the data lacks.</summary>
    public Dictionary<string, object?> Answers { get; }

    /// <summary>The parts of the document, or of one of its stories.</summary>
    public List<Part> PartsOf(RootNode story) => _parts.GetValueOrDefault(story) ?? TemplateParser.Parse(story);

    /// <exception cref="TemplateException">Values are missing or do not suit.</exception>
    public bool HasBookmarks => _hasBookmarks ??= Bookmarks.AllIn(Document.Root).Count > 0;

    public Document Fill(object data, FillOptions options)
    {
        var types = options.Definitions.Concat(Document.Root.State.Get(VariableDefinition.Key))
            .Where(definition => definition.Type is not null)
            .DistinctBy(definition => definition.Name)
            .ToDictionary(definition => definition.Name, definition => definition.Type!.Value);
        var filler = new Filler(this, options, types);
        var filled = filler.Fill(Document.Root, new Scope(data));
        filler.ThrowIfFailed();
        return new Document(filled, Document.Schema).UpdateFields();
    }
}
