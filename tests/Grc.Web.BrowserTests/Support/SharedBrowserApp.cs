namespace Grc.Web.BrowserTests;

/// <summary>A <see cref="SharedApp"/> that a browser can reach.</summary>
public sealed class SharedBrowserApp() : BrowserApp(SharedHosts.Rent(NewHost))
{
    private protected override ValueTask ReleaseAsync() => SharedHosts.ReturnAsync(Host);
}
