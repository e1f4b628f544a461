namespace Grc.Web.BrowserTests;

internal static class Pictures
{
    /// <summary>Takes one of the manual's pictures, when PICTURES names their folder.</summary>
    public static async Task PictureAsync(this IPage page, string name)
    {
        if (Environment.GetEnvironmentVariable("PICTURES") is { Length: > 0 } folder)
        {
            await page.Mouse.MoveAsync(0, 0);
            await page.ScreenshotAsync(
                new() { Path = Path.Combine(folder, $"{name}.png"), Animations = ScreenshotAnimations.Disabled });
        }
    }
}
