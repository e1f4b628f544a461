using Comments.Files;
using Grc.Web.Tests.Evidence;

namespace Grc.Web.Tests.Files;

public class DamagedFileTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Theory]
    [InlineData("DELETE FROM comment_file_parts WHERE OURS AND number = 1")]
    [InlineData("UPDATE comment_file_parts SET bytes = (SELECT bytes FROM comment_file_parts p WHERE p.file_id = comment_file_parts.file_id AND p.number = 0) WHERE OURS AND number = 1")]
    public async Task A_damaged_file_is_named_and_never_sent(string sql)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (team, admin) = (talk.Team, talk.Team.Admin);
        var id = await talk.AttachAsync(admin, ("review.bin", Uploads.Noise(2 * FilePart.Size)), ("kept.txt", "Whole"u8.ToArray()));
        await team.InDbAsync(db => db.Database.ExecuteSqlRawAsync(sql.Replace("OURS", $"tenant_id = '{team.Slug}'")));

        var bundle = Downloads.Unzip(await admin.Client.GetByteArrayAsync($"{talk.Comments}/export?format=zip"));
        var page = await admin.GetAsync($"{talk.Comments}/{id}/files/1");
        var answer = await (await team.ScriptAsync(admin)).GetAsync($"{team.Api()}/comments/{id}/files/1").JsonAsync(500);

        Assert.All([bundle["DAMAGED-FILES.txt"], bundle["SHA256SUMS"]], text => Assert.Contains($"/{id}-1 review.bin\n", text));
        Assert.Equal("Whole", Assert.Single(bundle, entry => entry.Key.StartsWith("files/", StringComparison.Ordinal)).Value);
        Assert.All(
            [await page.TextAsync(HttpStatusCode.InternalServerError), $"{answer["detail"]}"],
            text => Assert.Matches("review.bin.* is damaged", text));
    }
}
