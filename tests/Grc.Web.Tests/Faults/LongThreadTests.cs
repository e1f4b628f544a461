using System.IO.Compression;
using Comments;
using Grc.Web.Records;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Faults;

public class LongThreadTests : ProcessTest
{
    private const int Replies = 2000;

    [Fact]
    public async Task Four_readers_get_every_page_and_export_of_2000_longest_replies_from_a_512_MB_heap()
    {
        await using var app = new Installation { Variables = { ["DOTNET_GCHeapHardLimit"] = "0x20000000" } };
        await app.StartAsync();
        var (record, admin) = (await app.OpenRecordAsync(), await app.NumberAsync(
            "SELECT id FROM members WHERE tenant_id = 'acme' AND handle = 'admin'"));
        await app.InScopeAsync("acme", services => services.GetRequiredService<Discussions>().ImportAsync(
            new("acme", $"{admin}", IsModerator: true), RecordComments.Key, record,
            Enumerable.Range(0, Replies + 1).Select(n => new ImportedComment(
                $"{n}", $"{admin}", DateTimeOffset.UnixEpoch, $"Long {n} ".PadRight(65_534, 'x') + "§")
            {
                ReplyTo = n == 0 ? null : "0",
            })));
        var readers = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => app.SignInAsync("admin")));
        const string Export = $"{Installation.Root}/comments/export?status=all";

        foreach (var page in await Task.WhenAll(
            readers.Select(who => who.Client.GetStringAsync($"{Installation.Root}/records/{record}?tab=comments"))))
        {
            Assert.Equal(Replies + 1, page.Replace(" cm-folded", "").AsSpan().Count("cm-body\">Long "));
            Assert.InRange(page.Length, 1, 6_000_000);
        }

        string[] exports =
            [Export, $"{Export}&asOf=2999-01-01", $"{Export}&format=xlsx", $"{Installation.Root}/comments/log/export"];
        var ends = await Task.WhenAll(readers.Zip(exports, CountEndsAsync));

        Assert.All(ends, count => Assert.Equal(Replies + 1, count));
        Assert.Contains(
            "choose a workbook or CSV",
            await (await readers[0].GetAsync($"{Export}&format=print")).TextAsync(HttpStatusCode.BadRequest));
        Assert.Contains("The log is intact", (await readers[0].PageAsync($"{Installation.Root}/comments/log/verify?head=")).Text("main"));
        Assert.DoesNotContain("fail:", app.Output);
    }

    // Each text ends in a sign that nothing else has.
    private static async Task<int> CountEndsAsync(Person who, string url)
    {
        await using var download = await who.Client.GetStreamAsync(url);
        await using var zip = url.EndsWith("xlsx", StringComparison.Ordinal)
            ? await ZipArchive.CreateAsync(download, ZipArchiveMode.Read, true, null)
            : null;
        using var reader = new StreamReader(zip?.GetEntry("xl/worksheets/sheet1.xml")!.Open() ?? download);
        var (buffer, count) = (new char[65_536], 0);
        while (await reader.ReadAsync(buffer) is > 0 and var read)
        {
            count += buffer.AsSpan(0, read).Count('§');
        }

        return count;
    }
}
