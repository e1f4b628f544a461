using System.Security.Cryptography;
using Comments.Files;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Files;

public class AttachTests(SharedApp app) : IClassFixture<SharedApp>
{
    private const int Megabyte = 1024 * 1024;

    private static readonly (string, byte[]) Small = ("a.txt", Uploads.Noise(10));

    [Theory]
    [InlineData(1, "1 byte")]
    [InlineData(Megabyte, "1 MB")]
    [InlineData((5 * Megabyte / 2) + 1, "2.5 MB")]
    public async Task A_file_comes_back_whole_and_in_ranges_and_its_card_shows_name_size_and_checksum(int size, string shown)
    {
        var (talk, bytes) = (await Talk.OnNewRecordAsync(app), Uploads.Noise(size));
        var thread = await talk.PostAsync(talk.Team.Admin);

        var id = Talk.IdIn(
            await talk.Team.Analyst.UploadAsync($"{talk.Comments}/{thread}/replies", [Small, ("b.bin", bytes)]));
        await talk.EditAsync(talk.Team.Analyst, id, "Edited");

        var file = (await talk.CardAsync(talk.Team.Colleague, id)).QuerySelectorAll(".cm-files li")[1];
        Assert.Equal(["b.bin", shown], file.QuerySelectorAll("bdi, span").Select(part => part.TextContent));
        Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(bytes)), Assert.Single(file.QuerySelectorAll("[popover] code")).TextContent);
        var url = file.QuerySelector("a")!.GetAttribute("href");
        Assert.Equal(bytes, await talk.Team.Colleague.Client.GetByteArrayAsync(url));
        using var rest = new HttpRequestMessage(HttpMethod.Get, url) { Headers = { Range = new(size / 3, null) } };
        Assert.Equal(
            bytes[(size / 3)..], await (await talk.Team.Colleague.Client.SendAsync(rest)).Content.ReadAsByteArrayAsync());
        Assert.DoesNotContain("file:", (await talk.Team.Admin.PageAsync($"{talk.Comments}/{id}/history")).Text("main"));
        Assert.Null((await talk.Team.VerifyAsync()).Problem);
    }

    [Theory]
    [InlineData("page.html", "page.html")]
    [InlineData("../a", "_a")]
    [InlineData(@"C:\x\y.txt", "C__x_y.txt")]
    [InlineData("CON", "_CON")]
    [InlineData("nul.tar.gz", "_nul.tar.gz")]
    [InlineData("...", "_")]
    [InlineData("<b>\"a\";x=1.svg", "_b__a_;x=1.svg")]
    [InlineData("監査 résumé 👩🏽.pdf", "監査 résumé 👩🏽.pdf")]
    public async Task A_name_is_shown_as_typed_and_saved_safely_and_no_file_runs_as_the_app(string name, string saved)
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var id = await talk.AttachAsync(talk.Team.Analyst, (name, "<svg onload='alert(1)'/>"u8.ToArray()));

        var (card, download) =
            (await talk.CardAsync(talk.Team.Admin, id), await talk.Team.Admin.GetAsync($"{talk.Comments}/{id}/files/1"));

        Assert.Equal((name, null), (card.Text(".cm-files a"), card.QuerySelector("img")));
        var (disposition, type) = (download.Content.Headers.ContentDisposition!, download.Content.Headers.ContentType!);
        Assert.Equal(
            ("attachment", saved, "application/octet-stream"),
            (disposition.DispositionType, disposition.FileNameStar, $"{type}"));
        Assert.Equal(["nosniff"], download.Headers.GetValues("X-Content-Type-Options"));
        Assert.Equal(["sandbox; default-src 'none'"], download.Headers.GetValues("Content-Security-Policy"));
        Assert.True(download.Headers.CacheControl!.NoStore);
    }

    [Fact]
    public async Task A_picture_has_a_preview_which_no_browser_may_keep()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var (reader, id) = (talk.Team.Colleague, await talk.AttachAsync(talk.Team.Analyst, ("gpj\u202E.txt", Uploads.Png)));
        var card = await talk.CardAsync(reader, id);
        var url = card.QuerySelector("img")!.GetAttribute("src")!;
        var first = await reader.GetAsync(url);
        async Task<HttpStatusCode> AgainAsync()
        {
            using var request =
                new HttpRequestMessage(HttpMethod.Get, url) { Headers = { IfNoneMatch = { first.Headers.ETag! } } };
            return (await reader.Client.SendAsync(request)).StatusCode;
        }

        Assert.Equal(("gpj.txt", "image/png"), (card.Text(".cm-files a"), $"{first.Content.Headers.ContentType}"));
        Assert.True(first.Headers.CacheControl!.NoStore);
        Assert.Equal(HttpStatusCode.NotModified, await AgainAsync());
        await talk.Team.RestrictRecordAsync(talk.Id);
        Assert.Equal(HttpStatusCode.NotFound, await AgainAsync());
    }

    [Theory]
    [InlineData(3, 10, 413, "up to 2 files")]
    [InlineData(1, (2 * Megabyte) + 1, 413, "“a.bin” is larger than the limit of 2 MB")]
    [InlineData(2, 2 * Megabyte, 413, "do not fit in the 3 MB")]
    [InlineData(1, 0, 400, "“a.bin” is empty")]
    public async Task Past_a_limit_the_text_comes_back_and_nothing_is_kept(int count, int size, int status, string message)
    {
        await using var limited = Limited();
        var talk = await Talk.OnNewRecordAsync(limited);

        var response = await talk.TryAttachAsync(
            talk.Team.Analyst, [.. Enumerable.Repeat(("a.bin", Uploads.Noise(size)), count)], ("body", "An hour's work"));

        var page = await response.HtmlAsync();
        Assert.Equal((status, "An hour's work"), ((int)response.StatusCode, page.Field("body")));
        Assert.Contains(message, page.Text(".cm-error"));
        Assert.Equal((0, 0, 0),
            ((await talk.StoredAsync()).Count, await CountAsync<StoredFile>(talk), await CountAsync<FilePart>(talk)));
    }

    [Fact]
    public async Task A_resend_doubles_nothing_even_with_no_room_left_and_other_files_under_its_key_are_refused()
    {
        await using var limited = Limited();
        var talk = await Talk.OnNewRecordAsync(limited);
        (string, byte[])[] files = [("a.bin", Uploads.Noise(2 * Megabyte))];

        var first = await talk.TryAttachAsync(talk.Team.Analyst, files, ("key", "k"));
        var again = await talk.TryAttachAsync(talk.Team.Analyst, files, ("key", "k"));
        var other = await talk.TryAttachAsync(talk.Team.Analyst, [Small], ("key", "k"));

        Assert.Equal((Talk.IdIn(first), HttpStatusCode.Conflict), (Talk.IdIn(again), other.StatusCode));
        Assert.Equal(2, await CountAsync<FilePart>(talk));
        var neighbour = await Talk.OnNewRecordAsync(limited);
        await neighbour.AttachAsync(neighbour.Team.Analyst, files);
    }

    [Fact]
    public async Task Copies_that_arrive_together_and_a_reply_to_a_closed_thread_leave_no_bytes_behind()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        await talk.Team.Analyst.TokenAsync();

        var copies = await Task.WhenAll(
            Enumerable.Range(0, 4).Select(_ => talk.TryAttachAsync(talk.Team.Analyst, [Small], ("key", "k"))));
        var id = Assert.Single(copies.Select(Talk.IdIn).Distinct());
        await talk.DoAsync(talk.Team.Admin, id, "close");
        var late = await talk.Team.Analyst.UploadAsync($"{talk.Comments}/{id}/replies", [Small]);

        Assert.Equal(HttpStatusCode.Conflict, late.StatusCode);
        Assert.StartsWith("Choose your files again", (await late.HtmlAsync()).Text(".cm-attach"));
        Assert.Equal((1, 1), (await CountAsync<StoredFile>(talk), await CountAsync<FilePart>(talk)));
    }

    [Fact]
    public async Task The_sweep_removes_what_a_dead_process_left_and_nothing_that_is_claimed_or_under_way()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        app.Clock.Advance(TimeSpan.FromHours(-2));
        await talk.AttachAsync(talk.Team.Analyst, Small);
        app.Clock.Reset();
        foreach (var age in new[] { 61, 59 })
        {
            var file = new StoredFile
            {
                TenantId = talk.Team.Slug,
                Place = 1,
                Size = age,
                StoredAt = DateTime.UtcNow.AddMinutes(-age)
            };
            await talk.Team.SaveAsync(file);
            await talk.Team.SaveAsync(new FilePart { TenantId = file.TenantId, FileId = file.Id, Number = 0, Bytes = [1] });
        }

        await using var scope = app.Services.CreateAsyncScope();
        await scope.ServiceProvider.GetRequiredService<DiscardFiles>().RunAsync(default);

        Assert.Equal(
            [10, 59], await talk.Team.InDbAsync(db => db.Set<StoredFile>().Select(file => file.Size).Order().ToListAsync()));
        Assert.Equal(2, await CountAsync<FilePart>(talk));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public async Task A_form_with_a_field_for_files_hands_the_text_back_after_a_sign_out(int files)
    {
        var talk = await Talk.OnNewRecordAsync(app);

        var response = await talk.TryAttachAsync(app.SignedOut(), [.. Enumerable.Repeat(Small, files)], ("body", "Kept"));

        Assert.Equal(
            (HttpStatusCode.Unauthorized, "Kept"), (response.StatusCode, (await response.HtmlAsync()).Text("textarea")));
    }

    [Fact]
    public async Task An_edit_takes_no_files()
    {
        var talk = await Talk.OnNewRecordAsync(app);
        var id = await talk.PostAsync(talk.Team.Analyst);

        var response = await talk.Team.Analyst.UploadAsync($"{talk.Comments}/{id}/edit", [Small], ("version", 1));

        Assert.Contains("Only a new comment or reply", await response.TextAsync(HttpStatusCode.BadRequest));
    }

    [Fact]
    public async Task Names_are_searched_and_an_item_lists_its_files_with_those_of_the_requirements_that_one_sees()
    {
        var (record, a1, b) = await Talk.OnLinkedRecordAsync(app);
        var (admin, reader) = (record.Team.Admin, record.Team.Analyst);
        var own = await record.AttachAsync(admin, ("Résumé Q3.pdf", [1]));
        await record.EditAsync(admin, own, "Edited");
        await a1.AttachAsync(admin, ("hidden.pdf", [2]));
        await b.DoAsync(admin, await b.AttachAsync(admin, ("closed.pdf", [3])), "close");
        await record.Team.RestrictRequirementAsync(a1.Id);

        var found = await reader.PageAsync(record.Url("q=resume"));
        var listed = await reader.PageAsync(found.QuerySelector(".cm-foot a.cm-link")!.GetAttribute("href")!);

        Assert.Equal(["Résumé Q3.pdf"], found.Texts("mark"));
        Assert.Empty(await record.ThreadsAsync(reader, "q=octet"));
        Assert.Equal(["closed.pdf", "Résumé Q3.pdf"], listed.Texts(".cm-files a"));
        Assert.Equal(3, (await admin.PageAsync($"{record.Comments}/files")).Texts(".cm-files a").Count);
        Assert.Contains("Résumé Q3.pdf", (await reader.PageAsync(record.Url(tab: "activity"))).Texts(".cm-excerpt"));
    }

    private static GrcApp Limited() => new()
    {
        Settings =
        {
            ["Comments:Files:MaxCount"] = "2",
            ["Comments:Files:MaxMegabytes"] = "2",
            ["Comments:Files:QuotaMegabytes"] = "3",
        },
    };

    private static Task<int> CountAsync<TRow>(Talk talk)
        where TRow : class => talk.Team.InDbAsync(db => db.Set<TRow>().CountAsync());
}
