using FluentValidation;
using Grc.Web.Data;
using Grc.Web.Records;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Grc.Web.Tests.Errors;

public class ErrorPageTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Theory]
    [InlineData("libraries/new", HttpStatusCode.Forbidden, "You can’t do that")]
    [InlineData("records/0", HttpStatusCode.NotFound, "Nothing here")]
    [InlineData("no/such/page?status=500", HttpStatusCode.NotFound, "Nothing here")]
    public async Task A_refusal_is_a_whole_page_with_the_security_headers(
        string path, HttpStatusCode status, string heading)
    {
        var team = await app.NewTeamAsync();

        var sending = team.Analyst.GetAsync($"{team.Root}/{path}");

        var page = await sending.RefusedAsync(status);
        Assert.Equal([heading], page.Texts("h1"));
        Assert.Contains("Ana Lyst", page.Texts("header").Single());
        Assert.True((await sending).Headers.Contains("Content-Security-Policy"));
    }

    // Without members not even the sign-in can be checked, and without notifications the header cannot count.
    [Theory]
    [InlineData("records", "POL-1")]
    [InlineData("members", "POL-1")]
    [InlineData("comment_thread_readers", "")]
    public async Task A_database_failure_gives_a_page_with_the_typed_text_and_no_detail(string table, string reference)
    {
        await using var broken = new GrcApp { Settings = { ["Logging:LogLevel:Default"] = "None" } };
        var team = await broken.NewTeamAsync();
        await team.Analyst.TokenAsync();
        var rename = TestDatabase.Provider == DatabaseProvider.SqlServer
            ? $"EXEC sp_rename '{table}', 'gone'"
            : $"ALTER TABLE {table} RENAME TO gone";
        await team.InDbAsync(db => db.Database.ExecuteSqlRawAsync(rename));

        var page = await team.Analyst.PostAsync($"{team.Root}/records/new", ("reference", reference), ("title", "Typed"))
            .RefusedAsync(HttpStatusCode.InternalServerError);

        Assert.Equal(["Something went wrong"], page.Texts("h1"));
        Assert.Equal("Typed", page.Field("title"));
        Assert.DoesNotContain("Exception", page.DocumentElement.OuterHtml);
    }

    [Fact]
    public async Task A_passing_database_failure_offers_to_send_the_form_again()
    {
        await using var flaky = new GrcApp
        {
            Settings = { ["Logging:LogLevel:Default"] = "None" },
            ChangeServices = services => services.AddScoped<IValidator<RecordForm>>(
                _ => throw new InvalidOperationException(
                    "Wrapped, as EF does.", new NpgsqlException("Down.", new IOException()))),
        };
        var team = await flaky.NewTeamAsync();

        var page = await team.Analyst.PostAsync($"{team.Root}/records/new", ("title", "Typed"))
            .RefusedAsync(HttpStatusCode.ServiceUnavailable);

        Assert.Equal("Typed", page.Field("title"));
        Assert.Equal(["Send again"], page.Texts("main button"));
    }

    [Fact]
    public async Task A_number_that_was_typed_is_handed_back_and_a_forms_own_fields_are_not()
    {
        var team = await app.NewTeamAsync();

        var page = await team.Analyst.PostAsync($"{team.Root}/records/0/edit", ("reference", "27001"), ("previewed", "AB"), ("seen", 3))
            .RefusedAsync(HttpStatusCode.NotFound);

        Assert.Equal(["27001"], page.Texts("textarea"));
    }
}
