using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Grc.Web.BrowserTests;

internal static class Loading
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    /// <summary>
    /// Waits until the page has loaded, at an address that matches a pattern. It asks the page, because Playwright's own
    /// WaitForLoadStateAsync and WaitForURLAsync miss a load that ends just as they are called, and then time out.
    /// </summary>
    public static async Task LoadedAsync(this IPage page, string addressPattern = "")
    {
        var waited = Stopwatch.StartNew();
        while (await AddressIfLoadedAsync(page) is not { } address || !Regex.IsMatch(address, addressPattern))
        {
            Assert.True(waited.Elapsed < Patience, $"No page like \"{addressPattern}\" has loaded. The browser is at {page.Url}.");
            await Task.Delay(20);
        }
    }

    private static async Task<string?> AddressIfLoadedAsync(IPage page)
    {
        try
        {
            return await page.EvaluateAsync<string?>("document.readyState === 'complete' ? location.href : null");
        }
        catch (PlaywrightException) when (!page.IsClosed)
        {
            // The document was replaced meanwhile.
            return null;
        }
    }
}
