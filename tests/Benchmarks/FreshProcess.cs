using System.Diagnostics;

namespace Benchmarks;

/// <summary>The record page from the start of a process, after 20 pages and under load, beside the last release.</summary>
internal static class FreshProcess
{
    private const string Release = "4cd61ba", Name = "version 1.1.0", Folder = $"artifacts/benchmark/{Release}";

    public static async Task RunAsync(Suite suite)
    {
        // That commit's own benchmark publishes it, and seeds a database that it can open.
        if (!Directory.Exists($"{Folder}/artifacts/benchmark/small"))
        {
            await Shell.RunAsync("sh", "-c", $"mkdir -p {Folder} && git archive {Release} | tar -x -C {Folder} && cd {Folder} "
                + "&& dotnet run -c Release --project tests/Benchmarks -- browser");
        }

        var today = await suite.SmallAsync();
        var page = (await today.SignInAsync("plain")).Record("", 75);
        await using var released = new Installation($"{Release}/artifacts/benchmark/small", 18089, postgres: null);
        await released.RestartAsync($"{Folder}/{Installation.Published}");
        var oldPage = (await released.SignInAsync("plain", recordId: 1)).Record("", 75);

        List<(double Start, double Twentieth)> now = [], then = [];
        for (var round = 0; round < 9; round++)
        {
            then.Add(await StartAsync(released, $"{Folder}/{Installation.Published}", oldPage));
            now.Add(await StartAsync(today, Installation.Published, page));
        }

        void Report(string work, Func<(double Start, double Twentieth), double> figure, double limit)
        {
            var ratio = Ratio.Of(now.Select(figure), then.Select(figure));
            suite.Report(
                work, $"{now.Select(figure).Median():N1} ms; {Name} {then.Select(figure).Median():N1}: {ratio}", $"at most {limit}×", ratio.Median <= limit);
        }

        Report("From the start to a signed-in record page", times => times.Start, 0.6);
        Report("Record page in a process that has served 20", times => times.Twentieth, 1);

        await oldPage.LoadAsync(connections: 2, seconds: 30);

        // Until the JIT compiler has profiled and optimised the page, which that release does not do.
        await page.LoadAsync(connections: 2, seconds: 90);
        var rate = await Reading.TakeTurnsAsync([page, oldPage], connections: 8, load => load.PerSecond);
        suite.Report(
            $"Record page, pages a second on eight, beside {Name}",
            $"{rate[0].Median():N0} against {rate[1].Median():N0}: {Ratio.Of(rate[0], rate[1])}",
            "1.2×",
            Ratio.Of(rate[0], rate[1]).Median >= 1.2);
    }

    private static async Task<(double Start, double Twentieth)> StartAsync(Installation app, string program, Target page)
    {
        await app.DisposeAsync();
        var watch = Stopwatch.StartNew();
        await app.RestartAsync(program);
        await page.SampleAsync();
        var start = watch.Elapsed.TotalMilliseconds;
        await page.MedianOfAsync(18);
        return (start, await page.MedianOfAsync(9));
    }
}
