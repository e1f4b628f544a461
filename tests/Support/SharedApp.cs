namespace Grc.Web.Testing;

/// <summary>The class fixture of most tests: an app with the usual settings, in which each test makes its own tenant.</summary>
public sealed class SharedApp() : GrcApp(SharedHosts.Rent(() => new AppHost()))
{
    private protected override ValueTask ReleaseAsync() => SharedHosts.ReturnAsync(Host);
}
