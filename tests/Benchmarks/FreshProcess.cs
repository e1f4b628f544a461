namespace Benchmarks;

/// <summary>The record page in a process that has served it only 20 times, and then under load, beside the first release.</summary>
internal static class FreshProcess
{
    private const string Release = "ea4331a", Folder = $"artifacts/benchmark/{Release}";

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
        List<double> now = [], then = [];
        for (var round = 0; round < 9; round++)
        {
            await released.RestartAsync($"{Folder}/{Installation.Published}");
            then.Add(await AfterTwentyAsync(oldPage));
            await today.RestartAsync();
            now.Add(await AfterTwentyAsync(page));
        }

        var ratio = Ratio.Of(now, then);
        suite.Report(
            "Record page in a process that has served 20",
            $"{now.Median():N1} ms; version 1.0.0 {then.Median():N1}: {ratio}",
            "at most 0.5×",
            ratio.Median <= 0.5);

        await oldPage.LoadAsync(connections: 2, seconds: 25);
        await page.LoadAsync(connections: 2, seconds: 25);
        var rate = await Reading.TakeTurnsAsync([page, oldPage], connections: 8, load => load.PerSecond);
        suite.Report(
            "Record page, pages a second on eight, beside version 1.0.0",
            $"{rate[0].Median():N0} against {rate[1].Median():N0}: {Ratio.Of(rate[0], rate[1])}");
    }

    private static async Task<double> AfterTwentyAsync(Target page)
    {
        await page.MedianOfAsync(19);
        return await page.MedianOfAsync(9);
    }
}
