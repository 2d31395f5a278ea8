using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Suggesting;
using Octavo.Templates;

namespace Octavo.Nodes;

// The one place that names every feature, so that the kernel need name none.
public sealed partial class Schema
{
    internal static partial StateKey[] StandardKeys() =>
    [
        Anchor.PromptKey,
        BlockFormat.Key,
        BlockFormat.BreakBeforeKey,
        Contents.Key,
        Directive.Key,
        DocumentInfo.Key,
        DropCap.Key,
        Field.Key,
        Footnote.Key,
        KnownWords.Ignored,
        ListNode.NumberingKey,
        MarkNode.CompleteKey,
        MarkNode.LabelKey,
        MarkNode.LockKey,
        OptionalSegment.Key,
        PageField.Key,
        PageSetup.Key,
        ParagraphStyle.Key,
        ParagraphStyle.NameKey,
        RunningContent.FooterKey,
        RunningContent.HeaderKey,
        RunningSlot.HiddenFooterKey,
        RunningSlot.HiddenHeaderKey,
        RunningSlot.UnusedFooterKey,
        RunningSlot.UnusedHeaderKey,
        SectionBreak.Key,
        SmartPhrase.Key,
        StoredSuggestion.Key,
        TableFormat.Key,
        TextDefaults.Key,
        Variable.Key,
        VariableDefinition.Key,
    ];
}
