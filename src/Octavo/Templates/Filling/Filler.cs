using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Input;
using Octavo.Nodes;

namespace Octavo.Templates;

/// <summary>One filling of a template. It goes on past faults, so that they can all be named at once.</summary>
internal sealed class Filler(Template template, FillOptions options, Dictionary<string, VariableType> types)
{
    private const int MaxRepeats = 1_000_000;

    private readonly List<string> _missing = [];
    private readonly List<TemplateException> _faults = [];
    private int _repeats;
    private int _optionalDepth;
    private bool _sawEmpty;

    public RootNode Fill(RootNode story, Scope scope)
    {
        var blocks = Fill(template.PartsOf(story), scope);
        return WithOwnParts(story, scope) with { Children = blocks.Count > 0 ? [.. blocks] : [new ParagraphNode()] };
    }

    public void ThrowIfFailed()
    {
        string[] missing = options.BlankMissing ? [] : [.. _missing.Distinct()];
        var causes = _faults.Select(fault => fault.Message).Distinct().ToList();
        causes.InsertRange(0, missing.Length > 0 ? [$"there is no value for {string.Join(", ", missing)}"] : []);
        if (causes.Count > 0)
        {
            throw new TemplateException(string.Join("; ", causes))
            {
                MissingKeys = missing,
                NeedsCulture = _faults.Exists(fault => fault.NeedsCulture),
            };
        }
    }

    private static bool IsVariable(TextNode token) => token.State.Get(Variable.Key) is not null;

    private static bool MayVanish(Part part) =>
        part is SectionPart || (part is ElementPart { Element: var element } && element.State.Get(OptionalSegment.Key));

    /// <summary>A list, or the item that holds a nested one. Its repeats are one list, whose numbers run on.</summary>
    private static bool HoldsItems(ElementNode element) => element is ListNode or ListItemNode { NestedList: not null };

    private static ElementNode Joined(ElementNode before, Node[] more)
    {
        var (children, end) = (before.Children, before.Children.Count);
        return before with
        {
            Children = children is [.., ElementNode last] && more is [ElementNode next, .. var rest]
                && last.Key == next.Key && HoldsItems(last)
                ? children.Splice(end - 1, 1, [Joined(last, [.. next.Children]), .. rest])
                : children.Splice(end, 0, more),
        };
    }

    /// <summary>Fills what a node holds besides its children: its stories and its properties.</summary>
    private TNode WithOwnParts<TNode>(TNode node, Scope scope)
        where TNode : Node => (TNode)PropertyPlaceholders.Fill(
            node.MapStories(story => Fill(story, scope)),
            placeholder => TextInProperty(placeholder, scope));

    private string TextInProperty(Node placeholder, Scope scope)
    {
        var text = placeholder is TextNode token ? TextOf(token, scope) : null;
        if (text is null)
        {
            _faults.Add(new($"{placeholder.TextContent} cannot stand in an address, a description or a title"));
        }

        _sawEmpty |= string.IsNullOrWhiteSpace(text);
        return text ?? "";
    }

    private List<Node> Fill(List<Part> parts, Scope scope)
    {
        var nodes = new List<Node>();
        Add(parts, scope, nodes);
        return nodes;
    }

    private void Add(List<Part> parts, Scope scope, List<Node> nodes)
    {
        foreach (var part in parts)
        {
            switch (part)
            {
                case LeafPart { Node: TextNode token } when StaysOpen(token, scope):
                    nodes.Add(token);
                    break;
                case LeafPart { Node: TextNode token } when TextOf(token, scope) is { } text:
                    _sawEmpty |= string.IsNullOrWhiteSpace(text);
                    var stays = options.KeepsEmptyVariables && text.Length == 0 && IsVariable(token);
                    nodes.AddRange(stays ? [token] : TextLines.Inlines(text, token.AsPlainText()));
                    break;
                case LeafPart leaf:
                    nodes.Add(WithOwnParts(leaf.Node, scope));
                    break;
                case ElementPart segment when segment.Element.State.Get(OptionalSegment.Key):
                    nodes.AddRange(Optional(segment, scope));
                    break;
                case ElementPart element:
                    AddElement(element, scope, nodes);
                    break;
                case SectionPart section:
                    AddSection(section, scope, nodes);
                    break;
            }
        }
    }

    private List<Node> Optional(ElementPart segment, Scope scope)
    {
        var outer = _sawEmpty;
        (_sawEmpty, _optionalDepth) = (false, _optionalDepth + 1);
        var nodes = Fill(segment.Parts, scope);
        var vanishes = _sawEmpty;
        (_sawEmpty, _optionalDepth) = (outer, _optionalDepth - 1);
        return vanishes ? [] : nodes;
    }

    private void AddElement(ElementPart part, Scope scope, List<Node> nodes)
    {
        var (element, children) = (part.Element, Fill(part.Parts, scope));
        if ((part.Continues || HoldsItems(element)) && nodes is [.., ElementNode before] && before.Key == element.Key)
        {
            nodes[^1] = Joined(before, [.. children]);
            return;
        }

        var isEmptied = children.Count == 0
            && (!element.CanBeEmpty || element is TableNode || HoldsItems(element) || part.Parts.Exists(MayVanish));
        if (children.Count == 0 && element is TableCellNode)
        {
            children.Add(new ParagraphNode());
        }
        else if (isEmptied && element.State.Get(SectionBreak.Key) is null)
        {
            return;
        }

        element = part.Continues && !element.IsInline ? element with { State = element.State.Continued } : element;

        // Suggestions are for the template's writer, not for those who get the letters.
        nodes.Add(WithOwnParts(element.With(StoredSuggestion.Key, []), scope) with { Children = [.. children] });
    }

    private void AddSection(SectionPart section, Scope scope, List<Node> nodes)
    {
        foreach (var (start, body) in section.Branches)
        {
            var scopes = ScopesAfter(start, scope);
            foreach (var inner in scopes)
            {
                if (++_repeats > MaxRepeats)
                {
                    throw new TemplateException(FormattableString.Invariant(
                        $"{section.Directive} passes the limit of {MaxRepeats:N0} repeats in one document"));
                }

                var first = nodes.Count;
                Add(body, inner, nodes);
                if (!ReferenceEquals(inner, scopes[0]) && template.HasBookmarks)
                {
                    // Each repeat's references are to its own clauses.
                    List<Node> repeat = [.. Bookmarks.Apart(nodes[first..], _repeats)];
                    nodes.RemoveRange(first, repeat.Count);
                    nodes.AddRange(repeat);
                }
            }

            if (scopes.Count > 0)
            {
                return;
            }
        }
    }

    /// <summary>One for each time that what follows a directive is kept.</summary>
    private List<Scope> ScopesAfter(Directive directive, Scope scope)
    {
        if (directive.Name is not { } name)
        {
            return [scope];
        }

        var value = ValueOf(name, scope);
        if (directive.Kind == DirectiveKind.Each)
        {
            var items = Checked(name, () => DataValues.ItemsOf(value)) ?? [];
            return [.. items.Select((item, index) => scope.Enter(name, item, index + 1))];
        }

        // An initial "N" is no denial.
        var isTrue = value is string text && TypeOf(name, scope) == VariableType.Text
            ? !string.IsNullOrWhiteSpace(text)
            : DataValues.IsTrue(value);
        return isTrue == (directive.Kind != DirectiveKind.Unless) ? [scope] : [];
    }

    private bool StaysOpen(TextNode token, Scope scope) => options.KeepsOpenFields
        && token.State.Get(Field.Key) is { Answers.Count: 0 } field
        && !scope.TryFind(field.Name, out _)
        && !DataValues.TryFind(template.Answers, field.Name, out _);

    /// <summary>Null for text that is neither a variable nor a field.</summary>
    private string? TextOf(TextNode token, Scope scope)
    {
        var field = token.State.Get(Field.Key);
        if ((token.State.Get(Variable.Key) ?? (field is null ? null : new Variable(field.Name))) is not { } variable)
        {
            return null;
        }

        if (field is { Answers.Count: > 0 } && !scope.TryFind(field.Name, out _))
        {
            return token.Text;
        }

        var (value, type) = (ValueOf(variable.Name, scope), TypeOf(variable.Name, scope));
        return Checked(variable.Name, () => ValueText.Of(value, variable.Format, type, options.Culture)) ?? "";
    }

    private VariableType? TypeOf(string name, Scope scope) =>
        types.TryGetValue(scope.PathOf(name), out var type) || types.TryGetValue(name, out type) ? type : null;

    private object? ValueOf(string name, Scope scope)
    {
        var isFound = scope.TryFind(name, out var value) || DataValues.TryFind(template.Answers, name, out value);
        if (!isFound && _optionalDepth == 0)
        {
            _missing.Add(scope.PathOf(name));
        }

        return value;
    }

    private T? Checked<T>(string name, Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is TemplateException or FormatException)
        {
            _faults.Add(
                new($"{name}: {error.Message}") { NeedsCulture = error is TemplateException { NeedsCulture: true } });
            return null;
        }
    }
}
