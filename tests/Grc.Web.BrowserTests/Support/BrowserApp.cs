namespace Grc.Web.BrowserTests;

/// <summary>The app on a free loopback port.</summary>
public class BrowserApp : GrcApp
{
    public BrowserApp()
        : base(NewHost())
    {
    }

    private protected BrowserApp(AppHost host)
        : base(host)
    {
    }

    public string Address
    {
        get
        {
            Host.StartServer();
            return Host.ClientOptions.BaseAddress.ToString().TrimEnd('/');
        }
    }

    internal override HttpClient NewClient() =>
        new(new HttpClientHandler { AllowAutoRedirect = false }) { BaseAddress = new(Address) };

    private protected static AppHost NewHost()
    {
        var host = new AppHost();
        host.UseKestrel(0);
        return host;
    }
}
