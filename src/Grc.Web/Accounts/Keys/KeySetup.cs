using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;

namespace Grc.Web.Accounts.Keys;

internal static class KeySetup
{
    public static void AddSharedKeys(this IServiceCollection services)
    {
        // The default name is the program's folder, which differs between instances and between releases.
        services.AddDataProtection().SetApplicationName("Grc.Web");
        services.AddOptions<KeyManagementOptions>()
            .Configure<IServiceScopeFactory>((keys, scopes) => keys.XmlRepository = new KeyStore(scopes));
        // It warns that a new key is stored unencrypted. That is by design: instances share nothing but the database.
        services.AddLogging(logging => logging.AddFilter(typeof(XmlKeyManager).FullName, LogLevel.Error));
    }

    /// <summary>The first use makes the first key. Instances that start together would each make their own.</summary>
    public static void MakeFirstKey(IServiceProvider services) => services.GetDataProtector(nameof(KeySetup)).Protect([]);
}
