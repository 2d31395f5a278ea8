using System.ComponentModel.DataAnnotations;
using Octavo;

namespace StaticSite;

/// <summary>What the form edits.</summary>
public sealed class Report
{
    [HasText(ErrorMessage = "Write a summary.")]
    public Document? Summary { get; set; }

    public Document? Findings { get; set; }

    [AttributeUsage(AttributeTargets.Property)]
    private sealed class HasTextAttribute : ValidationAttribute
    {
        public override bool IsValid(object? value) => !string.IsNullOrWhiteSpace((value as Document)?.TextContent);
    }
}
