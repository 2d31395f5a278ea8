using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Suggesting;
using Octavo.Templates;

namespace Octavo.Nodes;

// The one place that names every feature, so that the kernel need name none.
public sealed partial class Schema
{
    private static partial Node[] LaterNodes() => [new EquationNode()];

    internal static partial StateKey[] StandardKeys() =>
    [
        Anchor.PromptKey,
        BlockFormat.Key,
        BlockFormat.BreakBeforeKey,
        BlockNumber.Key,
        BlockNumber.ValueKey,
        Bookmarks.Key,
        Bookmarks.RunKey,
        CellFormat.Key,
        CharacterStyle.Key,
        CharacterStyle.NameKey,
        ComputedField.Key,
        Contents.Key,
        Directive.Key,
        DocumentInfo.Key,
        DropCap.Key,
        EmbeddedFont.Key,
        EquationFormat.Key,
        Field.Key,
        Footnote.Key,
        KeptField.Key,
        KeptField.SilentKey,
        KnownWords.Ignored,
        ListNode.NumberingKey,
        MarkNode.CompleteKey,
        MarkNode.LabelKey,
        MarkNode.LockKey,
        NoteSettings.Key,
        NumberingScheme.Key,
        OptionalSegment.Key,
        PageBreakNode.ColumnKey,
        PageField.Key,
        PageSetup.Key,
        ParagraphStyle.Key,
        ParagraphStyle.NameKey,
        PictureFormat.Key,
        Placement.Key,
        Watermark.Key,
        RowFormat.Key,
        RunLanguage.Key,
        RunningContent.FooterKey,
        RunningContent.HeaderKey,
        RunningSlot.HiddenFooterKey,
        RunningSlot.HiddenHeaderKey,
        RunningSlot.UnusedFooterKey,
        RunningSlot.UnusedHeaderKey,
        SectionBreak.Key,
        SmartPhrase.Key,
        Shape.Key,
        StoredSuggestion.Key,
        TableFormat.Key,
        TableStyle.Key,
        TextBox.Key,
        TextDefaults.Key,
        WordRules.Key,
        Variable.Key,
        VariableDefinition.Key,
    ];
}
