using Comments;
using Grc.Web.Accounts.Passwords;
using Grc.Web.Accounts.SignIns;
using Grc.Web.Members.Invitations;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Identity;

namespace Grc.Web.Members;

internal static class MemberSetup
{
    public static void AddMembers(this IServiceCollection services)
    {
        services.AddSingleton<SignInQuery>();
        // Afterwards, because Identity's own set-up replaces the cookie's events, and the module's decides when it is
        // renewed.
        services.PostConfigure<CookieAuthenticationOptions>(
            IdentityConstants.ApplicationScheme,
            cookie =>
            {
                cookie.Events.OnValidatePrincipal = SignInCheck.RunAsync;
                SignInCookie.Configure(cookie);
            });
        services.AddCommentable<MemberComments>();
        services.AddScoped<ChangeMember>();
        services.AddScoped<IPasswordResetListener, PasswordResetListener>();
        services.AddScoped<AccountLog>();
        services.AddScoped<Invite>();
        services.AddScoped<Join>();
        services.AddScoped<RenameAccount>();
    }
}
