using System.Text.Json;
using Octavo.Nodes;

namespace Octavo.Json;

/// <summary>The stored fields that all elements, or all text nodes, have in common.</summary>
internal static class SharedFields
{
    /// <summary>The version of Octavo's additions. The root has it when the file has any.</summary>
    public const int FormatVersion = 1;

    public static readonly StateKey<int> FormatVersionKey =
        StateKey.Octavo("version", 0, json => json.GetInt32(), version => version, new());

    private static readonly string[] Alignments = ["", "left", "center", "right", "justify", "start", "end"];
    private static readonly string[] Directions = ["", "ltr", "rtl"];
    private static readonly string[] Modes = ["normal", "token", "segmented"];
    private static readonly string[] Details = ["directionless", "unmergeable"];

    private static readonly string[] Formats =
    [
        "bold", "italic", "strikethrough", "underline", "code", "subscript", "superscript", "highlight", "lowercase",
        "uppercase", "capitalize",
    ];

    public static Node Read(Node blank, FieldReader fields, NodeList children, Schema schema)
    {
        var state = fields.Has("$", JsonTokenType.StartObject)
            ? NodeState.Read(fields.GetJson("$")!.Value, schema, fields.ReadStory)
            : blank.State;
        return blank switch
        {
            ElementNode element => element with
            {
                State = state,
                Children = children,
                Alignment =
                    (Alignment)(fields.GetChoice("format", Alignments) ?? fields.GetInteger("format", 0, 0) ?? 0),
                Direction = (Direction)(fields.GetChoice("direction", Directions) ?? 0),
                Indent = fields.GetInteger("indent", least: 0) ?? 0,
                TextFormat = (TextFormat)ReadBits(fields, "textFormat", Formats).GetValueOrDefault(),
                TextStyle = fields.GetString("textStyle") ?? "",
            },
            TextNode text => text with
            {
                State = state,
                Text = fields.GetString("text") ?? text.Text,
                Format = (TextFormat?)ReadBits(fields, "format", Formats) ?? text.Format,
                Style = fields.GetString("style") ?? text.Style,
                Mode = (TextMode?)fields.GetChoice("mode", Modes) ?? text.Mode,
                Detail = (TextDetail?)ReadBits(fields, "detail", Details) ?? text.Detail,
            },
            _ => blank with { State = state },
        };
    }

    public static void Write(TextNode text, FieldWriter fields)
    {
        fields.Write(FieldNames.Detail, (int)text.Detail);
        fields.Write(FieldNames.Format, (int)text.Format);
        fields.Write(FieldNames.Mode, Modes[(int)text.Mode]);
        fields.Write(FieldNames.Style, text.Style);
        fields.Write(FieldNames.Text, text.Text);
    }

    public static void Write(ElementNode element, int indent, FieldWriter fields)
    {
        var direction = element.Direction == Direction.Auto ? null : Directions[(int)element.Direction];
        fields.Write(FieldNames.Direction, direction);
        fields.Write(FieldNames.Format, Alignments[(int)element.Alignment]);
        fields.Write(FieldNames.Indent, indent);
        if (element is ParagraphNode)
        {
            var first = element.FirstTextChild;
            fields.Write(FieldNames.TextFormat, (int)(first?.Format ?? element.TextFormat));
            fields.Write(FieldNames.TextStyle, first?.Style ?? element.TextStyle);
        }
        else if (!element.IsShadowRoot && element.FirstTextChild is null)
        {
            fields.WriteIfSet("textFormat", element.TextFormat == TextFormat.None ? null : (int)element.TextFormat);
            fields.WriteIfSet("textStyle", element.TextStyle.Length == 0 ? null : element.TextStyle);
        }
    }

    // Lexical also takes the name of a single bit.
    private static int? ReadBits(FieldReader fields, string name, string[] bitNames) =>
        fields.GetInteger(name, least: 0) ?? 1 << fields.GetChoice(name, bitNames);
}
