using System.Diagnostics;

namespace Benchmarks;

/// <summary>What large files cost in memory, and what they cost somebody who posts meanwhile.</summary>
internal static class Transfers
{
    private const int AtOnce = 10, Rounds = 8, Megabytes = 25;

    public static async Task RunAsync(Suite suite)
    {
        var app = await suite.ScratchAsync();
        var (me, other) = (await app.SignInAsync("other-1"), await app.SignInAsync("other-1", member: 2));
        Session[] senders = [me, await app.SignInAsync("other-1", member: 0), await app.SignInAsync("other-1", Seed.Guest)];
        var bytes = new byte[Megabytes * 1024 * 1024];
        new Random(1).NextBytes(bytes);
        await app.RestartAsync();
        await PostAsync(me, bytes[..1000]);
        await PostAsync(other, null);

        var (before, waits, added) = (app.PeakMegabytes, new List<double>(), 0.0);
        for (var round = 0; round < Rounds; round++)
        {
            var uploads = Task.WhenAll(Enumerable.Range(0, AtOnce).Select(n => PostAsync(senders[n % senders.Length], bytes)));
            while (!uploads.IsCompleted)
            {
                waits.Add(await PostAsync(other, null));
                await Task.Delay(100);
            }

            await uploads;
            added = round == 0 ? app.PeakMegabytes - before : added;
        }

        suite.Report(
            $"{AtOnce} uploads of {Megabytes} MB at once",
            $"{added:N0} MB more memory; a post meanwhile takes {waits.Median():N0} ms, and at worst {waits.Max():N0}",
            "under 100 MB",
            added < 100);

        await app.RestartAsync();
        using var request = new HttpRequestMessage(HttpMethod.Get, $"{me.Root}/comments/export?format=zip&status=all");
        request.Headers.Add("Cookie", me.Cookie);
        var watch = Stopwatch.StartNew();
        using var response = await Target.Client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        await using var zip = await response.EnsureSuccessStatusCode().Content.ReadAsStreamAsync();
        var size = 0L;
        while (await zip.ReadAsync(bytes) is > 0 and var read)
        {
            size += read;
        }

        Shell.Require(size > (long)AtOnce * Rounds * bytes.Length, $"The bundle has only {size} bytes.");
        suite.Report(
            $"A bundle of {size / 1e9:N1} GB",
            $"{app.PeakMegabytes:N0} MB of memory, {watch.Elapsed.TotalSeconds:N0} s",
            "under 300 MB",
            app.PeakMegabytes < 300);
    }

    private static async Task<double> PostAsync(Session who, byte[]? file)
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent("record"), "commentableType" },
            { new StringContent($"{who.RecordId}"), "commentableId" },
            { new StringContent(Seed.Body), "body" },
            { new StringContent(who.Token), "__RequestVerificationToken" },
        };
        if (file is not null)
        {
            form.Add(new ByteArrayContent(file), "files", "noise.bin");
        }

        using var request = new HttpRequestMessage(HttpMethod.Post, $"{who.Root}/comments") { Content = form };
        request.Headers.Add("Cookie", who.Cookie);
        var watch = Stopwatch.StartNew();
        using var response = await Target.Client.SendAsync(request);
        Shell.Require((int)response.StatusCode == 302, $"A post was answered {response.StatusCode}.");
        return watch.Elapsed.TotalMilliseconds;
    }
}
