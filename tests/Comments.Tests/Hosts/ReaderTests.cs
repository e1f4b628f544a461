using Comments.Tests.Desk;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using static Comments.Tests.Desk.DeskApp;

namespace Comments.Tests.Hosts;

public class ReaderTests
{
    private static readonly CommentUser Reader = DeskHost.UserOf("north", "reader");
    private static readonly CommentUser Nobody = CommentUser.Anonymous("north");

    [Fact]
    public async Task Somebody_who_only_reads_can_follow_and_export_and_is_refused_every_change_with_their_text_kept()
    {
        await using var app = await new DeskApp().StartAsync();
        var project = await app.AddAsync(new Project());
        var id = await app.InAsync(
            (_, talk) => talk.PostAsync(Reader with { IsReadOnly = false }, "project", project.Id, "Mine"));
        var client = app.ClientOf(Reader);

        var page = await client.PageAsync($"/items/project/{project.Id}");

        Assert.Equal(["Mine"], page.Texts());
        Assert.Empty(page.QuerySelectorAll("textarea, [data-action=reply], [data-action=edit], [data-action=close]"));
        foreach (var action in new[] { $"/comments/{id}/replies", $"/comments/{id}/edit", $"/comments/{id}/close" })
        {
            var refused = await client.SubmitAsync(page, "#cm-post", "Typed", action);
            Assert.Equal(HttpStatusCode.Forbidden, refused.StatusCode);
            Assert.Matches("(?s)Typed</textarea>.*but not write in it", await refused.Content.ReadAsStringAsync());
        }

        var refusal = await Assert.ThrowsAsync<CommentRefusedException>(
            () => app.DoAsync((_, talk) => talk.PostAsync(Reader, "project", project.Id, "From code")));
        Assert.Equal(403, refusal.StatusCode);
        var muted = await (await client.SubmitAsync(page, "#cm-post", action: $"/comments/{id}/mute")).PageAsync();
        Assert.Equal(["muted"], muted.Texts(".cm-tag"));
        Assert.Contains("Mine", await client.GetStringAsync("/comments/export"));
        Assert.Equal(["Mine"], await app.VerifiedTextsAsync());
    }

    [Fact]
    public async Task A_rule_that_keeps_readers_out_also_keeps_them_from_being_mentioned()
    {
        await using var app = await new DeskApp().StartAsync();
        var draft = await app.AddAsync(new Article { Id = "draft" });
        var client = app.ClientOf(Ann);

        var page =
            await client.SubmitAsync(await client.PageAsync($"/items/article/{draft.Id}"), "#cm-new", "@reader @bob");

        Assert.StartsWith("Not notified: @reader.", Assert.Single((await page.PageAsync()).Texts(".cm-notice")));
    }

    [Fact]
    public async Task An_anonymous_reader_sees_what_the_rule_gives_and_is_sent_to_sign_in_for_every_other_route()
    {
        await using var app = await new DeskApp().StartAsync();
        var (open, secret) = (await app.AddAsync(new Ticket()), await app.AddAsync(new Ticket { IsSecret = true }));
        var id = await app.InAsync((_, talk) => talk.PostAsync(Boss, "ticket", open.Id, "Public"));
        var hidden = await app.InAsync((_, talk) => talk.PostAsync(Boss, "ticket", secret.Id, "Secret"));
        var client = app.ClientOf(Nobody);

        var page = await client.PageAsync($"/comments/{id}");

        Assert.Equal(["Public"], page.Texts());
        Assert.Empty(page.QuerySelectorAll("textarea, form[method=post], [formaction], .cm-inbox-link, #cm-export"));
        Assert.Equal(["Public"], (await client.PageAsync("/comments")).Texts());
        foreach (var unseen in new[] { hidden, hidden + 1 })
        {
            var answer = await app.ClientOf(Nobody, follows: false).GetAsync($"/comments/{unseen}");
            Assert.EndsWith($"/Login?ReturnUrl=%2Fcomments%2F{unseen}", $"{answer.Headers.Location}");
        }

        var signIn = page.QuerySelector("a[href*=sign-in]")!.GetAttribute("href")!;
        Assert.Equal(["Public"], (await app.ClientOf(Ann).PageAsync(signIn)).Texts());

        List<string> admitted = [];
        foreach (var endpoint in app.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>())
        {
            if (endpoint.RoutePattern.RawText is ['c' or 'i', ..] route
                && !route.StartsWith("items", StringComparison.Ordinal))
            {
                var method = endpoint.Metadata.GetRequiredMetadata<HttpMethodMetadata>().HttpMethods.Single();
                var answer = await app.ClientOf(Nobody, follows: false).SendAsync(
                    new(new(method), route.Replace("{id:long}", $"{id}")));
                var isAsked = answer.StatusCode == HttpStatusCode.Unauthorized
                    || answer.Headers.Location?.ToString().Contains("/Login") == true;
                admitted.AddRange(isAsked ? [] : [$"{method} {route}"]);
            }
        }

        Assert.Equal(
            [
                "GET comments", "GET comments/{id:long}", "GET comments/{id:long}/files/{place:int}",
                "GET comments/{id:long}/text",
                "GET comments/files", "GET comments/related", "GET comments/updates",
            ],
            admitted.Order());
    }

    [Theory]
    [InlineData("bob")]
    [InlineData("nobody")]
    public async Task Somebody_who_only_reads_is_refused_alike_whomever_they_name(string assignee)
    {
        await using var app = await new DeskApp().StartAsync();
        var project = await app.AddAsync(new Project());
        var id = await app.InAsync((_, talk) => talk.PostAsync(Ann, "project", project.Id, "First"));

        var refusal = await Assert.ThrowsAsync<CommentRefusedException>(() => app.DoAsync(
            (_, talk) => talk.ReplyDraftAsync(Ann with { IsReadOnly = true }, id, new("No") { Assignee = assignee })));

        Assert.Equal(403, refusal.StatusCode);
    }
}
