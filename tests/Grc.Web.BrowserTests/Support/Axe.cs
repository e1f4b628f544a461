using Deque.AxeCore.Commons;

namespace Grc.Web.BrowserTests;

/// <summary>
/// Runs axe inside the page. Its Playwright wrapper opens a second tab for every run, to gather the results of frames,
/// and the app has none.
/// </summary>
internal static class Axe
{
    private static readonly string Script = new BundledAxeScriptProvider().GetScript();

    /// <summary>Each breach of WCAG 2.2 at levels A and AA, as its rule and its element.</summary>
    public static async Task<string[]> ViolationsAsync(IPage page)
    {
        if (!await page.EvaluateAsync<bool>("'axe' in window"))
        {
            await page.EvaluateAsync($"{Script}\n;undefined");
        }

        return await page.EvaluateAsync<string[]>(
            """
            async () => {
              const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
              const { violations } = await axe.run({ runOnly, resultTypes: ["violations"] });
              return violations.flatMap((rule) => rule.nodes.map((node) => `${rule.id} at ${node.html}`));
            }
            """);
    }
}
