using System.Text;
using System.Text.RegularExpressions;
using Comments.Inbox;
using Comments.Webhooks;
using Grc.Web.Tenancy;
using Grc.Web.Tests.Import;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticAssets;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Access;

public partial class AccessMatrixTests(SharedApp app, AccessMatrixTests.Reused reused)
    : IClassFixture<SharedApp>, IClassFixture<AccessMatrixTests.Reused>
{
    private const string Secret = "Classified", Internal = $"{Secret} and internal", Shared = $"{Secret} for North";

    public static TheoryData<string, string, string> InTenant =>
        AccessMatrix.InTenant.Concat(AccessMatrix.OnTheApi).Aggregate(new TheoryData<string, string, string>(), (rows, row) =>
        {
            rows.Add(row.Request, row.Form, row.Statuses);
            return rows;
        });

    [Fact]
    public void Every_endpoint_of_the_app_is_in_the_matrix()
    {
        var endpoints =
            from endpoint in app.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            where endpoint.Metadata.GetMetadata<StaticAssetDescriptor>() is null
                && endpoint.RoutePattern.RawText != "{**path:file}"
            from method in endpoint.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods ?? ["ANY"]
            select $"{method} {endpoint.RoutePattern.RawText!.Trim('/')}";

        var listed = AccessMatrix.InTenant.Concat(AccessMatrix.OnTheApi)
            .Select(row => row.Request.Split('?')[0].Replace(" ", $" {TenantRoute.Prefix}"))
            .Concat(AccessMatrix.SignedIn).Concat(AccessMatrix.Open);

        static IEnumerable<string> Shapes(IEnumerable<string> routes) =>
            routes.Select(route => Placeholder().Replace(route, "{}")).Distinct().Order();
        Assert.Equal(Shapes(listed), Shapes(endpoints));
    }

    [Theory]
    [MemberData(nameof(InTenant))]
    public async Task A_route_answers_each_kind_of_visitor_as_listed_and_a_refusal_changes_and_reveals_nothing(
        string request, string form, string statuses)
    {
        var (isPost, path) = (request.StartsWith("POST", StringComparison.Ordinal), request.Split(' ')[1]);
        var isApi = path.StartsWith("/api", StringComparison.Ordinal);
        var others = isApi ? await app.NewTeamAsync() : reused.OtherTeam ??= await app.NewTeamAsync();
        var (team, values, keptOut, guest, otherGuest, adminsScript) =
            isPost || isApi ? await NewWorkspaceAsync() : reused.ForReading ??= await NewWorkspaceAsync();

        Dictionary<Person, Person> scripts = [];
        foreach (var who in isApi
            ? [keptOut, otherGuest, guest, team.Colleague, team.Analyst, team.Admin, others.Admin] : Array.Empty<Person>())
        {
            scripts[who] = await UsedScriptAsync(who == others.Admin ? others : team, who);
        }

        async Task<(int Status, string Text)> TryAsync(
            Person who, string root, Func<string, object> value, bool withToken = true)
        {
            string Fill(string text) => Placeholder().Replace(text, match => $"{value(match.Value[1..^1])}");
            var fields = $"{Fill(form)}&{Person.TokenField}={(withToken ? await who.TokenAsync() : "")}";
            var before = await DumpAsync(team);
            var response = isApi
                ? await OnTheApiAsync(scripts.GetValueOrDefault(who, who), root + Fill(path), isPost ? Fill(form) : null)
                : isPost
                ? await who.Client.PostAsync(
                    root + Fill(path), new StringContent(fields, Encoding.UTF8, "application/x-www-form-urlencoded"))
                : await who.GetAsync(root + Fill(path));
            var text = $"{response.Headers.Location}{await response.Content.ReadAsStringAsync()}";
            if (response.StatusCode >= HttpStatusCode.BadRequest)
            {
                Assert.Equal(before, await DumpAsync(team));
            }

            var isStaff = who == team.Admin || who == team.Analyst || who == team.Colleague;
            Assert.True(who == team.Admin || !text.Contains("Private note", StringComparison.Ordinal));
            Assert.True(
                isStaff || !text.Contains(who == guest || who == otherGuest ? Internal : Secret, StringComparison.Ordinal));
            Assert.True(isStaff || who == guest || !text.Contains(Shared, StringComparison.Ordinal));
            return ((int)response.StatusCode, text);
        }

        object Real(string name) => name == "unique" ? Guid.NewGuid() : values[name];
        var signedOut = await TryAsync(app.SignedOut(), team.Root, Real);
        Assert.Equal(isPost || isApi ? 401 : 302, signedOut.Status);
        Assert.True(isPost || isApi || signedOut.Text.Contains("/account/login", StringComparison.Ordinal));
        Assert.Equal(isApi ? 401 : 404, (await TryAsync(others.Admin, team.Root, Real)).Status);

        // A cookie is worth nothing on the API, and a token nothing elsewhere.
        var outOfPlace = isApi ? new Person(app, "", "", 0) { Client = team.Admin.Client } : adminsScript;
        Assert.Equal(signedOut.Status, (await TryAsync(outOfPlace, team.Root, Real)).Status);
        if (Placeholder().Matches(path + form).Any(match => match.Value != "{unique}"))
        {
            Assert.Equal(404, (await TryAsync(others.Admin, others.Root, Real)).Status);
        }

        if (isPost)
        {
            var unfit = isApi ? await UsedScriptAsync(team, team.Admin, readOnly: true) : team.Admin;
            Assert.Equal(isApi ? 403 : 400, (await TryAsync(unfit, team.Root, Real, withToken: false)).Status);
        }

        List<int> answers = [];
        foreach (var who in new[] { keptOut, otherGuest, guest })
        {
            var hidden = await TryAsync(who, team.Root, Real);
            if (hidden.Status == 404)
            {
                var missing = await TryAsync(who, team.Root, _ => 987_654_321);
                Assert.Equal((404, Varying().Replace(missing.Text, "")), (missing.Status, Varying().Replace(hidden.Text, "")));
            }

            answers.Add(hidden.Status);
        }

        foreach (var who in new[] { team.Colleague, team.Analyst, team.Admin })
        {
            answers.Add((await TryAsync(who, team.Root, Real)).Status);
        }

        Assert.Equal(statuses, string.Join(' ', answers));
    }

    [Fact]
    public async Task Account_routes_need_a_sign_in_and_every_post_outside_a_tenant_needs_a_token()
    {
        var team = await app.NewTeamAsync();
        foreach (var route in AccessMatrix.SignedIn)
        {
            var (visitor, url) = (app.SignedOut(), $"/{route.Split(' ')[1]}");
            Assert.Contains(
                "/account/login", (await (route[0] == 'P' ? visitor.PostAsync(url) : visitor.GetAsync(url))).Location());
        }

        // A mail provider posts that one by itself, and its address is the proof.
        var open = AccessMatrix.Open.Except(["POST _comments/unsubscribe"]);
        foreach (var route in AccessMatrix.SignedIn.Concat(open).Where(route => route[0] == 'P'))
        {
            var response = await team.Admin.Client.PostAsync($"/{route.Split(' ')[1]}", new FormUrlEncodedContent([]));
            Assert.Equal((route, HttpStatusCode.BadRequest), (route, response.StatusCode));
        }
    }

    // Its first use is noted, which would pass for a change.
    private static async Task<Person> UsedScriptAsync(Team team, Person owner, bool readOnly = false)
    {
        var script = await team.ScriptAsync(owner, readOnly);
        await script.GetAsync($"{team.Api()}/events").JsonAsync();
        return script;
    }

    private static Task<HttpResponseMessage> OnTheApiAsync(Person script, string url, string? form) => form is null
        ? script.GetAsync(url)
        : script.SendAsync(url, QueryHelpers.ParseQuery(form).ToDictionary(field => field.Key, field => $"{field.Value}"));

    private async Task<Workspace> NewWorkspaceAsync()
    {
        var team = await app.NewTeamAsync();
        var keptOut = await team.AddMemberAsync("out", "Kept Out");
        var requirement = (await team.AddLibraryAsync(Internal))[Internal];
        var talk = new Talk(team, "record", await team.AddRecordAsync(title: Secret, linked: requirement.Id));
        await team.RestrictRecordAsync(talk.Id, team.Analyst, team.Colleague);
        await team.RestrictRequirementAsync(requirement.Id, team.Analyst, team.Colleague);
        await team.Admin.PostAsync(
            $"{team.Root}/members/invitations", ("email", "invited@example.test"), ("role", "Analyst"));
        var (guest, otherGuest) = (await team.AddGuestAsync("north", talk.Id), await team.AddGuestAsync("south", talk.Id));
        await team.ScriptAsync(team.Analyst);

        // It is paused, and has no secret to sign with, so nothing is ever sent.
        var webhook = new Webhook { TenantId = team.Slug, Url = "http://localhost/unused" };
        await team.SaveAsync(webhook);
        Dictionary<string, object> values = new()
        {
            ["firm"] = "north",
            ["token"] = await team.InDbAsync(db => db.ApiTokens.Select(token => token.Id).SingleAsync()),
            ["webhook"] = webhook.Id,
            ["internal"] = await talk.PostAsync(team.Analyst, Internal),
            ["record"] = talk.Id,
            ["requirement"] = requirement.Id,
            ["library"] = requirement.LibraryId,
            ["member"] = team.Analyst.MemberId,
            ["comment"] = Talk.IdIn(
                await talk.TryAttachAsync(team.Analyst, [(Shared, [1])], ("body", $"{Shared}, @colleague"), ("share", "north"))),
            ["file"] = 1,
            ["note"] = await new Talk(team, "member", team.Analyst.MemberId).PostAsync(
                team.Admin, "Private note about @analyst"),
            ["notification"] = await team.InDbAsync(db => db.Set<Notification>().Select(row => row.Id).SingleAsync()),
            ["invitation"] = await team.InDbAsync(db => db.Invitations.Select(row => row.Id).SingleAsync()),
            ["import"] = (await team.StartAsync("Id,Title\nA,One")).Split('/')[^1],
            ["cursor"] = (await team.Admin.PageAsync(talk.Url())).QuerySelector(".cm-list")!.GetAttribute("data-since")!,
        };
        return new(team, values, keptOut, guest, otherGuest, await team.ScriptAsync(team.Admin));
    }

    /// <summary>Every value in every one of the tenant's rows.</summary>
    private static Task<string> DumpAsync(Team team) => team.InDbAsync(async db =>
    {
        var tables = db.Model.GetEntityTypes()
            .Where(entity => entity.FindDeclaredQueryFilter(TenantIsolation.Filter) is not null);
        await db.Database.OpenConnectionAsync();
        await using var command = db.Database.GetDbConnection().CreateCommand();
        command.CommandText = string.Concat(
            tables.Select(table => $"SELECT * FROM {table.GetTableName()} WHERE tenant_id = '{team.Slug}';"));
        await using var reader = await command.ExecuteReaderAsync();
        List<string> rows = [];
        do
        {
            while (await reader.ReadAsync())
            {
                rows.Add(string.Join('|', Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)));
            }
        }
        while (await reader.NextResultAsync());
        return string.Join('\n', rows.Order());
    });

    [GeneratedRegex(@"\{[^}]*\}")]
    private static partial Regex Placeholder();

    // Tokens, times, and the ids that the request itself held.
    [GeneratedRegex(@"CfDJ8[\w-]+|\d+")]
    private static partial Regex Varying();

    /// <summary>What the rows that change nothing share, since making it takes longer than their checks.</summary>
    public sealed class Reused
    {
        internal Team? OtherTeam { get; set; }

        internal Workspace? ForReading { get; set; }
    }

    internal sealed record Workspace(
        Team Team, Dictionary<string, object> Values, Person KeptOut, Person Guest, Person OtherGuest, Person AdminsScript);
}
