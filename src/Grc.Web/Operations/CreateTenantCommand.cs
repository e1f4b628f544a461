using System.CommandLine;
using System.Text.RegularExpressions;
using Grc.Web.Accounts;
using Grc.Web.Commands;
using Grc.Web.Data;
using Grc.Web.Hosting;
using Grc.Web.Members.Invitations;
using Grc.Web.Tenancy;

namespace Grc.Web.Operations;

internal static partial class CreateTenantCommand
{
    public static Command Create(AppRunner app)
    {
        var slug = new Argument<string>("SLUG") { Description = "Its part of every address: /t/SLUG." };
        var admin = new Option<string>("--admin") { Description = "The first admin's e-mail address.", Required = true };
        var name = new Option<string>("--name") { Description = "The name that people see. The slug by default." };
        var command = new Command("create-tenant", "Create a tenant and print a one-time link for its first admin.")
        {
            slug, admin, name,
        };
        command.SetAction((parsed, cancellationToken) => app.RunOnDatabaseAsItIsAsync(async services =>
        {
            await app.PrepareAsync(services, cancellationToken);
            await RunAsync(services, parsed.GetRequiredValue(slug), parsed.GetRequiredValue(admin), parsed.GetValue(name));
        }));
        return command;
    }

    private static async Task RunAsync(IServiceProvider services, string slug, string admin, string? name)
    {
        if (slug.Length > Tenant.MaxIdLength || !SlugShape().IsMatch(slug))
        {
            throw new CommandFailedException(
                $"\"{slug}\" cannot be a slug. Use up to {Tenant.MaxIdLength} of a-z and 0-9, joined by single hyphens.");
        }

        var email = EmailAddress.Parse(admin) ?? throw new CommandFailedException($"--admin: {EmailAddress.Advice}");
        if (DisplayName.ProblemWith(name ?? slug, Tenant.MaxNameLength) is { } problem)
        {
            throw new CommandFailedException($"--name: {problem}");
        }

        var db = services.GetRequiredService<GrcDb>();
        db.TenantId = slug;
        if (!await db.Tenants.AnyAsync(tenant => tenant.Id == slug))
        {
            db.Add(new Tenant { Id = slug, Name = slug });
            await db.SaveChangesAsync();
        }

        // Until somebody has joined, running it again fixes a lost link, a wrong address or a wrong name.
        var path = await services.GetRequiredService<Invite>().FirstAdminAsync(email)
            ?? throw new CommandFailedException(
                $"The tenant \"{slug}\" already exists and has members: an admin, or one with this address.");
        if (name?.Trim() is { } given)
        {
            await db.Tenants.Where(tenant => tenant.Id == slug)
                .ExecuteUpdateAsync(set => set.SetProperty(tenant => tenant.Name, given));
        }

        await Console.Error.WriteLineAsync(
            $"The tenant \"{slug}\" is ready. Give this link to {email}. It works once, for {Invitation.LifetimeDays} days.");
        await Console.Out.WriteLineAsync(services.GetRequiredService<PublicAddress>().ForCommand + path);
    }

    [GeneratedRegex(@"^[a-z0-9]+(-[a-z0-9]+)*\z")]
    private static partial Regex SlugShape();
}
