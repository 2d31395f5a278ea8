namespace Octavo.Docx.Vocabulary;

/// <summary>The settings of a file that say by which rules it is set.</summary>
internal static class WordSettings
{
    private const string Mode = "compatibilityMode";

    // Marks a file that was written from a document without Word's rules, which comes back without them.
    private const string OwnRules = "octavoOwnRules";

    /// <param name="settings">The root of the settings.</param>
    /// <param name="body">The root of the main part.</param>
    public static WordRules? Read(XElement? settings, XElement body)
    {
        if (settings.Child("docVars").Children("docVar").Any(variable => variable.Get("name") == OwnRules))
        {
            return null;
        }

        var compat = settings.Child("compat");
        var mode = compat.Children("compatSetting").FirstOrDefault(setting => setting.Get("name") == Mode).Get();
        var grid = body.All("docGrid").FirstOrDefault(each => each.Get("type") is "lines" or "linesAndChars");
        var interval = Word.Distance(settings.Child("defaultTabStop").Get());
        return new(Math.Clamp(Word.Number(mode) ?? 12, 11, 15))
        {
            AddsSpacing = compat.Child("doNotUseHTMLParagraphAutoSpacing").IsOn() == true,
            JustifiesBrokenLines = compat.Child("doNotExpandShiftReturn").IsOn() != true,
            TabInterval = interval is { Emu: > 0 } && interval != Length.FromInches(0.5) ? interval : null,
            LinePitch = Word.Distance(grid.Get("linePitch")) is { Emu: > 0 } pitch ? pitch : null,
        };
    }

    /// <summary>What comes first among the settings.</summary>
    public static XElement? TabIntervalOf(WordRules? rules) =>
        rules?.TabInterval is { } interval ? Element("defaultTabStop", ("val", Word.Twips(interval))) : null;

    /// <summary>What comes last among them.</summary>
    public static IEnumerable<XElement> Write(WordRules? rules)
    {
        yield return new(
            Word.W + "compat",
            rules?.JustifiesBrokenLines == false ? Element("doNotExpandShiftReturn") : null,
            rules?.AddsSpacing == true ? Element("doNotUseHTMLParagraphAutoSpacing") : null,
            Element(
                "compatSetting",
                ("name", Mode),
                ("uri", "http://schemas.microsoft.com/office/word"),
                ("val", rules?.Mode ?? 15)));
        if (rules is null)
        {
            yield return new(Word.W + "docVars", Element("docVar", ("name", OwnRules), ("val", 1)));
        }
    }

    /// <summary>What each section has.</summary>
    public static XElement? GridOf(WordRules? rules) =>
        rules?.LinePitch is { } pitch ? Element("docGrid", ("type", "lines"), ("linePitch", Word.Twips(pitch))) : null;

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Word.W + name, attributes.Select(each => new XAttribute(Word.W + each.Name, each.Value)));
}
