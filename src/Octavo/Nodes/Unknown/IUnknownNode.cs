namespace Octavo.Nodes;

/// <summary>A node of a type that the schema lacks. It is shown through its children or text, and kept.</summary>
internal interface IUnknownNode
{
    UnknownSource Source { get; }
}
