using AngleSharp.Dom;

namespace Octavo.Html.Reading;

/// <summary>Where elements stand among their siblings. AngleSharp would count from the first every time.</summary>
internal sealed class Siblings
{
    private readonly Dictionary<IElement, (int Number, IElement? Previous)> _places = [];

    /// <summary>The first has the number 1.</summary>
    public (int Number, IElement? Previous) PlaceOf(IElement element)
    {
        if (!_places.ContainsKey(element))
        {
            var (number, previous) = (0, (IElement?)null);
            foreach (var sibling in element.Parent!.ChildNodes.OfType<IElement>())
            {
                (_places[sibling], previous) = ((++number, previous), sibling);
            }
        }

        return _places[element];
    }
}
