using Comments.Tests.Desk;
using static Comments.Tests.Desk.DeskApp;

namespace Comments.Tests.Hosts;

public class KeyTests
{
    [Theory]
    [InlineData("asset")]
    [InlineData("ticket")]
    [InlineData("article")]
    public async Task An_item_with_any_kind_of_key_is_discussed_followed_exported_and_hidden_like_any_other(string type)
    {
        await using var app = await new DeskApp().StartAsync();
        var (key, secret) = (await AddAsync(app, type, isSecret: false), await AddAsync(app, type, isSecret: true));
        await app.DoAsync((_, talk) => talk.PostAsync(Boss, type, secret, "Secret, @ann"));
        var (ann, boss, url) = (app.ClientOf(Ann), app.ClientOf(Boss), ItemsModel.UrlOf(type, key));

        var empty = await boss.PageAsync(url);
        await (await boss.SubmitAsync(
            empty, "#cm-post", action: empty.GetElementById("cm-follow")!.GetAttribute("formaction")))
            .PageAsync();
        var page = await (await ann.SubmitAsync(await ann.PageAsync(url), "#cm-new", "Does it work?")).PageAsync();

        Assert.Equal(["Does it work?"], page.Texts());
        Assert.Equal($"{key}", page.QuerySelector(".cm-thread")!.GetAttribute("data-id"));
        var (id, view) = (page.QuerySelector(".cm-card")!.Id!["comment-".Length..], page.QuerySelector(".cm-list")!);
        Assert.Equal(["Does it work?"], (await ann.PageAsync($"/comments/{id}")).Texts());
        Assert.Equal(["Does it work?"], (await ann.PageAsync("/comments")).Texts());
        Assert.Equal([$"{type} {key}"], (await ann.PageAsync("/comments")).Texts(".cm-on a"));
        Assert.Equal(["Does it work?"], (await boss.PageAsync("/inbox")).Texts(".cm-excerpt"));
        Assert.Empty((await ann.PageAsync("/inbox")).Texts(".cm-excerpt"));
        Assert.Contains("Does it work?", await ann.GetStringAsync($"/comments/export?{view.GetAttribute("data-view")}"));
        Assert.Contains("bob", await ann.GetStringAsync($"/comments/people?{view.GetAttribute("data-view")}"));
        var hidden = $"commentableType={type}&commentableId={Uri.EscapeDataString($"{secret}")}";
        Assert.Equal(HttpStatusCode.NotFound, (await ann.GetAsync($"/comments/export?{hidden}")).StatusCode);
        Assert.Null((await ann.PageAsync(ItemsModel.UrlOf(type, secret))).QuerySelector(".cm"));
        var thread = Assert.Single(await app.InAsync((_, talk) => talk.GetThreadsAsync(Ann, type, key)));
        Assert.Equal((type, key), (thread.Type, thread.ItemId));
        Assert.Equal(2, (await app.VerifiedTextsAsync()).Count);
    }

    [Fact]
    public async Task Lists_are_counted_by_their_own_keys_from_values_or_from_a_query()
    {
        await using var app = await new DeskApp().StartAsync();
        var asset = (int)await AddAsync(app, "asset", isSecret: false);
        var (ticket, secret) = ((Guid)await AddAsync(app, "ticket", false), (Guid)await AddAsync(app, "ticket", true));
        var article = (string)await AddAsync(app, "article", isSecret: false);
        (string, object)[] items = [("asset", asset), ("ticket", ticket), ("ticket", secret), ("article", article)];
        foreach (var (type, key) in items)
        {
            await app.DoAsync((_, talk) => talk.PostAsync(Boss, type, key, "Hello"));
        }

        await app.DoAsync(async (db, talk) =>
        {
            Assert.Equal([ticket], (await talk.SummarizeAsync("ticket", [ticket, secret, Guid.NewGuid()])).Keys);
            Assert.Equal([ticket], (await talk.SummarizeAsync("ticket", db.Tickets.Select(row => row.Id))).Keys);
            Assert.Equal([article], (await talk.SummarizeAsync("article", [article, "other"])).Keys);
            Assert.Equal([asset], (await talk.SummarizeAsync("asset", db.Assets.Select(row => row.Id))).Keys);
            Assert.Equal([asset], (await talk.SummarizeAsync("asset", [asset, long.MaxValue])).Keys);
            Assert.Equal([asset], (await talk.SummarizeAsync("asset", db.Assets.Select(row => (long)row.Id))).Keys);
        });
    }

    [Fact]
    public async Task Related_items_may_have_another_kind_of_key()
    {
        await using var app = await new DeskApp().StartAsync();
        var asset = await app.AddAsync(new Asset());
        var ticket = await app.AddAsync(new Ticket { AssetId = asset.Id });
        var secret = await app.AddAsync(new Ticket { AssetId = asset.Id, IsSecret = true });
        await app.AddAsync(new Article { Id = "faq", TicketId = ticket.Id });
        await app.DoAsync(async (_, talk) =>
        {
            await talk.PostAsync(Boss, "asset", asset.Id, "On the asset");
            await talk.PostAsync(Boss, "ticket", ticket.Id, "On the ticket");
            await talk.PostAsync(Boss, "ticket", secret.Id, "On a secret ticket");
            await talk.PostAsync(Boss, "article", "faq", "On the article");
        });

        async Task<List<string>> MergedAsync(string type, object key) =>
            (await app.ClientOf(Ann).PageAsync($"/items/{type}/{key}?related=true&sort=oldest")).Texts();
        Assert.Equal(["On the asset", "On the ticket"], await MergedAsync("asset", asset.Id));
        Assert.Equal(["On the ticket", "On the article"], await MergedAsync("ticket", ticket.Id));
        Assert.Equal(["On the asset", "On the article"], await MergedAsync("article", "faq"));
    }

    [Fact]
    public async Task A_string_key_is_one_item_or_two_as_the_hosts_own_column_sees_it()
    {
        await using var app = await new DeskApp().StartAsync();
        await app.AddAsync(new Article { Id = "Faq" });
        await app.DoAsync((_, talk) => talk.PostAsync(Ann, "article", "Faq", "Hello"));

        var page = await app.ClientOf(Ann).PageAsync("/items/article/FAQ");

        // On SQLite the desk's column ignores case.
        Assert.Equal(IsOnPostgres ? [] : ["Hello"], page.Texts());
    }

    [Theory]
    [InlineData("asset", "2147483648")]
    [InlineData("asset", "")]
    [InlineData("ticket", "7")]
    [InlineData("article", "%00")]
    [InlineData("nothing", "1")]
    public async Task An_address_with_something_that_is_no_key_finds_nothing(string type, string key)
    {
        await using var app = await new DeskApp().StartAsync();

        var answer = await app.ClientOf(Ann).GetAsync($"/comments/people?commentableType={type}&commentableId={key}");

        Assert.Equal(HttpStatusCode.NotFound, answer.StatusCode);
    }

    [Theory]
    [InlineData("UPDATE comment_keys SET text_key = 'other'")]
    [InlineData("DELETE FROM comment_keys")]
    public async Task Moving_a_discussion_to_another_item_behind_the_modules_back_is_found_and_shows_it_nowhere(
        string sql)
    {
        await using var app = await new DeskApp().StartAsync();
        await app.AddAsync(new Article { Id = "abc" });
        await app.AddAsync(new Article { Id = "other" });
        await app.DoAsync((_, talk) => talk.PostAsync(Ann, "article", "abc", "Approved"));
        // SHA-256 of "abc" begins ba7816bf8f01cfea.
        Assert.Contains($",{0x3a7816bf8f01cfea},", await app.ClientOf(Boss).GetStringAsync("/comments/log/export"));

        await app.DoAsync((db, _) => db.Database.ExecuteSqlRawAsync(sql));

        Assert.Equal(
            "Entry 1 fails: the key of its item is missing or is another item’s.",
            (await app.InAsync((_, talk) => talk.VerifyLogAsync())).Problem);
        Assert.Empty((await app.ClientOf(Ann).PageAsync("/items/article/other")).Texts());
    }

    [SkippableTheory]
    [InlineData("text_key = lower(CAST(guid_key AS text)), guid_key = NULL", false)]
    [InlineData("guid_key = lower(guid_key)", true)]
    [InlineData("guid_key = 'nonsense'", true)]
    public async Task A_key_that_is_respelled_so_that_lists_miss_it_is_found(string change, bool onlySqlite)
    {
        Skip.If(onlySqlite && IsOnPostgres, "Only SQLite can hold such a value.");
        await using var app = await new DeskApp().StartAsync();
        var ticket = await app.AddAsync(new Ticket { Id = new("abcdef00-0000-0000-0000-000000000001") });
        await app.DoAsync((_, talk) => talk.PostAsync(Ann, "ticket", ticket.Id, "Approved"));

        await app.DoAsync((db, _) => db.Database.ExecuteSqlRawAsync(string.Concat("UPDATE comment_keys SET ", change)));

        Assert.Contains("key", (await app.InAsync((_, talk) => talk.VerifyLogAsync())).Problem);
    }

    private static async Task<object> AddAsync(DeskApp app, string type, bool isSecret) => type switch
    {
        "asset" => (await app.AddAsync(new Asset { IsSecret = isSecret })).Id,
        "ticket" => (await app.AddAsync(new Ticket { IsSecret = isSecret })).Id,
        _ => (await app.AddAsync(new Article { Id = $"a/b c&d=\"é😀%_{isSecret}", IsSecret = isSecret })).Id,
    };
}
