namespace Octavo.Browser.Tests.Support;

/// <summary>Checks a page with axe, in light and dark.</summary>
internal static class Axe
{
    public static async Task AssertAccessibleAsync(this IPage page, string scope = "html")
    {
        if (!await page.EvaluateAsync<bool>("'axe' in window"))
        {
            // The content security policy would refuse a script element.
            await page.EvaluateAsync(File.ReadAllText(Repository.PathOf("node_modules/axe-core/axe.min.js")));
        }

        foreach (var scheme in (ColorScheme[])[ColorScheme.Dark, ColorScheme.Light])
        {
            await page.EmulateMediaAsync(new() { ColorScheme = scheme });
            var violations = await page.EvaluateAsync<string>(
                """
                async scope => (await axe.run(scope, { resultTypes: ['violations'] })).violations
                    .flatMap(rule => rule.nodes.map(node => `${rule.id} at ${node.html}: ${node.failureSummary}`))
                    .join('\n')
                """,
                scope);
            Assert.True(violations.Length == 0, $"{scheme}: {violations}");
        }
    }
}
