using System.Text.RegularExpressions;

namespace Octavo.Suggesting;

/// <summary>Finds the answer in what a language model wrote.</summary>
public static partial class ModelText
{
    private const string Tag = "(?:think|thinking|thought|reasoning)";

    // Some models have a channel for their reasoning, and not a tag.
    private const string Opening = $@"(?:[<\[]{Tag}[>\]]|<\|channel\|>analysis)";
    private const string Closing = $@"(?:[<\[]/{Tag}[>\]]|<\|channel\|>final<\|message\|>)";

    // A model that runs out of tokens never closes the tag.
    private const string Block = $@"{Opening}.*?(?:{Closing}|\z)";

    /// <summary>What is left without the model's reasoning.</summary>
    /// <param name="written">All that it wrote.</param>
    /// <param name="question">What it was asked about, which it may quote.</param>
    /// <param name="isRefused">Whether its server said that it refused.</param>
    /// <param name="isCutOff">Whether its server said that it ran out of tokens.</param>
    /// <exception cref="FormatException">Nothing is left, or it is a refusal, or it is not whole.</exception>
    public static string AnswerIn(string written, string question, bool isRefused, bool isCutOff)
    {
        // Where the question has such tags itself, only those before the answer can be told from a quotation.
        var answer = AnyTag().IsMatch(question)
            ? LeadingReasoning().Replace(written, "")
            : UnopenedReasoning().Replace(Reasoning().Replace(written, ""), "");
        if (isRefused || (Refusal().IsMatch(answer) && !Refusal().IsMatch(question)))
        {
            throw new FormatException("The model refused to answer.");
        }

        // What was written may be nothing but reasoning whose opening tag was in the prompt.
        if (isCutOff)
        {
            throw new FormatException("The model ran out of tokens before it had answered.");
        }

        return string.IsNullOrWhiteSpace(answer) ? throw new FormatException("The model gave no answer.") : answer;
    }

    [GeneratedRegex($"{Opening}|{Closing}", RegexOptions.IgnoreCase)]
    private static partial Regex AnyTag();

    [GeneratedRegex(Block, RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex Reasoning();

    [GeneratedRegex($@"\A(?>\s*{Block})+", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex LeadingReasoning();

    // Some servers put the opening tag in the prompt, so only the closing one is written.
    [GeneratedRegex($@"\A.*{Closing}", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex UnopenedReasoning();

    [GeneratedRegex(
        @"\A\s*(?:As an AI\b|(?:(?:I['’]m |I am )?sorry|I apologi[sz]e|Unfortunately)?[,.]? ?(?:but )?"
        + @"I(?: can['’]t| cannot| can not| won['’]t| will not|(?:['’]m| am) (?:unable|not able) to) "
        + @"(?:help|assist|comply|fulfill?|provide|summari[sz]e|continue|complete|do)\b(?: you)?(?: with)?"
        + @"(?:[.!]| th(?:at|is)\b| your request| the (?:request|text|content|message)| a summary))",
        RegexOptions.IgnoreCase)]
    private static partial Regex Refusal();
}
