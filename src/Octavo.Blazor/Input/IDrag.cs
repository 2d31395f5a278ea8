namespace Octavo.Blazor.Input;

/// <summary>What a pointer does between its press and its release. Places are those of the stack of pages.</summary>
internal interface IDrag
{
    void MoveTo(double x, double y);

    void Finish()
    {
    }

    void Cancel()
    {
    }
}
