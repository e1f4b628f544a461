using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using AngleSharp.Html.Parser;
using Comments.Files;
using Grc.Web.Tests.Evidence;

namespace Grc.Web.Tests.Files;

public class FileEvidenceTests(SharedApp app) : IClassFixture<SharedApp>
{
    private const string TheOtherPart = "(SELECT bytes FROM comment_file_parts WHERE OURS AND number = 1)";

    [Theory]
    [InlineData($"UPDATE comment_file_parts SET bytes = {TheOtherPart} WHERE OURS AND number = 0", "the bytes of file 1")]
    [InlineData("UPDATE comment_file_parts SET number = 7 WHERE OURS AND number = 1", "the bytes of file 1")]
    [InlineData("DELETE FROM comment_file_parts WHERE OURS AND number = 1", "the stored files")]
    [InlineData("UPDATE comment_files SET comment_id = NULL WHERE OURS", "the stored files")]
    [InlineData("UPDATE comment_files SET place = 2 WHERE OURS", "the stored files")]
    [InlineData("UPDATE comments SET files = NULL WHERE OURS", "the list of files")]
    [InlineData("UPDATE comments SET files = replace(files, 'a.bin', 'b.bin') WHERE OURS", "the list of files")]
    [InlineData("UPDATE comment_versions SET body = replace(body, 'a.bin', 'b.bin') WHERE OURS", "its digest")]
    [InlineData("UPDATE comment_versions SET body = '' WHERE OURS AND version = 0", "its digest")]
    public async Task A_change_to_a_file_in_the_database_fails_the_entry_that_logged_it(string sql, string found)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        await talk.AttachAsync(talk.Team.Analyst, ("a.bin", Uploads.Noise(2 * FilePart.Size)));

        await talk.Team.InDbAsync(
            db => db.Database.ExecuteSqlRawAsync(sql.Replace("OURS", $"tenant_id = '{talk.Team.Slug}'")));

        var entry = (await talk.LogAsync()).Single(one => one.Event == "comment_attached");
        Assert.StartsWith($"Entry {entry.Sequence} fails: {found}", (await talk.Team.VerifyAsync()).Problem);
    }

    [Fact]
    public async Task The_log_states_each_file_and_a_redaction_takes_its_bytes_name_and_checksum_from_everywhere()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (admin, sum) = (talk.Team.Admin, Convert.ToHexStringLower(SHA256.HashData(Uploads.Png)));
        var id = await talk.AttachAsync(admin, ("pin 4711.png", Uploads.Png));
        var kept = await talk.AttachAsync(admin, ("kept.txt", [1]));
        var logged = (await admin.CsvAsync($"{talk.Comments}/log/export?event=comment_attached"))[0];
        Assert.Equal(($"file: {sum} {Uploads.Png.Length} image/png pin 4711.png", ""), (logged["Text"], logged["Version"]));
        Assert.StartsWith(
            "pin 4711.png (", (await admin.CsvAsync($"{talk.Comments}/export?q=4711&asOf=2999-01-01"))[0]["Files"]);

        await talk.Team.RedactAsync(id);

        foreach (var path in new[] { "", "/files", "/log", "/log/export", "/export",
            "/export?asOf=2999-01-01&format=print" })
        {
            Assert.DoesNotMatch($"pin 4711|{sum}", await admin.Client.GetStringAsync(talk.Comments + path));
        }

        Assert.Empty(await talk.ThreadsAsync(admin, "q=4711"));
        Assert.Equal(HttpStatusCode.NotFound, (await admin.GetAsync($"{talk.Comments}/{id}/files/1")).StatusCode);
        Assert.Equal([1], await admin.Client.GetByteArrayAsync($"{talk.Comments}/{kept}/files/1"));
        Assert.Equal(1, await talk.Team.InDbAsync(db => db.Set<FilePart>().CountAsync()));
        Assert.Null((await talk.Team.VerifyAsync()).Problem);
    }

    [Fact]
    public async Task A_bundle_holds_what_one_sees_under_safe_distinct_names_with_working_links_and_true_checksums()
    {
        var (record, a1, b) = await Talk.OnLinkedRecordAsync(app);
        string[] names = ["../a", "CON", "same.txt", "same.txt", "SAME.txt", $"{new string('長', 300)}.pdf", "50% #1?.txt"];
        (string, byte[] Bytes)[] files = [.. names.Select((name, at) => (name, Uploads.Noise(1 + (at * 300_000))))];
        await record.AttachAsync(record.Team.Admin, files[..5]);
        await b.AttachAsync(record.Team.Admin, files[5..]);
        await a1.AttachAsync(record.Team.Admin, ("hidden.txt", [1]));
        await record.Team.RestrictRequirementAsync(a1.Id);

        var url = $"{record.Comments}/export?format=zip&{record.Scope}&related=true&sort=oldest";
        using var zip = new ZipArchive(new MemoryStream(await record.Team.Analyst.Client.GetByteArrayAsync(url)));

        var held = zip.Entries.ToDictionary(entry => entry.FullName, Read, StringComparer.OrdinalIgnoreCase);
        string Text(string path) => Encoding.UTF8.GetString(held[path]);
        Assert.Equal(
            held.Where(one => one.Key != "SHA256SUMS")
                .Select(one => $"{Convert.ToHexStringLower(SHA256.HashData(one.Value))}  {one.Key}"),
            Text("SHA256SUMS").TrimEnd('\n').Split('\n'));
        var report = new HtmlParser().ParseDocument(Text("report.html"));
        Assert.Equal(names, report.Texts(".cm-files a"));
        Assert.Equal(
            files.Select(file => file.Bytes),
            report.QuerySelectorAll(".cm-files a").Select(link => held[Uri.UnescapeDataString(link.GetAttribute("href")!)]));
        Assert.Empty(report.QuerySelectorAll("script, link"));
        Assert.Equal(4 + files.Length, held.Count);
        Assert.All(held.Keys, path => Assert.Matches(@"^(files/[^./][^/]{0,59}/)?\w[^/\\?]{0,110}$", path));
        Assert.Contains(Text("log-head.txt").Trim(), Text("comments.csv"));
        Assert.DoesNotContain("hidden", Text("comments.csv"));
    }

    private static byte[] Read(ZipArchiveEntry entry)
    {
        using var content = entry.Open();
        var bytes = new byte[entry.Length];
        content.ReadExactly(bytes);
        return bytes;
    }
}
