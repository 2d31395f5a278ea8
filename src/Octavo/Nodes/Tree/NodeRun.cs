namespace Octavo.Nodes;

/// <summary>The run of siblings outside which two versions of a list are the same objects.</summary>
internal readonly record struct NodeRun(int Start, int OldEnd, int NewEnd)
{
    public static NodeRun Between(NodeList old, NodeList now)
    {
        var start = old.CommonPrefixLength(now);
        var suffix = Math.Min(old.CommonSuffixLength(now), Math.Min(old.Count, now.Count) - start);
        return new NodeRun(start, old.Count - suffix, now.Count - suffix);
    }
}
