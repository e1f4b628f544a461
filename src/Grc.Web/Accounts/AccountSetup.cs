using Grc.Web.Accounts.Authenticator;
using Grc.Web.Accounts.Issued;
using Grc.Web.Accounts.Keys;
using Grc.Web.Accounts.Passwords;
using Grc.Web.Accounts.SignIns;
using Grc.Web.Accounts.SingleSignOn;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Identity;

namespace Grc.Web.Accounts;

/// <summary>Identity, its cookie, and the services around signing in.</summary>
internal static class AccountSetup
{
    public const int FailuresBeforeLockout = 5;
    public const int LockoutMinutes = 15;

    // Below Warning these write whole addresses or an action's arguments, which hold one-time tokens and passwords.
    private static readonly string[] LogsThatShowSecrets =
    [
        "Microsoft.AspNetCore.Hosting.Diagnostics",
        "Microsoft.AspNetCore.Mvc",
        "Microsoft.AspNetCore.Authentication.OpenIdConnect",
    ];

    public static void AddAccounts(this IServiceCollection services, IConfiguration configuration)
    {
        services.AddAuthentication(IdentityConstants.ApplicationScheme).AddIdentityCookies();
        services.AddIdentityCore<Account>(ConfigureIdentity)
            .AddUserStore<AccountStore>()
            .AddUserManager<AccountManager>()
            .AddSignInManager<AccountSignIn>()
            .AddUserConfirmation<DemoAccountConfirmation>()
            .AddTokenProvider<ResetTokenProvider>(TokenOptions.DefaultProvider)
            .AddTokenProvider<SingleUseCodes>(TokenOptions.DefaultAuthenticatorProvider);
        services.ConfigureApplicationCookie(cookie =>
        {
            cookie.LoginPath = "/account/login";
            cookie.ExpireTimeSpan = SignIn.Lifetime;
        });
        services.Configure<CookieAuthenticationOptions>(IdentityConstants.TwoFactorUserIdScheme, TwoFactorCookie.Configure);
        services.AddScoped<IssuedTokens>();
        services.RecordIssuedCookies(IdentityConstants.TwoFactorUserIdScheme);
        services.RecordIssuedCookies(IdentityConstants.ExternalScheme);
        services.AddLogging(logging =>
            Array.ForEach(LogsThatShowSecrets, name => logging.AddFilter(name, LogLevel.Warning)));

        services.AddSharedKeys();
        services.AddAttemptLimit();
        services.AddSingleSignOn(configuration);
        services.AddSingleton<PublicAddress>();
        services.AddSingleton<AccountMail>();
        services.AddSingleton<ForgottenPasswords>();
        services.AddHostedService(provider => provider.GetRequiredService<ForgottenPasswords>());
        services.AddScoped<PasswordReset>();
    }

    private static void RecordIssuedCookies(this IServiceCollection services, string scheme) =>
        services.AddOptions<CookieAuthenticationOptions>(scheme).PostConfigure<IServiceScopeFactory>((cookie, scopes) =>
            cookie.TicketDataFormat =
                new IssuedTokenFormat<AuthenticationTicket>(cookie.TicketDataFormat, cookie.ExpireTimeSpan, scopes));

    private static void AddAttemptLimit(this IServiceCollection services)
    {
        services.AddOptions<SignInSettings>().BindConfiguration("SignIn")
            .Validate(settings => settings.AttemptsPerMinute > 0, "SignIn:AttemptsPerMinute must be 1 or more.")
            .ValidateOnStart();
        services.AddRateLimiter(limits => limits.AddPolicy<string, AttemptLimit>(AttemptLimit.Policy));
    }

    private static void ConfigureIdentity(IdentityOptions identity)
    {
        identity.User.AllowedUserNameCharacters = "";
        identity.SignIn.RequireConfirmedAccount = true;
        identity.Lockout.MaxFailedAccessAttempts = FailuresBeforeLockout;
        identity.Lockout.DefaultLockoutTimeSpan = TimeSpan.FromMinutes(LockoutMinutes);
        identity.Password = new PasswordOptions
        {
            RequiredLength = NewPassword.MinLength,
            RequireDigit = false,
            RequireLowercase = false,
            RequireUppercase = false,
            RequireNonAlphanumeric = false,
        };
    }
}
