using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Octavo.Nodes;

namespace Octavo.Html.Writing;

/// <summary>
/// Builds HTML that is also well-formed XML. Every piece of a document's text passes through it, escaped.
/// </summary>
internal sealed class Markup(HtmlOptions options)
{
    private readonly StringBuilder _html = new();
    private readonly HashSet<string> _warned = [];
    private readonly ConditionalWeakTable<TableNode, TableStyleAttributes> _tables = [];
    private NodeState _root = NodeState.Empty;

    public Ids Ids { get; } = new();

    public static string Number(int number) => number.ToString(CultureInfo.InvariantCulture);

    public void Begin(Document document)
    {
        Ids.Begin(document);
        _tables.Clear();
        _root = document.Root.State;
    }

    /// <summary>It is worked out once, however many pages the table is on.</summary>
    public TableStyleAttributes StyleOf(TableNode table) => _tables.GetValue(table, each => new(each, _root));

    /// <summary>The theme's class for a role; without one, the role's own name.</summary>
    public string ClassOf(string role) => options.Theme.GetValueOrDefault(role, role);

    /// <summary>
    /// Writes an element. An attribute whose value is null is left out, and no content makes a void element.
    /// </summary>
    public void Element(string tag, Action? content, params ReadOnlySpan<(string Name, string? Value)> attributes)
    {
        var classes = options.Theme.GetValueOrDefault(tag);
        _html.Append('<').Append(tag);
        foreach (var (name, value) in attributes)
        {
            if (name == "class")
            {
                classes = classes is null || value is null ? classes ?? value : $"{classes} {value}";
            }
            else
            {
                Attribute(name, value);
            }
        }

        Attribute("class", classes);
        _html.Append(content is null ? "/>" : ">");
        if (content is not null)
        {
            content();
            _html.Append("</").Append(tag).Append('>');
        }
    }

    public void Text(string text) => Escape(text, isInAttribute: false);

    /// <summary>Writes markup that holds nothing of a document's.</summary>
    public void Literal(string html) => _html.Append(html);

    public void Warn(string message)
    {
        if (_warned.Add(message))
        {
            options.OnWarning?.Invoke(message);
        }
    }

    /// <summary>Gives what has been written since the last call.</summary>
    public string Take()
    {
        var html = _html.ToString();
        _html.Clear();
        return html;
    }

    private void Attribute(string name, string? value)
    {
        if (value is not null)
        {
            _html.Append(' ').Append(name).Append("=\"");
            Escape(value, isInAttribute: true);
            _html.Append('"');
        }
    }

    private void Escape(string text, bool isInAttribute)
    {
        foreach (var character in text)
        {
            _ = character switch
            {
                '&' => _html.Append("&amp;"),
                '<' => _html.Append("&lt;"),
                '>' => _html.Append("&gt;"),
                '"' when isInAttribute => _html.Append("&quot;"),
                '\n' when isInAttribute => _html.Append("&#10;"),
                (< ' ' and not ('\t' or '\n')) or '\uFFFE' or '\uFFFF' => _html,
                _ => _html.Append(character),
            };
        }
    }
}
