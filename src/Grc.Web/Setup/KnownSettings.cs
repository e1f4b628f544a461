using Comments;
using Grc.Web.Accounts;
using Grc.Web.Accounts.Keys;
using Grc.Web.Accounts.SingleSignOn;
using Grc.Web.Commands;
using Grc.Web.Hosting;
using Grc.Web.Operations;

namespace Grc.Web.Setup;

/// <summary>The app's settings. A new property of an options class is known by itself, and a new class needs a line.</summary>
internal static class KnownSettings
{
    public static SettingNames Names { get; } = new(
    [
        .. SettingNames.Of<AppSettings>(),
        .. SettingNames.Of<CommentOptions>("Comments"),
        .. SettingNames.Of<RequestSettings>("Requests"),
        .. SettingNames.Of<SecretSettings>("Secrets"),
        .. SettingNames.Of<SignInSettings>("SignIn"),
        .. SettingNames.Of<SingleSignOnSettings>(SingleSignOnSettings.Section),
        // These have no class.
        "Database:Provider", "ConnectionStrings:Default", Proxies.Setting,
        // The framework's, so that a slip in one of them is recognised too.
        WebHostDefaults.ServerUrlsKey, "Logging:LogLevel:Default", "Logging:Console:FormatterName",
    ]);
}
