using System.Runtime.CompilerServices;
using Octavo.Layout;
using Octavo.Layout.Pages;
using Octavo.Nodes;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf.Structure;

/// <summary>
/// The tags that give a PDF its reading order. A block that spans pages is one element, and an element is written and
/// dropped as soon as a page goes by without it.
/// </summary>
internal sealed class StructureTree
{
    private readonly PdfFile _file;
    private readonly PdfRef _root;
    private readonly Element _document;
    private readonly Dictionary<Identity, Element> _blocks = [];
    private readonly List<Element> _open = [];
    private readonly PdfBuffer _parents = new();
    private readonly List<PdfRef> _pageContent = [];
    private int _parentCount;
    private int _pageIndex;

    public StructureTree(PdfFile file)
    {
        (_file, _root) = (file, file.Reserve());
        _document = new Element(file.Reserve(), "Document", null);
    }

    /// <summary>The page being drawn.</summary>
    public PdfRef Page { get; set; }

    /// <summary>Whether a block only repeats or frames the content, and so has no place in the structure.</summary>
    public static bool IsArtifact(PlacedBlock block) =>
        block.IsRepeated || block.Region is PageRegion.Header or PageRegion.Footer;

    /// <summary>The element of a block, made with those around it if it is new.</summary>
    public Element Of(PlacedBlock? block)
    {
        if (block is null)
        {
            return _document;
        }

        var identity = new Identity(block.Node, block.Story?.Owner);
        if (_blocks.TryGetValue(identity, out var element) && element.LastPage == _pageIndex)
        {
            return element;
        }

        var parent = block is { Parent: null, Story: { } note } ? NoteOf(note) : ContentOf(Of(block.Parent));
        if (element is null)
        {
            _blocks[identity] = element = Add(parent, Tags.TypeOf(block.Node));
            Tags.WriteAttributes(element.Entries, block.Node);
        }

        element.LastPage = _pageIndex;
        element.Body?.LastPage = _pageIndex;
        return element;
    }

    /// <summary>Where an element's content goes: a list item's goes in its body.</summary>
    public Element ContentOf(Element element) =>
        element.Type == "LI" ? element.Body ??= Add(element, "LBody") : element;

    public Element Add(Element parent, string type)
    {
        var element = new Element(_file.Reserve(), type, parent) { LastPage = _pageIndex };
        parent.Children.Reference(element.Reference);
        _open.Add(element);
        return element;
    }

    /// <summary>Gives an element the page's next piece of marked content, and returns that piece's number.</summary>
    public int AddContent(Element element)
    {
        var id = _pageContent.Count;
        _pageContent.Add(element.Reference);
        if ((element.Page ??= Page) == Page)
        {
            element.Children.Integer(id);
        }
        else
        {
            element.Children.Raw("<</Type/MCR/Pg "u8).Reference(Page).Raw("/MCID "u8).Integer(id).Raw(">>"u8);
        }

        return id;
    }

    /// <summary>Gives an element an annotation, and returns the annotation's key in the tree of parents.</summary>
    public int AddAnnotation(Element element, PdfRef annotation)
    {
        element.Children.Raw("<</Type/OBJR/Pg "u8).Reference(Page).Raw("/Obj "u8).Reference(annotation).Raw(">>"u8);
        _parents.Integer(_parentCount).Reference(element.Reference);
        return _parentCount++;
    }

    /// <summary>Returns the page's key in the tree of parents.</summary>
    public int EndPage()
    {
        var owners = new PdfBuffer().Byte('[');
        _pageContent.ForEach(owner => owners.Reference(owner));
        _pageContent.Clear();
        _parents.Integer(_parentCount).Reference(_file.Add(owners.Byte(']')));
        WriteFinished();
        _pageIndex++;
        return _parentCount++;
    }

    public PdfRef Finish()
    {
        WriteFinished();
        Write(_document);
        return _file.Write(_root, new PdfBuffer()
            .Raw("<</Type/StructTreeRoot/K "u8).Reference(_document.Reference)
            .Raw("/ParentTree<</Nums["u8).Raw(_parents.Bytes.Span)
            .Raw("]>>/ParentTreeNextKey "u8).Integer(_parentCount).Raw(">>"u8));
    }

    private Element NoteOf(Story note)
    {
        var identity = new Identity(null, note.Owner);
        if (!_blocks.TryGetValue(identity, out var element))
        {
            _blocks[identity] = element = Add(_document, note.Region == PageRegion.TextBox ? "Div" : "Note");
        }

        element.LastPage = _pageIndex;
        return element;
    }

    private void WriteFinished()
    {
        _open.FindAll(IsFinished).ForEach(Write);
        _open.RemoveAll(IsFinished);
        foreach (var (identity, element) in _blocks)
        {
            if (IsFinished(element))
            {
                _blocks.Remove(identity);
            }
        }
    }

    private bool IsFinished(Element element) => element.LastPage < _pageIndex;

    private void Write(Element element)
    {
        var body = new PdfBuffer().Raw("<</S"u8).Name(element.Type)
            .Raw("/P "u8).Reference(element.Parent?.Reference ?? _root);
        if (element.Page is { } page)
        {
            body.Raw("/Pg "u8).Reference(page);
        }

        _file.Write(
            element.Reference,
            body.Raw(element.Entries.Bytes.Span).Raw("/K["u8).Raw(element.Children.Bytes.Span).Raw("]>>"u8));
    }

    /// <summary>A node as an object, since those that layout makes have no keys, and the note that it is in.</summary>
    private sealed record Identity(Node? Node, NodeKey? Note)
    {
        public bool Equals(Identity? other) =>
            other is not null && ReferenceEquals(Node, other.Node) && Note == other.Note;

        public override int GetHashCode() => HashCode.Combine(RuntimeHelpers.GetHashCode(Node), Note);
    }
}
