using Microsoft.Playwright;

namespace Benchmarks;

/// <summary>What a person waits for in Chromium, at 80 ms a round trip and 10 Mbit/s, beside WordPress and Fossil.</summary>
internal static class OverAConnection
{
    private const int Rounds = 15;

    // Module scripts run before this event, so Reply must work by then. For a peer, it is when the page has been parsed.
    private const string NoteWhenReady = """
        addEventListener("DOMContentLoaded", () => {
          window.readyAt = performance.now();
          window.wasStarted = !document.querySelector("comments-panel:not([data-started])");
        });
        """;

    private const string TimeClick = """
        selector => {
          window.shownAfter = new Promise((shown) => addEventListener("click", ({ timeStamp }) => {
            const painted = () => scheduler.postTask(() => shown(performance.now() - timeStamp), { priority: "user-blocking" });
            const look = () => document.querySelector(selector)?.offsetHeight ? painted() : requestAnimationFrame(look);
            requestAnimationFrame(look);
          }, { once: true, capture: true }));
        }
        """;

    public static async Task RunAsync(Suite suite)
    {
        var ours = (await (await suite.ScratchAsync()).SignInAsync("plain")).Record("", 75);
        Target[] targets = [ours, await suite.PeerAsync("wordpress-busy", 75), await suite.PeerAsync("fossil-small", 76)];
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = InBrowser.Chromium });
        var (first, later) = (targets.Select(_ => new List<double>()).ToArray(), targets.Select(_ => new List<double>()).ToArray());
        foreach (var target in targets)
        {
            await target.MedianOfAsync(10);
        }

        for (var round = 0; round < Rounds; round++)
        {
            foreach (var (index, target) in targets.Index())
            {
                var page = await NewPageAsync(browser, target);
                first[index].Add(await VisitAsync(page, target.Url));
                await VisitAsync(page, target.Url);
                later[index].Add(await VisitAsync(page, target.Url));
                await page.Context.CloseAsync();
            }
        }

        await suite.StopPeersAsync();
        string Beside(List<double>[] times) =>
            $"{times[0].Median():N0} ms; WordPress {times[1].Median():N0}, Fossil {times[2].Median():N0}: "
            + $"{Ratio.Of(times[0], times[1])} and {Ratio.Of(times[0], times[2])}";
        suite.Report("First visit, until Reply works", Beside(first), "under 0.5× WordPress", Ratio.Of(first[0], first[1]).Median < 0.5);
        suite.Report("A later visit", Beside(later), "at most 1.3× Fossil", Ratio.Of(later[0], later[2]).Median <= 1.3);

        var tab = await NewPageAsync(browser, ours);
        await VisitAsync(tab, ours.Url);
        await ReportLinksAsync(suite, tab, limit: later[2].Median() / 2);
        await ReportChangesAsync(suite, tab);
    }

    private static async Task ReportLinksAsync(Suite suite, IPage page, double limit)
    {
        (string Work, string Link, string Shown)[] steps =
        [
            ("Another filter", "#cm-filter-All", "#cm-filter-All[aria-current]"),
            ("Another page", "[rel=next]", "[rel=prev]"),
            ("The Activity tab", ".tabs a:has-text('Activity')", "[data-list=activity]"),
            ("The Details tab", ".tabs a:has-text('Details')", ".cm-progress"),
            ("The Comments tab", ".tabs a:has-text('Comments')", "[data-comments][data-started]"),
        ];
        var times = steps.Select(_ => new List<double>()).ToArray();
        for (var round = 0; round < Rounds; round++)
        {
            foreach (var (index, (_, link, shown)) in steps.Index())
            {
                times[index].Add(await ClickAsync(page, page.Locator(link), shown));
            }
        }

        foreach (var (step, ms) in steps.Zip(times.Select(Statistics.Median)))
        {
            suite.Report($"{step.Work}, once the pointer has rested on its link", $"{ms:N0} ms", $"{limit:N0} ms, half of Fossil's later visit", ms <= limit);
        }
    }

    private static async Task ReportChangesAsync(Suite suite, IPage page)
    {
        List<double> started = [], replied = [], closed = [];
        var thread = page.Locator(".cm-thread").First;
        for (var round = 0; round < Rounds; round++)
        {
            await page.GetByLabel("New comment").FillAsync(Prose.Of(-2 * round));
            started.Add(await ClickAsync(page, page.Locator("#cm-new [data-role=post]"), ".cm-thread:first-child:not(.cm-closed) .cm-highlight"));
            await thread.Locator("[data-action=reply]").ClickAsync();
            await thread.Locator("textarea").FillAsync(Prose.Of(1 - (2 * round)));
            replied.Add(await ClickAsync(page, thread.Locator("[data-role=post]"), ".cm-highlight[data-depth='1']"));
            closed.Add(await ClickAsync(page, thread.Locator("footer > [data-action=close]"), ".cm-closed"));
        }

        foreach (var (work, times) in new[] { ("A reply", replied), ("A new thread", started), ("Closing", closed) })
        {
            suite.Report($"{work}, until it shows", $"{times.Median():N0} ms", "under 130 ms", times.Median() < 130);
        }
    }

    /// <summary>The pointer rests for 300 ms, and the time is from the click until the outcome has been painted.</summary>
    private static async Task<double> ClickAsync(IPage page, ILocator control, string shown)
    {
        Shell.Require(await page.Locator(shown).CountAsync() == 0, $"{shown} is there before the click.");
        await control.HoverAsync();
        await page.EvaluateAsync(TimeClick, shown);
        await Task.Delay(300);
        await page.Mouse.DownAsync();
        await page.Mouse.UpAsync();
        var ms = await page.EvaluateAsync<double>("window.shownAfter").WaitAsync(TimeSpan.FromSeconds(30));
        await Task.Delay(200);
        return ms;
    }

    private static async Task<IPage> NewPageAsync(IBrowser browser, Target target)
    {
        var page = await (await browser.NewContextAsync()).NewPageAsync();
        await InBrowser.GiveCookiesAsync(page.Context, target.Cookie);
        await page.AddInitScriptAsync(NoteWhenReady);
        var devTools = await page.Context.NewCDPSessionAsync(page);
        await devTools.SendAsync("Network.enable");
        await devTools.SendAsync("Network.emulateNetworkConditions", new()
        {
            ["offline"] = false,
            ["latency"] = 80,
            ["downloadThroughput"] = 10_000_000 / 8,
            ["uploadThroughput"] = 10_000_000 / 8,
        });

        // Until the browser has finished starting the window's processes, which share the cores.
        await Task.Delay(1000);
        return page;
    }

    private static async Task<double> VisitAsync(IPage page, string url)
    {
        // From the page itself, this would be a reload, which asks about cached files again.
        await page.GotoAsync(page.Url.EndsWith("&visit", StringComparison.Ordinal) ? url : $"{url}&visit");
        Shell.Require(await page.EvaluateAsync<bool>("window.wasStarted"), "The panel had not started.");
        await Task.Delay(300);
        return await page.EvaluateAsync<double>("window.readyAt");
    }
}
