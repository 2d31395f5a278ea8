using Octavo.Input;
using Octavo.Nodes;
using Octavo.Operations;

namespace Octavo;

/// <summary>
/// Holds a document and a selection, and changes them in updates. It needs no browser. Updates from several threads
/// take turns, and <see cref="Document"/> can be read from any thread at any time.
/// </summary>
public sealed partial class Editor
{
    // Listeners that answer every update with another would otherwise never return.
    private const int MaxChainedUpdates = 1000;

    private readonly Lock _turn = new();
    private readonly List<Extension> _extensions;
    private readonly Queue<EditorUpdate> _unannounced = new();
    private Transaction? _open;
    private bool _isAnnouncing;

    /// <summary>Starts with one empty paragraph.</summary>
    public Editor(params ReadOnlySpan<Extension> extensions)
    {
        _extensions = Extension.InOrder(extensions);
        Schema = _extensions.Aggregate(Schema.Standard, (schema, extension) => extension.Configure(schema));
        Document = new Document(new RootNode(new ParagraphNode()), Schema);
        Selection = CaretAtStart(Document);
        _extensions.ForEach(extension => extension.RegisterOnce(this));
    }

    /// <summary>The document after the last finished update.</summary>
    public Document Document
    {
        get => _whole is null ? field : field = StoryIn(_whole.Document, field);
        private set;
    }

    /// <summary>The selection after the last finished update; null when there is none.</summary>
    public Selection? Selection { get => _whole is null ? field : _whole.Selection; private set; }

    /// <summary>The node types of the standard set and of the extensions.</summary>
    public Schema Schema { get; }

    /// <summary>The clock by which typing is grouped and listeners are debounced.</summary>
    public TimeProvider Time { get; init; } = TimeProvider.System;

    /// <summary>
    /// Gets the exception of a failed update, which is rolled back. Without it, the exception is rethrown.
    /// </summary>
    public Action<Exception>? OnError { get; set; }

    /// <summary>The editor's extension of a class, or null.</summary>
    public T? Find<T>()
        where T : Extension
    {
        foreach (var extension in _extensions)
        {
            if (extension is T wanted)
            {
                return wanted;
            }
        }

        return null;
    }

    /// <summary>Replaces the document, puts the caret at its start and forgets the history.</summary>
    public Editor Open(Document document)
    {
        if (_whole is not null)
        {
            return Refill(tx => tx.Root.Splice(0, 0, [.. document.Root.Children]));
        }

        // A document that was read without this editor's node types holds them as unknown nodes.
        if (document.Schema != Schema && Schema != Schema.Standard)
        {
            return OpenJson(document.ToJson());
        }

        lock (_turn)
        {
            if (_open is not null)
            {
                throw new InvalidOperationException("A document cannot be opened inside an update.");
            }

            document = document.Root.Children.Count > 0
                ? document
                : new Document(document.Root with { Children = [new ParagraphNode()] }, Schema);
            Publish(new EditorUpdate
            {
                Before = Document,
                After = document,
                SelectionBefore = Selection,
                SelectionAfter = CaretAtStart(document),
                Operations = [],
                Tags = new HashSet<string> { UpdateTags.Open },
            });
        }

        return this;
    }

    /// <summary>Opens a document that a callback builds from an empty root. Transforms run on it.</summary>
    public Editor Open(Action<Transaction> build)
    {
        if (_whole is not null)
        {
            return Refill(build);
        }

        Update(
            tx =>
            {
                tx.Root.Clear();
                if (tx.Root.Node is var old && !old.Equals(new RootNode()))
                {
                    tx.Apply(new SetProperties(old, new RootNode { Key = old.Key }));
                }

                var emptied = tx.Selection;
                build(tx);
                if (tx.Selection == emptied)
                {
                    tx.Select(tx.Root.Start);
                }
            },
            UpdateTags.Open);
        return this;
    }

    /// <summary>Opens Lexical JSON.</summary>
    public Editor OpenJson(string json) => Open(Document.Parse(json, new LoadOptions { Schema = Schema }));

    /// <summary>Opens plain text, a paragraph for each line. Transforms run on it.</summary>
    public Editor OpenText(string text) => Open(tx => tx.Root.Splice(0, 0, [.. TextLines.Paragraphs(text)]));

    /// <summary>
    /// Changes the document or the selection. Transforms then run, and listeners hear of the result. An update inside
    /// another is part of it, so wrapping several in one batches them. One that throws changes nothing.
    /// </summary>
    public void Update(Action<Transaction> change, params ReadOnlySpan<string> tags)
    {
        if (_whole is not null)
        {
            _whole.Update(tx => tx.Within(_story, change), tags);
            return;
        }

        lock (_turn)
        {
            if (_open is { } outer)
            {
                outer.Attempt(tx => tx.Within(NodeKey.None, change));
                outer.Tags.UnionWith(tags.ToArray());
            }
            else if (Run(change, tags) is { } update)
            {
                Publish(update);
            }
        }
    }

    /// <summary>Reads the document and selection of one moment, from the root.</summary>
    public T Read<T>(Func<NodeRef, Selection?, T> read)
    {
        if (_whole is not null)
        {
            return _whole.Read((body, selection) => read(body.Find(_story) ?? Document.RootRef, selection));
        }

        lock (_turn)
        {
            return _open is { } tx ? read(tx.Document.RootRef, tx.Selection) : read(Document.RootRef, Selection);
        }
    }

    /// <summary>Runs a command in an update, and tells whether a handler took it.</summary>
    public bool Dispatch<TPayload>(Command<TPayload> command, TPayload payload)
    {
        var isHandled = false;
        Update(tx => isHandled = tx.Dispatch(command, payload));
        return isHandled;
    }

    /// <inheritdoc cref="Dispatch{TPayload}"/>
    public bool Dispatch(Command command) => Dispatch(command, default);

    private static RangeSelection CaretAtStart(Document document)
    {
        var root = document.RootRef;
        var (format, style) = root.FirstLeaf.Node switch
        {
            TextNode text => (text.Format, text.Style),
            ElementNode element => (element.TextFormat, element.TextStyle),
            _ => (TextFormat.None, ""),
        };
        return new RangeSelection(root.Start) { Format = format, Style = style };
    }

    private EditorUpdate? Run(Action<Transaction> change, ReadOnlySpan<string> tags)
    {
        var tx = _open = new Transaction(this);
        try
        {
            tx.Tags.UnionWith(tags.ToArray());
            change(tx);
            _transforms.Run(tx);
            foreach (var finish in _finishers.Items)
            {
                finish(tx);
            }

            LockRules.Validate(tx, Document);
            SelectionRules.Validate(tx.Selection, tx.Root);
        }
        catch (Exception error) when (OnError is { } handle)
        {
            _open = null;
            handle(error);
            return null;
        }
        finally
        {
            _open = null;
            tx.End();
        }

        return tx.Operations.Count == 0 && tx.Selection == Selection ? null : new EditorUpdate
        {
            Before = Document,
            After = tx.Operations.Count == 0 ? Document : tx.RestoredDocument ?? tx.Document,
            SelectionBefore = Selection,
            SelectionAfter = tx.Selection,
            Operations = tx.Operations,
            Tags = tx.Tags.ToHashSet(),
            Name = tx.Name,
            RestoredCount = tx.RestoredCount,
        };
    }

    // An update that a listener makes takes effect at once, but every listener hears of updates in their order.
    private void Publish(EditorUpdate update)
    {
        (Document, Selection) = (update.After, update.SelectionAfter);
        _unannounced.Enqueue(update);
        var isNested = _isAnnouncing;
        _isAnnouncing = true;
        try
        {
            foreach (var listener in _commitListeners.Items)
            {
                listener(update);
            }

            for (var count = 0; !isNested && _unannounced.TryDequeue(out var next); count++)
            {
                if (count == MaxChainedUpdates)
                {
                    _unannounced.Clear();
                    throw new InvalidOperationException("A listener answers every update with another, without end.");
                }

                foreach (var listener in _updateListeners.Items)
                {
                    listener(next);
                }
            }
        }
        finally
        {
            _isAnnouncing = isNested;
        }
    }
}
