using System.Runtime.CompilerServices;

namespace Octavo.Equations;

/// <summary>What a text in LaTeX says: its parts, or else why it cannot be read.</summary>
internal sealed class Formula
{
    private static readonly ConditionalWeakTable<string, Formula> Known = [];

    private readonly string _latex;

    private Formula(string latex)
    {
        _latex = latex;
        try
        {
            Body = LatexParser.Parse(latex);
        }
        catch (LatexException fault)
        {
            Fault = fault;
        }
    }

    /// <summary>Null if there is a <see cref="Fault"/>.</summary>
    public MathRow? Body { get; }

    public LatexException? Fault { get; }

    public string Text => field ??= Body is null ? _latex.ReplaceLineEndings(" ") : LinearText.Of(Body);

    /// <summary>For a format that shows the LaTeX in place of the formula. Null if there is no fault.</summary>
    public string? Warning => Fault is null
        ? null
        : $"the equation '{(Text.Length > 40 ? Text[..40] + "…" : Text)}' is shown as its LaTeX: {Fault.Message}";

    public static Formula Of(string latex) => Known.GetValue(latex, each => new(each));
}
