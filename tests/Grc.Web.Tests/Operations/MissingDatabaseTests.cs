using Grc.Web.Data;

namespace Grc.Web.Tests.Operations;

public class MissingDatabaseTests
{
    [Theory]
    [InlineData("reset-password", "ana@example.test")]
    [InlineData("create-token", "ana@example.test", "--tenant", "acme", "--name", "ci")]
    [InlineData("verify", "--tenant", "acme")]
    [InlineData("redact", "1", "--tenant", "acme", "--reason", "A key")]
    [InlineData("import", "FILE", "--tenant", "acme")]
    [InlineData("end-sign-ins")]
    [InlineData("discard-secrets")]
    public async Task A_command_that_needs_data_names_the_missing_database_and_creates_nothing(params string[] arguments)
    {
        await using var app = new GrcApp();
        var file = Path.Combine(app.Settings["DataDirectory"]!, "library.csv");
        var mistyped = app.Settings["DataDirectory"] = Path.Combine(app.Settings["DataDirectory"]!, "mistyped");
        await File.WriteAllTextAsync(file, "Id,Title\nA,Access");

        // Twice, as the second would find a database that the first had made.
        for (var run = 0; run < 2; run++)
        {
            var (exitCode, _, error) = await app.RunAsync([.. arguments.Select(argument => argument == "FILE" ? file : argument)]);

            Assert.Equal(1, exitCode);
            Assert.Contains(
                $"There is no database at {(TestDatabase.Provider == DatabaseProvider.Sqlite ? mistyped : "grc_test_")}", error);
        }

        Assert.False(Directory.Exists(mistyped));
    }
}
