using System.Security.Claims;
using Grc.Web.Data;
using Grc.Web.Hosting;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Identity;

namespace Grc.Web.Accounts.SignIns;

/// <summary>Keeps a <see cref="SignIn"/> in step with its cookie.</summary>
internal static class SignInCookie
{
    private const string SecretItem = "sign-in";

    private static readonly ClaimsIdentityOptions Claims = new();

    // In the order in which they must be tried, as each browser also names those that it descends from.
    private static readonly (string Token, string Name)[] Browsers =
    [
        ("Edg", "Edge"), ("OPR/", "Opera"), ("Firefox/", "Firefox"), ("FxiOS/", "Firefox"), ("Chrome/", "Chrome"),
        ("CriOS/", "Chrome"), ("Safari/", "Safari"),
    ];

    private static readonly (string Token, string Name)[] Systems =
    [
        ("Android", "Android"), ("iPhone", "iPhone"), ("iPad", "iPad"), ("Windows", "Windows"), ("Mac OS", "macOS"),
        ("CrOS", "ChromeOS"), ("Linux", "Linux"),
    ];

    public static string? IdFrom(AuthenticationProperties cookie) =>
        cookie.GetString(SecretItem) is { } secret ? Secrets.HashOf(secret)[..SignIn.IdLength] : null;

    public static void Configure(CookieAuthenticationOptions cookie)
    {
        var slide = cookie.Events.OnCheckSlidingExpiration;
        cookie.Events.OnSigningIn = StartAsync;
        cookie.Events.OnCheckSlidingExpiration = async context =>
        {
            await slide(context);
            Get<Visitor>(context.HttpContext).IsRenewingCookie = context.ShouldRenew;
        };
    }

    /// <summary>
    /// Middleware that stores a renewed cookie's expiry. It runs after the per-account limit, as a client can cause many.
    /// </summary>
    public static async Task NoteRenewalAsync(HttpContext http, RequestDelegate next)
    {
        if (Get<Visitor>(http) is { IsRenewingCookie: true, Account: { } account } visitor
            && Get<TimeProvider>(http).GetUtcNow().UtcDateTime + SignIn.Lifetime is var expiresAt
            && expiresAt - account.SignInExpiresAt > TimeSpan.FromMinutes(5))
        {
            await TryWriteAsync(http, Row(http, visitor.SignInId), row => row.ExecuteUpdateAsync(
                set => set.SetProperty(one => one.ExpiresAt, expiresAt)));
        }

        await next(http);
    }

    /// <summary>
    /// Ends the sign-in that a request came with, in every copy of its cookie. False if the database write failed.
    /// </summary>
    public static Task<bool> TryEndAsync(HttpContext http) =>
        TryWriteAsync(http, Row(http, Get<Visitor>(http).SignInId), row => row.ExecuteDeleteAsync());

    private static async Task StartAsync(CookieSigningInContext context)
    {
        var (http, now) = (context.HttpContext, Get<TimeProvider>(context.HttpContext).GetUtcNow().UtcDateTime);
        var (accountId, stamp) = (
            context.Principal!.FindFirstValue(Claims.UserIdClaimType)!,
            context.Principal!.FindFirstValue(Claims.SecurityStampClaimType));

        // Identity issues the cookie anew after a change to the account.
        if (IdFrom(context.Properties) is { } id)
        {
            await Row(http, id).ExecuteUpdateAsync(set => set.SetProperty(signIn => signIn.SecurityStamp, stamp));
            return;
        }

        var (db, replaced) = (Get<GrcDb>(http), Get<Visitor>(http).SignInId);
        await db.SignIns.Where(old => old.Id == replaced || (old.AccountId == accountId && old.ExpiresAt < now))
            .ExecuteDeleteAsync();
        context.Properties.SetString(SecretItem, Secrets.New());
        db.Add(new SignIn
        {
            Id = IdFrom(context.Properties)!,
            AccountId = accountId,
            SecurityStamp = stamp,
            StartedAt = now,
            ExpiresAt = now + SignIn.Lifetime,
            Browser = DescribeBrowser($"{http.Request.Headers.UserAgent}"),
            Address = http.Connection.RemoteIpAddress is { } from
                ? $"{(from.IsIPv4MappedToIPv6 ? from.MapToIPv4() : from)}"
                : "",
        });
        await db.SaveChangesAsync();
    }

    // Reading and signing out must go on while the database is busy or takes no writes.
    private static Task<bool> TryWriteAsync(HttpContext http, IQueryable<SignIn> row, Func<IQueryable<SignIn>, Task> write) =>
        Get<GrcDb>(http).TryWriteAsync(TimeSpan.FromSeconds(5), () => write(row));

    private static string DescribeBrowser(string agent)
    {
        string? Find((string Token, string Name)[] known) =>
            Array.Find(known, one => agent.Contains(one.Token, StringComparison.Ordinal)).Name;
        return (Find(Browsers) ?? "An unknown program") + (Find(Systems) is { } system ? $" on {system}" : "");
    }

    private static IQueryable<SignIn> Row(HttpContext http, string? id) =>
        Get<GrcDb>(http).SignIns.Where(signIn => signIn.Id == id);

    private static T Get<T>(HttpContext http)
        where T : notnull => http.RequestServices.GetRequiredService<T>();
}
