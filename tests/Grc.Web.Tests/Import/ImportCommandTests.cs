using System.CommandLine;
using System.Text.Json.Nodes;
using Grc.Web.Import;
using Grc.Web.Setup;

namespace Grc.Web.Tests.Import;

public sealed class ImportCommandTests(SharedApp app) : IClassFixture<SharedApp>, IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("grc-import-");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public async Task A_dry_run_prints_the_tree_alone_and_its_guesses_elsewhere()
    {
        var (code, output, error) = await RunAsync("Id,Title,Text\n1,Café,\n1.10,,Lock up.", "--dry-run");

        Assert.Equal(0, code);
        Assert.Equal(
            JsonNode.Parse("""
                {"name": "rules", "requirements": [
                  {"id": "1", "parent": null, "title": "Café", "description": "", "withdrawn": false},
                  {"id": "1.10", "parent": "1", "title": "", "description": "Lock up.", "withdrawn": false}]}
                """)!.ToJsonString(),
            JsonNode.Parse(output)!.ToJsonString());
        Assert.Contains("id from column A", error);
    }

    [Fact]
    public async Task Flags_override_the_guesses()
    {
        var team = await app.NewTeamAsync();

        var (code, output, _) = await RunAsync(
            "Id:Title\nx:y:z\nk:Keys:T1\nd:Doors:T1", "--tenant", team.Slug, "--name", "Office",
            "--delimiter", ":", "--header-row", "2", "--id-column", "x", "--title-column", "B", "--group-column", "z");

        Assert.Equal(0, code);
        Assert.StartsWith("Imported Office: 3 requirements.", output);
        Assert.Equal("T1 -k -d", await team.StoredAsync());
    }

    [Fact]
    public async Task A_doubt_is_refused_with_the_flag_that_settles_it()
    {
        const string Text =
            "Id,Text,Notes\n1,See above.,Lock.\n2,See above.,Bolt.\n3,See above.,Count.\n4,See above.,Mark.";

        var refused = await RunAsync(Text, "--dry-run");
        var settled = await RunAsync(Text, "--dry-run", "--description-column", "Notes");

        Assert.Equal((1, "", 0), (refused.Code, refused.Output, settled.Code));
        Assert.Contains("Settle it with --description-column COLUMN", refused.Error);
        Assert.Contains("Bolt.", settled.Output);
    }

    [Fact]
    public async Task An_edition_can_be_tried_first_and_exposes_nothing_unasked()
    {
        const string Moved = "Id,Parent\nA,\nC,\nA.1,C";
        var team = await app.NewTeamAsync();
        await team.RestrictRequirementAsync((await team.AddLibraryAsync("A", "A.1", "B"))["A"].Id);
        string[] into = ["--tenant", team.Slug, "--library", "test baseline"];

        var tried = await RunAsync(Moved, [.. into, "--dry-run"]);
        var refused = await RunAsync(Moved, into);
        Assert.Contains("1 added, 2 changed, 1 withdrawn", tried.Error);
        Assert.Equal(1, refused.Code);
        Assert.Contains("A.1 would move out from under the restriction on A.", refused.Error);
        Assert.Equal("A -A.1 B", await team.StoredAsync());

        Assert.Equal(0, (await RunAsync(Moved, [.. into, "--allow-exposure"])).Code);
        Assert.Equal("A B~ C -A.1", await team.StoredAsync());
    }

    [Theory]
    [InlineData("Id\nA\nA", "--name", "Rules", "Row 3, column A")]
    [InlineData("Id\nA", "--library", "Missing", "no library \"Missing\"")]
    [InlineData("Id\nA", "--name", " ", "Give the library a name")]
    [InlineData("Id\nA", "--encoding", "runic", "no encoding called \"runic\"")]
    public async Task A_failure_names_its_cause_and_imports_nothing(string csv, string flag, string value, string cause)
    {
        var team = await app.NewTeamAsync();

        var (code, output, error) = await RunAsync(csv, "--tenant", team.Slug, flag, value);

        Assert.Equal((1, ""), (code, output));
        Assert.Contains(cause, error);
        Assert.False(await team.InDbAsync(db => db.Libraries.AnyAsync()));
    }

    private async Task<(int Code, string Output, string Error)> RunAsync(string csv, params string[] flags)
    {
        var path = Path.Combine(_folder.FullName, "rules.csv");
        await File.WriteAllTextAsync(path, csv);
        var command =
            ImportCommand.Create(Startup.Runner([.. app.Settings.Select(setting => $"--{setting.Key}={setting.Value}")]));
        using StringWriter output = new(), error = new();
        var code = await command.Parse([path, .. flags])
            .InvokeAsync(new InvocationConfiguration { Output = output, Error = error });
        return (code, output.ToString(), error.ToString());
    }
}
