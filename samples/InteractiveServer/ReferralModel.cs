using System.ComponentModel.DataAnnotations;
using Octavo;

namespace InteractiveServer;

internal sealed class ReferralModel : IValidatableObject
{
    public string? Subject { get; set; }

    public Document Letter { get; set; } = new();

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        string.IsNullOrWhiteSpace(Letter.TextContent) ? [new("The letter is empty.", [nameof(Letter)])] : [];
}
