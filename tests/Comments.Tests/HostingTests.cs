using AngleSharp.Html.Parser;
using Comments.Tests.Shop;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Comments.Tests;

public class HostingTests(ShopApp shop) : IClassFixture<ShopApp>
{
    [Fact]
    public async Task A_host_with_no_mentions_mail_or_prefix_posts_and_reads_under_a_path_base()
    {
        var (id, client) = (await shop.AddProductAsync(), shop.NewClient());
        var form = new HtmlParser()
            .ParseDocument(await client.GetStringAsync($"/shop/products/{id}"))
            .QuerySelector("#cm-new")!;
        var fields = form.QuerySelectorAll("input")
            .ToDictionary(input => input.GetAttribute("name")!, input => input.GetAttribute("value")!);
        fields["body"] = "Is it red, @owner?";

        var posted = await client.PostAsync(form.GetAttribute("action"), new FormUrlEncodedContent(fields));

        Assert.StartsWith($"/shop/products/{id}?", posted.Headers.Location!.OriginalString);
        var page = new HtmlParser().ParseDocument(await client.GetStringAsync(posted.Headers.Location));
        Assert.Equal("Is it red, @owner?", page.QuerySelector(".cm-card .cm-body")!.InnerHtml);
        Assert.Null(page.QuerySelector(".cm-notice"));
        var script = await client.GetAsync(page.QuerySelector("script")!.GetAttribute("src"));
        Assert.Equal(
            ("text/javascript", TimeSpan.FromDays(365)),
            (script.Content.Headers.ContentType!.MediaType, script.Headers.CacheControl!.MaxAge));
        Assert.Contains(".cm-card", await client.GetStringAsync(page.QuerySelector("link")!.GetAttribute("href")));
        Assert.Contains("Nothing for you yet", await client.GetStringAsync("/shop/inbox"));
    }

    [Fact]
    public async Task The_component_draws_nothing_for_a_hidden_item_and_merges_only_visible_related_ones_once_each()
    {
        var (open, secret, client) = (await shop.AddProductAsync(), await shop.AddProductAsync(
            isSecret: true), shop.NewClient());
        await TalkAsync(talk => talk.PostAsync(ShopHost.Owner, "product", open, "Said once"));
        await TalkAsync(talk => talk.PostAsync(ShopHost.Owner, "product", secret, "Launching soon"));

        var merged = await client.GetStringAsync($"/products/{open}?related=true&size=all");

        Assert.Empty(await client.GetStringAsync($"/products/{secret}"));
        Assert.Equal(1, merged.AsSpan().Count("Said once"));
        Assert.DoesNotContain("Launching", merged);
    }

    [Fact]
    public async Task A_host_gets_counts_for_a_list_and_the_way_back_from_a_comment_within_the_access_rule()
    {
        long[] ids = [await shop.AddProductAsync(), await shop.AddProductAsync(), await shop.AddProductAsync(
            isSecret: true)];
        var (thread, hidden) = await TalkAsync(async talk =>
        {
            var closed = await talk.PostAsync(ShopHost.Guest, "product", ids[0], "One");
            await talk.EditAsync(ShopHost.Guest, closed, "One, edited", version: 1);
            await talk.CloseAsync(ShopHost.Owner, closed);
            await talk.ReplyAsync(
                ShopHost.Owner, await talk.PostAsync(ShopHost.Guest, "product", ids[0], "Two"), "Reply");
            return (closed, await talk.PostAsync(ShopHost.Owner, "product", ids[2], "Hidden"));
        });

        var (id, summary) = Assert.Single(await TalkAsync(talk => talk.SummarizeAsync("product", ids)));

        var latest = await shop.InScopeAsync(services => services.GetRequiredService<ShopDb>().Set<Core.Comment>()
            .Where(comment => comment.CommentableId == ids[0]).MaxAsync(comment => comment.CreatedAt));
        Assert.Equal((ids[0], new CommentSummary(1, 2, latest)), (id, summary));
        Assert.Equal(
            new CommentParent(ids[0], $"Product {ids[0]}", $"/products/{ids[0]}"),
            await TalkAsync(talk => talk.FindParentAsync(thread)));
        Assert.Null(await TalkAsync(talk => talk.FindParentAsync(hidden)));
        var refusal = await Assert.ThrowsAsync<CommentRefusedException>(() =>
            TalkAsync(talk => talk.ReplyAsync(ShopHost.Guest, hidden, "Let me in")));
        Assert.Equal(404, refusal.StatusCode);
    }

    [Fact]
    public async Task A_user_from_another_tenant_than_the_contexts_is_an_error()
    {
        var id = await shop.AddProductAsync();

        var failure = await Assert.ThrowsAsync<InvalidOperationException>(
            () => TalkAsync(talk => talk.PostAsync(new CommentUser("elsewhere", "guest"), "product", id, "Stray")));

        Assert.Contains("elsewhere", failure.Message);
        Assert.Empty(await TalkAsync(talk => talk.SummarizeAsync("product", [id])));
    }

    [Theory]
    [InlineData("--Comments:WritesPerMinute=0", "Comments:WritesPerMinute")]
    [InlineData("--Comments:PublicUrl=ftp://example.test", "Comments:PublicUrl")]
    [InlineData("--Comments:Mail:Host=127.0.0.1", "Comments:Mail:From")]
    [InlineData("--Comments:Mail:Security=maybe", "Comments:Mail:Security")]
    public async Task A_bad_setting_is_named(string setting, string name)
    {
        var failure = await Assert.ThrowsAsync<OptionsValidationException>(async () =>
        {
            await using var app = ShopApp.CreateBuilder("Data Source=:memory:", setting).Build();
            await app.StartAsync();
        });

        Assert.Contains(name, failure.Message);
    }

    private Task<T> TalkAsync<T>(Func<Discussions, Task<T>> work) =>
        shop.InScopeAsync(services => work(services.GetRequiredService<Discussions>()));
}
