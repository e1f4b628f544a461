namespace Grc.Web.BrowserTests;

/// <summary>The machine's Chromium, started once for all tests.</summary>
internal static class Chromium
{
    private static readonly string? Executable =
        Needs.Program("CHROMIUM", "chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome.exe");

    private static readonly string[] Disabled =
    [
        // Each window would start processes for its address bar and a spare, which cost more than most tests' pages.
        "WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "SpareRendererForSitePerProcess",
        // What Playwright disables itself, since this list takes the place of its own.
        "AimEnabled", "AvoidCorsURLLoaderRestartOnRedirect", "AvoidUnnecessaryBeforeUnloadCheckSync",
        "DestroyProfileOnBrowserClose", "HttpsFirstBalancedModeAutoEnable", "HttpsUpgrades", "LensOverlay",
        "MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints", "PaintHolding", "PreconnectToSearch",
        "SkipListAccountsWithoutGaiaCookies", "TcpPortRandomizationWin", "ThirdPartyStoragePartitioning",
    ];

    private static readonly Lazy<Task<IBrowser>> Shared = new(async () =>
        await (await Microsoft.Playwright.Playwright.CreateAsync()).Chromium.LaunchAsync(
            new() { ExecutablePath = Executable, Args = [$"--disable-features={string.Join(',', Disabled)}"] }));

    public static Task<IBrowser> BrowserAsync()
    {
        Needs.Installed(File.Exists(Executable), "Install Chromium or Chrome, or set CHROMIUM to its path.");
        SetDefaultExpectTimeout(20_000);
        return Shared.Value;
    }
}
