namespace Grc.Web.Tests.Evidence;

public class EmptyHeadTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task A_head_of_zeros_is_said_to_prove_nothing()
    {
        var (talk, zeros) = (await Talk.OnNewRecordAsync(app), new string('0', 64));
        await talk.PostAsync(talk.Team.Admin);

        var verdict = (await talk.Team.Admin.PageAsync($"{talk.Comments}/log/verify?head={zeros}")).Text(".cm-verdict");
        var command = await app.RunAsync("verify", "--tenant", talk.Team.Slug, "--head", zeros);

        Assert.All([verdict, command.Output], said => Assert.Contains("proves nothing", said));
        Assert.All([verdict, command.Output], said => Assert.DoesNotContain("is entry", said));
    }
}
