using System.Diagnostics;
using Microsoft.Playwright;

namespace Benchmarks;

/// <summary>What the pages weigh, and how soon the longest can be used, in Chromium.</summary>
internal static class InBrowser
{
    public static string Chromium => Environment.GetEnvironmentVariable("CHROMIUM") ?? "/usr/bin/chromium";

    public static Task GiveCookiesAsync(IBrowserContext context, string header) => context.AddCookiesAsync(
        header.Split("; ")
            .Select(pair => pair.Split('=', 2))
            .Select(pair => new Cookie { Name = pair[0], Value = pair[1], Domain = "127.0.0.1", Path = "/" }));

    public static async Task RunAsync(Suite suite)
    {
        var me = await (await suite.SmallAsync()).SignInAsync("plain");
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Chromium });
        var page = await browser.NewPageAsync();
        await GiveCookiesAsync(page.Context, me.Cookie);

        List<IResponse> responses = [];
        page.Response += (_, response) => responses.Add(response);
        await page.GotoAsync(me.Record("", 75).Url);
        var assets = responses.FindAll(response => response.Request.ResourceType is "script" or "stylesheet");
        var weight = await page.EvaluateAsync<double>(
            "urls => urls.reduce((sum, url) => sum + performance.getEntriesByName(url)[0].encodedBodySize, 0)",
            assets.Select(asset => asset.Url)) / 1000;
        var cached = assets.TrueForAll(asset =>
            asset.Headers["cache-control"].Contains("immutable", StringComparison.Ordinal));
        var html = (await me.Record("", 75).SampleAsync()).Content.Length / 1000.0;
        suite.Report("HTML of the 15-thread page", $"{html:N0} KB", "at most 100 KB", html <= 100);
        suite.Report(
            "Its scripts and CSS, compressed",
            $"{weight:N2} KB, {(cached ? "" : "not ")}cached by fingerprint",
            "at most 30 KB",
            weight <= 30 && cached);

        List<double> times = [];
        await me.Record("&size=all", 5_000).MedianOfAsync(20);
        for (var round = 0; round < 5; round++)
        {
            await page.GotoAsync("about:blank");
            var watch = Stopwatch.StartNew();
            await page.GotoAsync(me.Record("&size=all", 5_000).Url);
            var opened = await page.EvaluateAsync<bool>(
                """
                async () => {
                  [...document.querySelectorAll("[data-action=reply]")].at(-1).click();
                  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
                  return document.activeElement.matches(".cm-card textarea");
                }
                """);
            times.Add(watch.Elapsed.TotalSeconds);
            Shell.Require(opened, "The reply editor did not open.");
        }

        suite.Report(
            "`size=all` in Chromium, until the last card’s editor is open",
            $"{times.Median():N2} s",
            "2 s",
            times.Median() <= 2);
    }
}
