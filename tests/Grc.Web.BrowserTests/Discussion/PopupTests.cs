namespace Grc.Web.BrowserTests.Discussion;

public class PopupTests(SharedBrowserApp app) : BrowserTest(app)
{
    [SkippableFact]
    public async Task The_checkbox_brings_the_requirements_threads_whose_button_opens_its_summary_until_escape()
    {
        var (page, popup, requirement) = await OpenPopupAsync(new());

        await Expect(popup.Locator(".breadcrumb")).ToContainTextAsync("Title of A");
        await Expect(popup).ToContainTextAsync("Description of A.1.");
        await Expect(popup.GetByRole(AriaRole.Link, new() { Name = "Title of A.1" }))
            .ToHaveAttributeAsync("href", $"{requirement.Team.Root}/requirements/{requirement.Id}");
        var (button, header) = ((await page.Button("[A.1]").BoundingBoxAsync())!, (await page.Locator(
            ".cm-card header").BoundingBoxAsync())!);
        Assert.Equal(header.X + header.Width, button.X + button.Width, 1.0);
        await AssertAccessibleAsync(page);

        await page.Keyboard.PressAsync("Escape");

        await Expect(popup).ToBeHiddenAsync();
        await Expect(page.Button("[A.1]")).ToBeFocusedAsync();
        await page.AssertNotReloadedAsync();
    }

    [SkippableFact]
    public async Task It_drags_and_resizes_by_mouse_and_by_keyboard_and_stays_on_screen()
    {
        var (page, popup, _) = await OpenPopupAsync(new());
        async Task DragAsync(float x, float y, float byX, float byY)
        {
            await page.Mouse.MoveAsync(x, y);
            await page.Mouse.DownAsync();
            await page.Mouse.MoveAsync(x + byX, y + byY, new() { Steps = 3 });
            await page.Mouse.UpAsync();
        }

        var (x, y, width, height) = await BoxAsync(popup);
        await DragAsync(x + 150, y + 15, -200, -100);
        Assert.Equal((x - 200, y - 100, width, height), await BoxAsync(popup));
        await DragAsync(x - 200 + width - 8, y - 100 + height - 8, 60, 40);
        Assert.Equal((x - 200, y - 100, width + 60, height + 40), await BoxAsync(popup));

        await popup.GetByLabel("Move").PressAsync("ArrowLeft");
        await popup.GetByLabel("Resize").PressAsync("ArrowUp");
        Assert.Equal((x - 224, y - 100, width + 60, height + 16), await BoxAsync(popup));

        await DragAsync(x, y - 85, 5000, 5000);
        await Expect(popup).ToBeInViewportAsync(new() { Ratio = 1 });
        await page.SetViewportSizeAsync(360, 300);
        await Expect(popup).ToBeInViewportAsync(new() { Ratio = 1 });
    }

    [SkippableFact]
    public async Task It_drags_and_resizes_by_touch()
    {
        var (page, popup, _) = await OpenPopupAsync(new() { HasTouch = true });
        var browser = await page.Context.NewCDPSessionAsync(page);
        async Task SwipeAsync(float x, float y, float by)
        {
            foreach (var (type, part) in new[] { ("touchStart", 0f), ("touchMove", 0.5f), ("touchMove", 1f), ("touchEnd", 1f) })
            {
                object[] points = type == "touchEnd" ? [] : [new { x = x + (by * part), y = y + (by * part) }];
                await browser.SendAsync("Input.dispatchTouchEvent", new() { ["type"] = type, ["touchPoints"] = points });
            }
        }

        var (x, y, width, height) = await BoxAsync(popup);
        await SwipeAsync(x + 150, y + 15, -100);
        await SwipeAsync(x - 100 + width - 8, y - 100 + height - 8, 60);

        await Expect(popup).ToHaveCSSAsync("width", $"{width + 60}px");
        Assert.Equal((x - 100, y - 100, width + 60, height + 60), await BoxAsync(popup));
    }

    private static async Task<(float, float, float, float)> BoxAsync(ILocator popup) =>
        await popup.BoundingBoxAsync() is { } box
            ? (MathF.Round(box.X), MathF.Round(box.Y), box.Width, box.Height)
            : default;

    private async Task<(IPage, ILocator, Talk)> OpenPopupAsync(BrowserNewContextOptions options)
    {
        var (record, requirement, _) = await Talk.OnLinkedRecordAsync(App);
        await requirement.PostAsync(record.Team.Admin);
        var page = await OpenAsync(record.Team.Analyst, record.Url(), options).ReadyAsync();
        await page.GetByLabel("Show all comments from requirements").CheckAsync();
        await page.Button("[A.1]").ClickAsync();
        var popup = page.GetByRole(AriaRole.Dialog);
        await Expect(popup.Locator(".breadcrumb")).ToBeVisibleAsync();
        return (page, popup, requirement);
    }
}
