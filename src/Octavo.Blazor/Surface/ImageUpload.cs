namespace Octavo.Blazor;

/// <summary>A picture that a writer has inserted, pasted or dropped.</summary>
public sealed record ImageUpload(string FileName, string MediaType, ReadOnlyMemory<byte> Content);
