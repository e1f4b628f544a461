using Comments.Threads;

namespace Benchmarks;

/// <summary>The time that pages and exports take.</summary>
internal static class Reading
{
    private const int Rounds = 5;
    private const int Seconds = 3;

    public static async Task BesidePeersAsync(Suite suite)
    {
        var me = await (await suite.SmallAsync()).SignInAsync("plain");
        Target[] pages =
        [
            me.Record("", 75), await suite.PeerAsync("wordpress-busy", 75), await suite.PeerAsync("fossil-small", 76),
            await suite.PeerAsync("redmine-small", 75),
        ];

        var ms = await TakeTurnsAsync(pages, connections: 1, load => load.MedianMs);
        suite.Report(
            "Record page, median on one connection",
            $"{ms[0].Median():N1} ms; WordPress {ms[1].Median():N0}, Fossil {ms[2].Median():N0}, Redmine {ms[3].Median():N0}: "
                + $"{Ratio.Of(ms[1], ms[0])} WordPress",
            "15× WordPress",
            Ratio.Of(ms[1], ms[0]).Median >= 15);

        var rate = await TakeTurnsAsync(pages[..3], connections: 8, load => load.PerSecond);
        foreach (var (peer, theirs, target) in new[] { ("WordPress", rate[1], 20), ("Fossil", rate[2], 10) })
        {
            suite.Report(
                $"Record page, pages a second on eight, beside {peer}",
                $"{rate[0].Median():N0} against {theirs.Median():N0}: {Ratio.Of(rate[0], theirs)}",
                $"{target}×",
                Ratio.Of(rate[0], theirs).Median >= target);
        }

        var all = (await TakeTurnsAsync([me.Record("&size=all", 5_000)], connections: 1, load => load.MedianMs))[0].Median();
        var wordPress = await (await suite.PeerAsync("wordpress-all", 5_000)).MedianOfAsync(5);
        var redmine = await (await suite.PeerAsync("redmine-all", 5_000)).MedianOfAsync(1);
        suite.Report(
            "`size=all`, 5,000 comments",
            $"{all:N0} ms; WordPress {wordPress:N0}, Redmine {redmine:N0}: {wordPress / all:N1}×",
            "10× WordPress",
            wordPress / all >= 10);
        await suite.StopPeersAsync();
    }

    public static async Task AtScaleAsync(Suite suite)
    {
        var (small, large) = (await suite.SmallAsync(), await suite.LargeAsync());
        var wide = await large.SignInAsync("wide");
        await BesidePlainAsync(
            suite,
            ("The record page for a guest", (await small.SignInAsync("plain", Seed.Guest)).Record("", 75), 1.3),
            ("The same page among 1,000,000 comments in 50 tenants", (await large.SignInAsync("plain")).Record(
                "", 75), 1.3),
            ("1,189 linked requirements, 20,000 threads, under restrictions", wide.Record("&related=true", 75), 5),
            ("All threads, 100,000 comments", wide.Page("comments", 75), 10),
            ("Search there, for a word in 40 comments", wide.Page($"comments?q={Seed.RareWord}", 75), 30),
            ("Search there, for a word in every comment", wide.Page("comments?q=evidence", 75), 30));
    }

    public static async Task InAMillionAsync(Suite suite)
    {
        var app = await suite.HugeAsync();
        var me = await app.SignInAsync("wide");
        var behind = await app.SignInAsync("wide", member: 2);
        await behind.Page("comments?unread=true", 75).LoadAsync(connections: 1, Seconds);
        var first = await me.Page("comments?unread=true", 75).SampleAsync();
        suite.Report("Unread in a tenant of 1,000,000 comments, at a reader's first look since the start", $"{first.Milliseconds:N0} ms, once");
        var firstEver = await (await app.SignInAsync("wide", Seed.Newcomer)).Page("comments?unread=true", 75).SampleAsync();
        suite.Report("The same, for somebody who has never been there", $"{firstEver.Milliseconds:N0} ms, once");
        await BesidePlainAsync(
            suite,
        [
            ("Threads in a tenant of 1,000,000 comments, Unread", me.Page("comments?unread=true", 75), 5),
            ("The same, for somebody with 1,500 unread", (await app.SignInAsync("wide", member: 0)).Page("comments?unread=true", 75), 5),
            .. ThreadSort.All.Select(sort =>
                ($"The same, for somebody who has read none, by {sort.Key}", behind.Page($"comments?unread=true&sort={sort.Key}", 75), 10.0)),
            ("The same, open and closed", behind.Page("comments?unread=true&status=all", 75), 10),
            ("Assigned to me", me.Page("comments?assignee=me&sort=due", 75), 5),
            ("Search for two words in 40 threads", me.Page($"comments?q={Seed.RareWord}+{Seed.OtherRareWord}", 75), 10),
            ("All threads", me.Page("comments", 75), 10),
            ("An inbox with 67,000 notifications", me.Page("inbox", 0), 10),
            ("A record that links to everything, with its progress", me.Page($"records/{me.RecordId}", 0), 10),
        ]);
    }

    public static async Task InBulkAsync(Suite suite)
    {
        var app = await suite.LargeAsync();
        var (few, many) = (await app.SignInAsync("plain"), await app.SignInAsync("long"));
        (string Work, Target Few, Target Many)[] cases =
        [
            ("`size=all`", few.Record("&size=all", 5_000), many.Record("&size=all", 50_000)),
            ("CSV export", few.Csv("", 5_000), many.Csv("", 50_000)),
        ];
        foreach (var (work, smaller, larger) in cases)
        {
            await smaller.LoadAsync(connections: 1, Seconds);
            var (small, large) = (await smaller.MedianOfAsync(15), await larger.MedianOfAsync(7));
            suite.Report(
                $"{work} at 50,000 comments",
                $"{large:N0} ms: {large / small:N1}× the {small:N0} ms for 5,000",
                "at most 12×",
                large / small <= 12);
        }

        await app.RestartAsync();
        await many.Record("&size=all", 50_000).MedianOfAsync(5);
        suite.Report(
            "Peak memory for `size=all` at 50,000 comments", $"{app.PeakMegabytes:N0} MB", "under 300 MB",
            app.PeakMegabytes < 300);

        // A new process, so that the peak is the export's own. The admin sees all 100,000.
        await app.RestartAsync();
        await few.Csv("", 5_000).MedianOfAsync(20);
        var before = app.PeakMegabytes;
        await (await app.SignInAsync("wide", member: 0)).Csv("", 100_000).SampleAsync();
        suite.Report(
            "Peak memory for CSV of 5,000, then 100,000 comments",
            $"{before:N0} MB, then {app.PeakMegabytes:N0} MB",
            "flat",
            app.PeakMegabytes < before * 1.2);
    }

    /// <summary>
    /// Measures each page in turn, several times after a round to warm up, so that all share the machine's moods.
    /// </summary>
    public static async Task<List<double>[]> TakeTurnsAsync(Target[] pages, int connections, Func<Load, double> figure)
    {
        var figures = pages.Select(_ => new List<double>()).ToArray();
        for (var round = 0; round <= Rounds; round++)
        {
            foreach (var (page, results) in pages.Zip(figures))
            {
                results.Add(figure(await page.LoadAsync(connections, Seconds)));
                // Lets the server finish the requests that wrk left behind.
                await page.SampleAsync();
            }
        }

        return [.. figures.Select(results => results[1..])];
    }

    private static async Task BesidePlainAsync(Suite suite, params (string Work, Target Page, double Limit)[] cases)
    {
        var plain = (await (await suite.SmallAsync()).SignInAsync("plain")).Record("", 75);
        var ms = await TakeTurnsAsync([plain, .. cases.Select(one => one.Page)], connections: 1, load => load.MedianMs);
        foreach (var ((work, _, limit), times) in cases.Zip(ms.Skip(1)))
        {
            var ratio = Ratio.Of(times, ms[0]);
            suite.Report(work, $"{times.Median():N1} ms: {ratio}", $"at most {limit}×", ratio.Median <= limit);
        }
    }
}
