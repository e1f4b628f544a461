using Comments;
using Comments.Files;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Grc.Web.Tests.Files;

public class QuotaTests(SharedApp app) : IClassFixture<SharedApp>
{
    private long Quota =>
        app.Services.GetRequiredService<IOptions<CommentOptions>>().Value.Files.QuotaMegabytes * AttachmentOptions.Megabyte;

    [Fact]
    public async Task What_a_killed_process_left_does_not_count_against_its_retry()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        await talk.Team.SaveAsync(FileOf(talk, Quota, commentId: null));

        var id = await talk.AttachAsync(talk.Team.Analyst, ("a.bin", [1, 2, 3]));

        Assert.Equal([1, 2, 3], await talk.Team.Admin.Client.GetByteArrayAsync($"{talk.Comments}/{id}/files/1"));
    }

    [Fact]
    public async Task Of_uploads_that_race_for_the_last_room_exactly_one_gets_it()
    {
        const int Size = 3 * FilePart.Size;
        var talk = await Talk.OnNewRecordAsync(app);
        await talk.Team.SaveAsync(FileOf(talk, Quota - Size, await talk.PostAsync(talk.Team.Analyst)));

        var answers = await Task.WhenAll(
            Enumerable.Range(0, 4).Select(_ => talk.TryAttachAsync(talk.Team.Analyst, [("a.bin", new byte[Size])])));

        Assert.Equal([302, 413, 413, 413], answers.Select(answer => (int)answer.StatusCode).Order());
        Assert.Equal(2, (await talk.StoredAsync()).Count);
        Assert.Equal(Quota, await talk.Team.InDbAsync(db => db.Set<StoredFile>().SumAsync(file => file.Size)));
    }

    private static StoredFile FileOf(Talk talk, long size, long? commentId) =>
        new() { TenantId = talk.Team.Slug, CommentId = commentId, Place = 1, Size = size, StoredAt = DateTime.UtcNow };
}
