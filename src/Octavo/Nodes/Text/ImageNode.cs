namespace Octavo.Nodes;

/// <summary>A picture in a line of text, in the shape that Lexical's playground stores. Sizes are CSS pixels.</summary>
public record ImageNode(string Source = "", string AltText = "") : DecoratorNode
{
    private static readonly JsonText EmptyCaption = JsonText.Parse("""
        {"editorState":{"root":{"children":[],"direction":null,"format":"","indent":0,"type":"root","version":1}}}
        """u8);

    /// <inheritdoc/>
    public override string Type => "image";

    /// <summary>Zero takes the width from the picture.</summary>
    public double Width { get; init; }

    /// <summary>Zero takes the height from the picture.</summary>
    public double Height { get; init; }

    /// <summary>Caps a picture that has no <see cref="Width"/>.</summary>
    public double MaxWidth { get; init; } = 500;

    /// <summary>Whether a caption from Lexical's playground is set below the picture.</summary>
    public bool ShowCaption { get; init; }

    /// <summary>The caption as the playground stores it: a nested editor's state. Null is empty.</summary>
    internal StoredValue? Caption { get; init; }

    /// <inheritdoc/>
    protected internal override Node ReadFields(FieldReader fields) => this with
    {
        Source = fields.GetString("src") ?? "",
        AltText = fields.GetString("altText") ?? "",
        Width = fields.GetNumber("width") ?? 0,
        Height = fields.GetNumber("height") ?? 0,
        MaxWidth = fields.GetNumber("maxWidth") ?? MaxWidth,
        ShowCaption = fields.GetBoolean("showCaption") ?? false,
        Caption = fields.GetJson("caption") is { } caption && new JsonText(caption) != EmptyCaption
            ? StoredValue.WithStoriesOf(caption, fields.ReadStory)
            : null,
    };

    /// <inheritdoc/>
    protected internal override void WriteFields(FieldWriter fields)
    {
        fields.Write("altText", AltText);
        fields.Write("caption", Caption ?? new StoredValue(EmptyCaption));
        fields.Write("height", Height);
        fields.Write("maxWidth", MaxWidth);
        fields.Write("showCaption", ShowCaption);
        fields.Write("src", Source);
        fields.Write("width", Width);
    }
}
