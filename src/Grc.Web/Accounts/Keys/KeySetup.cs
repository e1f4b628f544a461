using Grc.Web.Data;
using Grc.Web.Data.Sqlite;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.Extensions.Options;

namespace Grc.Web.Accounts.Keys;

internal static class KeySetup
{
    public static void AddSharedKeys(this IServiceCollection services)
    {
        // The default name is the program's folder, which differs between instances and between releases.
        services.AddDataProtection().SetApplicationName("Grc.Web");
        services.AddOptions<KeyManagementOptions>()
            .Configure<IServiceScopeFactory, SecretBox>(
                (keys, scopes, box) => keys.XmlRepository = new KeyStore(scopes, box));
        services.AddOptions<SecretSettings>().BindConfiguration("Secrets")
            .Validate(
                secrets => SecretSettings.IsKeyOrNone(secrets.Key) && SecretSettings.IsKeyOrNone(secrets.PreviousKey),
                "Secrets:Key and Secrets:PreviousKey must be 32 bytes in Base64. Make one with: openssl rand -base64 32")
            .ValidateOnStart();
        services.AddSingleton(NewSecretBox).AddScoped<PrepareSecrets>().AddScoped<HashRecoveryCodes>();
        // It warns that a new key is stored unencrypted. It cannot know that the store seals it.
        services.AddLogging(logging => logging.AddFilter(typeof(XmlKeyManager).FullName, LogLevel.Error));
    }

    public static async Task PrepareAsync(IServiceProvider root, CancellationToken cancellationToken)
    {
        await using var scope = root.CreateAsyncScope();
        await scope.ServiceProvider.GetRequiredService<PrepareSecrets>().RunAsync(cancellationToken);

        // The first use makes the first key. Instances that start together would each make their own.
        root.GetDataProtector(nameof(KeySetup)).Protect([]);
    }

    // Instances that share a database server share no disk, so only SQLite has a key file.
    private static SecretBox NewSecretBox(IServiceProvider root)
    {
        using var scope = root.CreateScope();
        var file = scope.ServiceProvider.GetRequiredService<GrcDb>() is SqliteDb sqlite ? new KeyFile(sqlite.FilePath) : null;
        return new(root.GetRequiredService<IOptions<SecretSettings>>().Value, file);
    }
}
