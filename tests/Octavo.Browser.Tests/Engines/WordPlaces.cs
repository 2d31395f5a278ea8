using System.Text.RegularExpressions;
using Octavo.Layout;
using Octavo.Layout.Pages;

namespace Octavo.Browser.Tests.Engines;

/// <summary>A word's ends and baseline, in CSS pixels from its page's corner.</summary>
internal sealed record WordPlace(string Text, double Left, double Right, double Baseline)
{
    public double DistanceFrom(WordPlace other) =>
        new[] { Left - other.Left, Right - other.Right, Baseline - other.Baseline }.Max(Math.Abs);
}

/// <summary>Where layout puts the words of a page, and where a browser has drawn them.</summary>
internal static partial class WordPlaces
{
    public static List<WordPlace> Of(Page page) =>
    [
        .. from placed in page.Lines
           from run in placed.Line.Runs
           from word in Word().Matches(run.Text)
           select PlaceOf(word, run, placed),
    ];

    public static Task<WordPlace[]> OnFirstPageAsync(WebDriver driver, double zoom) => driver.CallAsync<WordPlace[]>(
        """
        zoom => {
            const page = document.querySelector('[data-page="1"]');
            const corner = page.getBoundingClientRect();
            return [...page.querySelectorAll('.octavo-run')].flatMap(run => {
                const probe = run.appendChild(document.createElement('i'));
                probe.style = 'position: static; display: inline-block';
                const Baseline = (probe.getBoundingClientRect().top - corner.top) / zoom;
                probe.remove();
                const texts = [...run.childNodes].map(node => node.firstChild ?? node);
                const words = texts.flatMap(text => [...text.data.matchAll(/\S+/g)].map(word => [text, word]));
                return words.map(([text, { 0: Text, index }]) => {
                    const range = document.createRange();
                    range.setStart(text, index);
                    range.setEnd(text, index + Text.length);
                    const { left, right } = range.getBoundingClientRect();
                    return { Text, Left: (left - corner.left) / zoom, Right: (right - corner.left) / zoom, Baseline };
                });
            });
        }
        """,
        zoom);

    private static WordPlace PlaceOf(Match word, GlyphRun run, PlacedLine placed)
    {
        var edges = new List<double>();
        var x = (placed.X + run.X).Pixels;
        foreach (var glyph in run.Glyphs.Span)
        {
            var width = run.Size.Pixels * run.Stretch * glyph.Advance / run.Face.Metrics.UnitsPerEm
                + (GlyphRun.IsWordSpace(run.Text[glyph.Cluster]) ? run.WordSpacing.Pixels : 0);
            if (glyph.Cluster >= word.Index && glyph.Cluster < word.Index + word.Length)
            {
                edges.AddRange(x, x + width);
            }

            x += width;
        }

        return new(word.Value, edges.Min(), edges.Max(), (placed.Baseline - run.Rise).Pixels);
    }

    [GeneratedRegex(@"\S+")]
    private static partial Regex Word();
}
