namespace Octavo.Equations;

internal enum LatexFault
{
    Unknown,
    Missing,
    Misplaced,
    NoArgument,
    TooDeep,
    TooLarge,
}

/// <summary>LaTeX cannot be read. The message is a clause that says why.</summary>
internal sealed class LatexException(LatexFault fault, string subject = "") : Exception
{
    public LatexFault Fault => fault;

    /// <summary>The command or sign that the fault is about.</summary>
    public string Subject => subject;

    public override string Message => fault switch
    {
        LatexFault.Unknown => $"'{subject}' is not known",
        LatexFault.Missing => $"'{subject}' is missing",
        LatexFault.Misplaced => $"'{subject}' cannot stand there",
        LatexFault.NoArgument => $"'{subject}' lacks an argument",
        LatexFault.TooDeep => $"it nests deeper than the fixed limit of {MathLimits.Levels} levels",
        _ => $"it passes the fixed limit of {MathLimits.Characters} characters, {MathLimits.Rows} rows "
            + $"or {MathLimits.Columns} columns",
    };
}

/// <summary>The limits of one equation. Those of rows and columns are Word's.</summary>
internal static class MathLimits
{
    public const int Levels = 64;
    public const int Characters = 20_000;
    public const int Rows = 255;
    public const int Columns = 64;
}
