namespace Grc.Web.BrowserTests.Discussion;

public class FileTests(SharedBrowserApp app) : BrowserTest(app)
{
    private static readonly FilePayload Shot = new() { Name = "shot.png", MimeType = "image/png", Buffer = Uploads.Png };

    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_file_is_attached_previewed_and_downloaded_with_or_without_script(bool script)
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url(), new() { JavaScriptEnabled = script });
        await page.LoadedAsync();
        var scan =
            new FilePayload { Name = "監査 \"Q3\".pdf", MimeType = "application/pdf", Buffer = Uploads.Noise(6_000_000) };

        await page.NewBox().FillAsync("Two\nlines");
        await page.Locator("#cm-new").GetByLabel("Attach files").SetInputFilesAsync([Shot, scan]);
        await page.Button("Post").ClickAsync();

        await Expect(page.Locator(".cm-files a")).ToHaveTextAsync([Shot.Name, scan.Name]);
        await Expect(page.Locator(".cm-files img")).ToHaveJSPropertyAsync("naturalWidth", 1);
        await Expect(page.Locator(".cm-chosen li")).ToHaveCountAsync(0);
        var download = await page.RunAndWaitForDownloadAsync(() => page.GetByText(scan.Name).ClickAsync());
        Assert.Equal(scan.Buffer, await File.ReadAllBytesAsync(await download.PathAsync()));
        Assert.Equal("Two\nlines", Assert.Single(await talk.StoredAsync()).Body);
    }

    [SkippableFact]
    public async Task A_file_that_was_saved_again_after_it_was_chosen_is_named_and_can_be_chosen_anew()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();
        var (folder, input) = (Directory.CreateTempSubdirectory(), page.Locator("#cm-new").GetByLabel("Attach files"));
        var (sheet, note) = (Path.Combine(folder.FullName, "sheet.csv"), Path.Combine(folder.FullName, "note.txt"));
        await File.WriteAllTextAsync(sheet, "first");
        await File.WriteAllTextAsync(note, "kept");
        File.SetLastWriteTimeUtc(sheet, DateTime.UtcNow.AddHours(-1));
        await page.NewBox().FillAsync("Both files");
        await input.SetInputFilesAsync([sheet, note]);
        await Expect(page.Locator(".cm-chosen li")).ToHaveCountAsync(2);

        await File.WriteAllTextAsync(sheet, "corrected");
        await page.Button("Post").ClickAsync();

        await Expect(page.Error()).ToHaveTextAsync("“sheet.csv” was changed or moved after you chose it. Choose it again.");
        await input.SetInputFilesAsync(sheet);
        await page.Button("Post").ClickAsync();
        await Expect(page.Locator(".cm-files a")).ToHaveTextAsync(["note.txt", "sheet.csv"]);
        Assert.Equal("Both files", Assert.Single(await talk.StoredAsync()).Body);
        folder.Delete(recursive: true);
    }

    [SkippableFact]
    public async Task Dropped_and_pasted_files_stay_with_their_reply_through_a_move_and_a_failure()
    {
        var talk = await Talk.OnNewRecordAsync(App);
        var ids = await talk.SeedThreadsAsync(2);
        var page = await OpenAsync(talk.Team.Analyst, talk.Url()).ReadyAsync();
        var chosen = page.Locator(".cm-card .cm-chosen bdi");
        await page.Card(ids[0]).Button("Reply").ClickAsync();
        await page.InlineBox().FillAsync("Here they are");

        await BringAsync(page, "drop", ("a.txt", 5), ("big.iso", 26 * 1024 * 1024), ("b.txt", 5));
        await Expect(page.Error()).ToHaveTextAsync("“big.iso” is larger than the limit of 25 MB.");
        await BringAsync(page, "paste", ("image.png", 5));
        await page.Button("Remove b.txt").ClickAsync();
        await AssertAccessibleAsync(page);
        await page.Card(ids[1]).Button("Reply").ClickAsync();
        await Expect(chosen).ToHaveCountAsync(0);
        await page.Card(ids[0]).Button("Reply").ClickAsync();

        var held = new TaskCompletionSource<IRoute>();
        await page.RouteAsync("**/replies", held.SetResult, new() { Times = 1 });
        await page.Button("Post").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Progressbar)).ToBeVisibleAsync();
        await (await held.Task).AbortAsync();
        await Expect(page.Error()).ToContainTextAsync("could not be reached");
        await Expect(chosen).ToHaveTextAsync(["a.txt", "image.png"]);
        await page.Button("Post").ClickAsync();

        await Expect(page.Locator(".cm-highlight .cm-files a")).ToHaveTextAsync(["a.txt", "image.png"]);
        await AssertAccessibleAsync(page);
        await PressAsync(page, "Attached files");
        await Expect(page.Locator(".cm-lines .cm-files a")).ToHaveCountAsync(2);
        await AssertAccessibleAsync(page);
    }

    private static async Task BringAsync(IPage page, string how, params (string Name, int Size)[] files) =>
        await page.InlineBox().EvaluateAsync(
        """
        (box, { how, files }) => {
          const data = new DataTransfer();
          for (const { name, size } of files) data.items.add(new File([new Uint8Array(size)], name));
          const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
          box.dispatchEvent(how === "drop" ? new DragEvent(how, init) : new ClipboardEvent(how, init));
        }
        """,
        new { how, files = files.Select(file => new { name = file.Name, size = file.Size }) });
}
