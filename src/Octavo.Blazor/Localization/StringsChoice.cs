using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Microsoft.Extensions.Localization;

namespace Octavo.Blazor.Localization;

/// <summary>The words that a component's parameters ask for: the same object for as long as those are.</summary>
internal sealed class StringsChoice
{
    private (UiStrings? Strings, IStringLocalizer? Localizer, string Culture) _asked;
    private object? _translated;

    public UiStrings Chosen { get; private set; } = UiStrings.English;

    public UiStrings Choose(UiStrings? strings, IStringLocalizer? localizer)
    {
        var culture = CultureInfo.CurrentUICulture.Name;
        if (_asked != (strings, localizer, culture))
        {
            var basis = strings ?? UiStrings.For(culture);
            (_asked, _translated) = ((strings, localizer, culture), null);
            Chosen = localizer is null ? basis : basis.With(localizer, culture.Length > 0 ? culture : null);
        }

        return Chosen;
    }

    /// <summary>A record of English texts, with each of them translated.</summary>
    public T Of<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)] T>()
        where T : class, new()
    {
        if (_translated is not T texts)
        {
            _translated = texts = new T();
            foreach (var text in typeof(T).GetProperties())
            {
                text.SetValue(texts, Chosen[(string)text.GetValue(texts)!]);
            }
        }

        return texts;
    }
}
