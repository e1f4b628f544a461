using System.Text;

namespace Grc.Web.BrowserTests;

public class ImportTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_admin_mends_a_guess_previews_and_imports(bool script)
    {
        var team = await App.NewTeamAsync();
        var page = await OpenAsync(team.Admin, $"{team.Root}/imports/new", new() { JavaScriptEnabled = script });
        Task CheckAsync() => script ? AssertAccessibleAsync(page) : Task.CompletedTask;
        await CheckAsync();

        await UploadAsync(page, "Family;Id;Ours;Title\nDoors;1;D-1;Lock up\nDoors;1;D-2;Count the keys");
        await Press(page, "Preview");
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Row 3, column B");
        await CheckAsync();
        await page.GetByLabel("Id", new() { Exact = true }).SelectOptionAsync("C");
        await Press(page, "Preview");
        await Expect(page.GetByText("Count the keys")).ToBeVisibleAsync();
        await CheckAsync();
        await page.GetByLabel("Library name").FillAsync("Office rules");
        await Press(page, "Import");

        await Expect(page.GetByText("Imported Office rules: 3 requirements.")).ToBeVisibleAsync();
        Assert.Equal(["D", "D-1", "D-2"], await team.InDbAsync(
            db => db.Requirements.OrderBy(row => row.Position).Select(row => row.CustomId).ToListAsync()));
    }

    [SkippableFact]
    public async Task A_new_edition_shows_its_changes_its_warning_and_its_progress()
    {
        var team = await App.NewTeamAsync();
        var old = await team.AddLibraryAsync("A", "A.1", "B");
        await team.RestrictRequirementAsync(old["A"].Id);
        var page = await OpenAsync(team.Admin, $"{team.Root}/imports/new?library={old["A"].LibraryId}");
        await UploadAsync(page, "Id,Parent,Title\nA,,Site\nC,,Keys\nA.1,C,Doors");
        await Press(page, "Preview");
        await Expect(page.Locator("#changed")).ToContainTextAsync("moved from A to C");
        await AssertAccessibleAsync(page);
        var progress = new TaskCompletionSource<string>();
        await page.ExposeFunctionAsync("told", (string text) => progress.TrySetResult(text));
        await page.Locator("progress").EvaluateAsync(
            "bar => new MutationObserver(() => told(bar.nextElementSibling.textContent))"
                + ".observe(bar, { attributeFilter: ['value'] })");

        await page.GetByLabel("Let them move out from under the restriction").CheckAsync();
        await Press(page, "Import");

        await Expect(page.GetByText("1 added, 2 changed, 1 withdrawn")).ToBeVisibleAsync();
        Assert.Equal("Saving 4 of 4…", await progress.Task.WaitAsync(TimeSpan.FromSeconds(30)));
    }

    private static async Task UploadAsync(IPage page, string csv)
    {
        await page.GetByLabel("File", new() { Exact = true })
            .SetInputFilesAsync(
                new FilePayload { Name = "rules.csv", MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(csv) });
        await Press(page, "Upload");
    }

    private static Task Press(IPage page, string button) =>
        page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();
}
