using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Comments.Threads;

namespace Benchmarks;

/// <summary>2,000 visible tabs of the record page in one tenant, which ask as the script does.</summary>
internal static class Polling
{
    private const int Tabs = 2_000, InUse = 4, LeftAlone = 12;

    public static async Task RunAsync(Suite suite)
    {
        var app = await suite.SmallAsync();
        var page = (await app.SignInAsync("plain", member: 2)).Record("", 75);
        var me = await app.SignInAsync("plain");
        var html = System.Text.Encoding.UTF8.GetString((await me.Record("", 75).SampleAsync()).Content);
        string Data(string name) => WebUtility.HtmlDecode(Regex.Match(html, $"data-{name}=\"([^\"]*)").Groups[1].Value);
        var (url, receipts) = ($"{me.Root}/comments/updates?{Data("view")}&since={Data("since")}", new string?[Tabs]);
        async Task<T> WhilePollingAsync<T>(int every, Func<Task<T>> work)
        {
            using var stop = new CancellationTokenSource();
            var tabs = Task.WhenAll(Enumerable.Range(0, Tabs).Select(
                tab => AskAsync(url, me.Cookie, receipts, tab, TimeSpan.FromSeconds(every), stop.Token)));
            var result = await work();
            await stop.CancelAsync();
            await tabs;
            return result;
        }

        async Task<double> CoresAsync()
        {
            var before = app.ProcessorTime;
            // For a receipt's life, so that each figure holds one full answer for every tab.
            await Task.Delay(PollReceipts.Lifetime);
            return (app.ProcessorTime - before) / PollReceipts.Lifetime;
        }

        await WhilePollingAsync(InUse, () => page.LoadAsync(connections: 1, seconds: 15));
        foreach (var (state, every) in new[] { ("all in use", InUse), ("left alone", LeftAlone) })
        {
            var cores = await WhilePollingAsync(every, CoresAsync);
            List<double> quiet = [], busy = [];
            for (var round = 0; round < 3; round++)
            {
                quiet.Add((await page.LoadAsync(connections: 1, seconds: 2)).MedianMs);
                busy.Add((await WhilePollingAsync(every, () => page.LoadAsync(connections: 1, seconds: 4))).MedianMs);
            }

            var ratio = Ratio.Of(busy, quiet);
            suite.Report($"{Tabs:N0} visible tabs, {state}", $"{cores:N2} of a core", "under 0.25", cores < 0.25);
            suite.Report("The record page meanwhile", $"{busy.Median():N1} ms: {ratio}", "at most 1.3×", ratio.Median <= 1.3);
        }
    }

    private static async Task AskAsync(
        string url, string cookie, string?[] receipts, int tab, TimeSpan interval, CancellationToken stop)
    {
        for (var wait = Task.Delay(interval * tab / Tabs, stop); ;)
        {
            await wait.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (stop.IsCancellationRequested)
            {
                return;
            }

            wait = Task.Delay(interval, stop);
            using var request = new HttpRequestMessage(HttpMethod.Get, $"{url}&receipt={receipts[tab]}");
            request.Headers.Add("Cookie", cookie);
            using var response = (await Target.Client.SendAsync(request, CancellationToken.None)).EnsureSuccessStatusCode();
            var answer = JsonNode.Parse(await response.Content.ReadAsStringAsync(CancellationToken.None))!;
            Shell.Require(answer["inbox"] is not null, $"A poll was answered {answer}.");
            receipts[tab] = (string?)answer["receipt"];
        }
    }
}
