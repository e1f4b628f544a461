using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using Grc.Web.Import.Wizard;

namespace Grc.Web.Tests.Import;

public class WizardTests(SharedApp app) : IClassFixture<SharedApp>
{
    private const string Csv = "Ref,Name,Ours\nA,Site,X\nA.2,Doors,Y\nA.10,Keys,Z";

    [Fact]
    public async Task An_admin_uploads_checks_the_columns_previews_and_imports()
    {
        var team = await app.NewTeamAsync();
        var address = await team.StartAsync(Csv);

        var columns = await team.Admin.PageAsync($"{address}/columns");
        var preview = await team.Admin.PageAsync($"{address}/preview");
        Assert.Equal(
            ("A", "B", "none"), (columns.Field("idColumn"), columns.Field("titleColumn"), columns.Field("parentColumn")));
        Assert.Equal("3 1 2 0", preview.Text(".import-counts dd"));
        Assert.Equal("", await team.StoredAsync());
        var response = await team.Admin.ConfirmAsync(preview, ("name", "Office rules"));

        var library = await team.InDbAsync(db => db.Libraries.SingleAsync());
        Assert.Equal(($"{team.Root}/libraries/{library.Id}", "Office rules"), (response.Location(), library.Name));
        Assert.Equal("A -A.2 -A.10", await team.StoredAsync());
        Assert.Empty((await team.InDbAsync(db => db.Set<PendingImport>().SingleAsync())).Content);
    }

    [Fact]
    public async Task The_chosen_columns_are_the_ones_imported()
    {
        var team = await app.NewTeamAsync();
        var address = await team.StartAsync(Csv);

        await team.Admin.ConfirmAsync(await team.Admin.PageAsync($"{address}/preview?idColumn=C&groupId=A&groupName=B"));

        Assert.Equal("A -X A.2 -Y A.10 -Z", await team.StoredAsync());
    }

    [Fact]
    public async Task Each_further_column_of_text_has_a_list_of_its_own_and_all_are_imported()
    {
        var team = await app.NewTeamAsync();
        var address = await team.StartAsync(
            "Id,Rule (must),Rule (should),Rule (may)\nA,Lock the door at night.,Bolt the door as well.,Hire a guard for the door.");

        var columns = await team.Admin.PageAsync($"{address}/columns?titleColumn=none");
        var more = columns.QuerySelectorAll("[name=moreTextColumn]").Select(list => ((IHtmlSelectElement)list).Value).ToList();
        Assert.Equal(["C", "D", "none"], more);
        await team.Admin.ConfirmAsync(await team.Admin.PageAsync(
            $"{address}/preview?titleColumn=none&descriptionColumn=B{string.Concat(more.Select(one => $"&moreTextColumn={one}"))}"));

        Assert.Equal(
            "Lock the door at night.\n\nRule (should):\nBolt the door as well.\n\nRule (may):\nHire a guard for the door.",
            (await team.InDbAsync(db => db.Requirements.SingleAsync())).Description);
    }

    [Fact]
    public async Task Choosing_another_sheet_guesses_its_columns_afresh_before_any_preview()
    {
        var team = await app.NewTeamAsync();
        var content = Samples.Workbook(book =>
        {
            book.AddRows("First", ["Id", "Title"], ["A", "a"]);
            book.AddRows("New", ["Title", "Id"], ["b", "A"]);
        });
        var address = (await team.Admin.UploadAsync(team, content, "rules.xlsx")).Location();
        var first = await team.Admin.PageAsync(address);

        var second = await team.Admin.PageAsync(
            $"{address.Replace("columns", "preview")}?seen={first.Field("seen")}&sheet=New&idColumn=A");

        static string? Chosen(IDocument page) => page.QuerySelector("[name=sheet][checked]")!.GetAttribute("value");
        Assert.Contains("Several sheets look like requirements", first.Text(".import-doubts"));
        Assert.Equal(("First", "A"), (Chosen(first), first.Field("idColumn")));
        Assert.Equal(("New", "B"), (Chosen(second), second.Field("idColumn")));
    }

    [Fact]
    public async Task A_doubt_about_the_text_is_shown_at_both_steps_and_must_be_answered()
    {
        var team = await app.NewTeamAsync();
        var address = await team.StartAsync("Id,Text\n1,See above.\n2,See above.\n3,See above.\n4,See above.");
        var columns = await team.Admin.PageAsync($"{address}/columns");
        var preview = await team.Admin.PageAsync($"{address}/preview?descriptionColumn=B");

        var unanswered = await team.Admin.ConfirmAsync(preview);

        Assert.All([columns, preview], page => Assert.Contains("the same text as another", page.Text(".import-doubts")));
        Assert.Equal((HttpStatusCode.UnprocessableEntity, ""), (unanswered.StatusCode, await team.StoredAsync()));
        await team.Admin.ConfirmAsync(preview, ("textIsRight", true));
        Assert.Equal("1 2 3 4", await team.StoredAsync());
    }

    [Fact]
    public async Task A_repeated_id_in_row_212_imports_nothing_and_keeps_the_choices()
    {
        var team = await app.NewTeamAsync();
        var address = await team.StartAsync(
            "Id,Title,Ours\n" + string.Concat(Enumerable.Range(2, 210).Select(row => $"R{row},a,b\n")) + "R7,a,b");

        var response = await team.Admin.PostAsync($"{address}?titleColumn=C", ("name", "Rules"));

        var page = await response.HtmlAsync();
        Assert.Equal(HttpStatusCode.UnprocessableEntity, response.StatusCode);
        Assert.Contains("Row 212, column A (\"Id\"): the id \"R7\" is already used in row 7.", page.Text("[role=alert]"));
        Assert.Equal("C", page.Field("titleColumn"));
        Assert.False(await team.InDbAsync(db => db.Libraries.AnyAsync()));
    }

    [Fact]
    public async Task A_catalog_goes_straight_to_its_preview_and_a_profile_is_not_kept()
    {
        var team = await app.NewTeamAsync();

        var refused = await team.Admin.UploadAsync(team, [.. """{"profile": {}}"""u8], "low.json");
        Assert.Contains("resolved catalog", (await refused.HtmlAsync()).Text("[role=alert]"));
        Assert.False(await team.InDbAsync(db => db.Set<PendingImport>().AnyAsync()));
        var accepted = await team.Admin.UploadAsync(
            team, [.. """{"catalog": {"controls": [{"id": "c1", "title": "<b>Locks"}]}}"""u8], "a.json");

        Assert.Equal("c1 <b>Locks", (await team.Admin.PageAsync(accepted.Location())).Text(".import-tree"));
    }

    [Fact]
    public async Task An_upload_past_the_limit_is_told_the_limit()
    {
        var team = await app.NewTeamAsync();

        var response = await team.Admin.UploadAsync(team, new byte[UploadLimitAttribute.Bytes], "large.csv");

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
        Assert.Contains("50 MB", (await response.HtmlAsync()).Text("main"));
        Assert.False(await team.InDbAsync(db => db.Set<PendingImport>().AnyAsync()));
    }

    [Fact]
    public async Task Pressing_import_several_times_at_once_makes_one_library()
    {
        var team = await app.NewTeamAsync();
        var preview = await team.Admin.PageAsync($"{await team.StartAsync(Csv)}/preview");

        var responses =
            await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => team.Admin.ConfirmAsync(preview))));

        Assert.Single(responses.Select(response => response.Location()).Distinct());
        Assert.Equal("A -A.2 -A.10", await team.StoredAsync());
    }

    [Fact]
    public async Task Cancelling_too_late_leads_to_the_library()
    {
        var team = await app.NewTeamAsync();
        var address = await team.StartAsync(Csv);
        var imported = await team.Admin.ConfirmAsync(await team.Admin.PageAsync($"{address}/preview"));

        var cancelled = await team.Admin.PostAsync($"{address}/cancel");

        Assert.Equal(imported.Location(), cancelled.Location());
        Assert.Equal("A -A.2 -A.10", await team.StoredAsync());
    }

    [Fact]
    public async Task A_long_import_tells_its_progress()
    {
        var team = await app.NewTeamAsync();
        var address = await team.StartAsync("Id\n" + string.Join('\n', Enumerable.Range(1, 1200)));
        var preview = await team.Admin.PageAsync($"{address}/preview");
        team.Admin.Client.DefaultRequestHeaders.Add("Accept", "text/event-stream");

        var response = await team.Admin.ConfirmAsync(preview);

        Assert.Equal("data: 1000/1200\n\ndata: 1200/1200\n\n", await response.Content.ReadAsStringAsync());
        Assert.Equal(1200, await team.InDbAsync(db => db.Requirements.CountAsync()));
    }

    [Fact]
    public async Task Analysts_and_other_tenants_can_take_no_step()
    {
        var (team, other) = (await app.NewTeamAsync(), await app.NewTeamAsync());
        var library = (await other.AddLibraryAsync("Z"))["Z"].LibraryId;
        var address = await team.StartAsync(Csv);
        var preview = await team.Admin.PageAsync($"{address}/preview");
        var asOther = address.Replace(team.Root, other.Root);

        Assert.All(
            [
                await team.Analyst.GetAsync($"{team.Root}/imports/new"), await team.Analyst.UploadAsync(
                    team, [65], "a.csv"),
                await team.Analyst.GetAsync($"{address}/columns"), await team.Analyst.GetAsync($"{address}/preview"),
                await team.Analyst.ConfirmAsync(preview), await team.Analyst.PostAsync($"{address}/cancel"),
            ],
            response => Assert.Equal(HttpStatusCode.Forbidden, response.StatusCode));
        Assert.All(
            [
                await other.Admin.GetAsync($"{asOther}/preview"), await other.Admin.PostAsync(asOther, ("name", "Taken")),
                await other.Admin.PostAsync($"{asOther}/cancel"), await team.Admin.UploadAsync(
                    team, [65], "a.csv", library),
            ],
            response => Assert.Equal(HttpStatusCode.NotFound, response.StatusCode));
        Assert.Equal(("", "Z"), (await team.StoredAsync(), await other.StoredAsync()));
        Assert.Equal(1, await team.InDbAsync(db => db.Set<PendingImport>().CountAsync()));
    }

    [Fact]
    public async Task Cancelled_and_day_old_uploads_are_deleted()
    {
        var team = await app.NewTeamAsync();
        await team.SaveAsync(
            new PendingImport
            {
                FileName = "old.csv",
                Content = [65],
                LibraryId = null,
                UploadedAt = DateTime.UtcNow.AddHours(-25)
            });

        await team.Admin.PostAsync($"{await team.StartAsync(Csv)}/cancel");

        Assert.False(await team.InDbAsync(db => db.Set<PendingImport>().AnyAsync()));
    }
}
