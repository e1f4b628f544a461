namespace Grc.Web.BrowserTests.Discussion;

public class DropTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableFact]
    public async Task A_dropped_folder_is_named_as_one_and_a_file_that_misses_the_box_is_not_opened()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();
        var root = Directory.CreateTempSubdirectory();
        var (folder, file) = (root.CreateSubdirectory("Evidence").FullName, Path.Combine(root.FullName, "note.txt"));
        await File.WriteAllTextAsync(file, "kept");
        await page.NewBox().FillAsync("Here it is");
        await page.EvaluateAsync("addEventListener('dragover', (event) => { window.isHandled = event.defaultPrevented; })");

        await DropAsync(page, page.Locator("h1"), file);
        await page.WaitForFunctionAsync("() => window.isHandled === true");
        await DropAsync(page, page.NewBox(), folder, file);

        await Expect(page.Error()).ToHaveTextAsync("“Evidence” is a folder. Attach the files in it, or zip it first.");
        await page.Button("Post").ClickAsync();
        await Expect(page.Locator(".cm-files a")).ToHaveTextAsync(["note.txt"]);
        Assert.Single(page.Context.Pages);
        root.Delete(recursive: true);
    }

    // As the operating system does it. A script cannot put a folder into an event.
    private static async Task DropAsync(IPage page, ILocator target, params string[] files)
    {
        await target.ScrollIntoViewIfNeededAsync();
        var (box, browser) = ((await target.BoundingBoxAsync())!, await page.Context.NewCDPSessionAsync(page));
        foreach (var type in new[] { "dragEnter", "dragOver", "drop" })
        {
            await browser.SendAsync("Input.dispatchDragEvent", new()
            {
                ["type"] = type,
                ["x"] = box.X + 10,
                ["y"] = box.Y + 10,
                ["data"] = new { items = Array.Empty<object>(), files, dragOperationsMask = 1 },
            });
        }
    }
}
