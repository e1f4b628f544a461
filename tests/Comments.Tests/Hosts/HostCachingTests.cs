using Comments.Tests.Desk;

namespace Comments.Tests.Hosts;

public class HostCachingTests
{
    [Fact]
    public async Task A_readers_panel_and_a_refusal_may_not_be_stored_in_a_host_that_says_nothing_of_caching()
    {
        await using var app = await new DeskApp().StartAsync();
        var (project, reader) = (await app.AddAsync(new Project()), app.ClientOf(DeskHost.UserOf("north", "reader")));

        var page = await reader.GetAsync($"/items/project/{project.Id}");
        var refusal = await app.ClientOf(CommentUser.Anonymous("north"), follows: false).GetAsync("/inbox");

        Assert.True(page.Headers.CacheControl?.NoStore);
        Assert.True(refusal.Headers.CacheControl?.NoStore);
    }
}
