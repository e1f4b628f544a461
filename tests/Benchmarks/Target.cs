using System.Diagnostics;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Benchmarks;

/// <summary>A signed-in page, and how many comments it must show.</summary>
internal sealed record Target(string Url, string Cookie, string CommentPattern, int Comments)
{
    public static HttpClient Client { get; } =
        new(new HttpClientHandler { UseCookies = false, AllowAutoRedirect = false }) { Timeout = TimeSpan.FromMinutes(5) };

    /// <summary>Fetches the page once and counts its comments.</summary>
    public async Task<(byte[] Content, double Milliseconds)> SampleAsync()
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, Url) { Headers = { { "Cookie", Cookie } } };
        var watch = Stopwatch.StartNew();
        using var response = await Client.SendAsync(request);
        var elapsed = watch.Elapsed.TotalMilliseconds;
        var found = Regex.Count(await response.Content.ReadAsStringAsync(), CommentPattern);
        Shell.Require(
            response.IsSuccessStatusCode && found == Comments,
            $"{Url} answered {response.StatusCode} with {found} comments, not {Comments}.");
        return (await response.Content.ReadAsByteArrayAsync(), elapsed);
    }

    /// <summary>The median of a few single requests, for pages that take too long for a timed run.</summary>
    public async Task<double> MedianOfAsync(int samples)
    {
        List<double> times = [];
        while (times.Count <= samples)
        {
            times.Add((await SampleAsync()).Milliseconds);
        }

        return times.Skip(1).Median();
    }

    public async Task<Load> LoadAsync(int connections, int seconds)
    {
        await SampleAsync();
        return await WrkAsync(connections, seconds, "200");
    }

    public async Task<Load> WrkAsync(int connections, int seconds, params string[] scriptArguments)
    {
        var output = await Shell.RunAsync(
            "wrk",
            ["-t1", $"-c{connections}", $"-d{seconds}s", "--timeout=60s", "-s", "tests/Benchmarks/load.lua",
                "-H", $"Cookie: {Cookie}", Url, "--", .. scriptArguments]);
        var load = JsonSerializer.Deserialize<Load>(output.TrimEnd().Split('\n')[^1], JsonSerializerOptions.Web)!;
        Shell.Require(load is { Requests: > 0, Failed: 0, Dropped: 0 }, $"{Url} failed under load: {load}");
        return load;
    }
}

internal sealed record Load(int Requests, double Seconds, double MedianMs, int Failed, int Dropped)
{
    public double PerSecond => Requests / Seconds;
}

internal static class Statistics
{
    public static double Median(this IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return sorted[sorted.Count / 2];
    }
}

/// <summary>One figure over another, round by round: the median and the range.</summary>
internal sealed record Ratio(double Median, double Least, double Most)
{
    public static Ratio Of(IEnumerable<double> above, IEnumerable<double> below)
    {
        var ratios = above.Zip(below, (one, other) => one / other).ToList();
        return new(ratios.Median(), ratios.Min(), ratios.Max());
    }

    public override string ToString() =>
        Median < 2 ? $"{Median:N2}× ({Least:N2} to {Most:N2})" : $"{Median:N1}× ({Least:N1} to {Most:N1})";
}
