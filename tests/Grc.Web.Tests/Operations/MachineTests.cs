using Grc.Web.Tests.Faults;

namespace Grc.Web.Tests.Operations;

/// <summary>What the app needs of the machine and the environment that it is started in.</summary>
public class MachineTests : ProcessTest
{
    [SkippableTheory]
    [InlineData("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT", "1", "ICU is missing or turned off")]
    [InlineData("TZDIR", "/no-such-folder", "Time zone data is missing")]
    [InlineData("Secret__Key", "x", "Secret__Key in the environment is not a setting. The nearest is Secrets:Key")]
    public async Task The_app_refuses_to_start_and_names_the_cause(string variable, string value, string line)
    {
        Skip.If(OperatingSystem.IsWindows() && variable == "TZDIR", "Windows always has its time zones.");
        await using var app = new Installation { Variables = { [variable] = value } };

        var instance = app.Launch();

        Assert.Equal(1, await instance.ExitCodeAsync());
        Assert.StartsWith(line, instance.Output);
        Assert.Empty(Directory.GetFileSystemEntries(app.Folder));
    }

    [Theory]
    [InlineData("--DataDirectroy", "--DataDirectory")]
    [InlineData("--Database__Provider", "--Database:Provider")]
    public async Task A_command_names_the_setting_nearest_to_a_mistyped_one(string given, string nearest)
    {
        await using var app = new Installation();

        var (exitCode, _, error) = await app.RunAsProcessAsync("migrate", given, "x");

        Assert.Equal((1, $"{given} is not a setting. The nearest is {nearest}."), (exitCode, error.Trim()));
        Assert.Empty(Directory.GetFileSystemEntries(app.Folder));
    }

    [Fact]
    public async Task A_tenants_time_zone_that_the_machine_lacks_is_named()
    {
        await using var app = new GrcApp();
        var team = await app.NewTeamAsync();
        await team.InDbAsync(db => db.Tenants.ExecuteUpdateAsync(set => set.SetProperty(one => one.TimeZone, "Mars/Gale")));

        var (exitCode, _, error) = await app.RunAsync("verify", "--tenant", team.Slug);

        Assert.Equal(1, exitCode);
        Assert.Contains($"lacks Mars/Gale, which the tenant \"{team.Slug}\" uses", error);
    }

    [Fact]
    public async Task The_servers_locale_changes_neither_the_log_nor_the_pages()
    {
        await using var app = new Installation { Variables = { ["LC_ALL"] = "th_TH.UTF-8" } };
        var instance = await app.StartAsync();

        var page = await (await app.SignInAsync("admin")).PageAsync($"{Installation.Root}/records");

        Assert.Matches(@"^20\d\d-", await instance.LineWithAsync(" info: "));
        Assert.NotEmpty(page.QuerySelectorAll("time"));
        Assert.All(page.QuerySelectorAll("time"), time =>
        {
            Assert.Matches(@"^20\d\d-", time.GetAttribute("title"));
            Assert.Matches("^[ -~]+$", time.TextContent);
        });
    }

    [SkippableFact]
    public async Task Uploads_leave_nothing_in_the_temporary_folder_and_without_it_the_text_comes_back_with_503()
    {
        Skip.If(OperatingSystem.IsWindows(), "There a deleted file may be listed until it is closed.");
        await using var app = new Installation();
        var folder = Directory.CreateDirectory(Path.Combine(app.Folder, "temp"));
        app.Variables["ASPNETCORE_TEMP"] = folder.FullName;
        await app.StartAsync();
        var (me, record) = (await app.SignInAsync("admin"), await app.OpenRecordAsync());

        // What is listed while an upload is under way is what a kill would leave.
        foreach (var path in new[] { "comments", "imports" })
        {
            var (rest, sent) = (new TaskCompletionSource(), new TaskCompletionSource());
            using var form = new MultipartFormDataContent { { new HalfSent(sent, rest.Task), "files", "a.bin" } };
            var upload = me.Client.PostAsync($"{Installation.Root}/{path}", form);
            await sent.Task.WaitAsync(Patience.Limit);
            Assert.Empty(folder.GetFiles());
            rest.SetResult();
            await upload;
        }

        folder.Delete();
        await AssertUnavailableAsync(app, me, record);
        folder.Create();
        await AssertAvailableAsync(app, me, record);
    }

    [SkippableFact]
    public async Task So_it_does_when_the_temporary_folder_is_full()
    {
        using var disk = new SmallDisk(megabytes: 4);
        await using var app = new Installation { Variables = { ["ASPNETCORE_TEMP"] = disk.Folder } };
        await app.StartAsync();
        var (me, record, filler) = (await app.SignInAsync("admin"), await app.OpenRecordAsync(), Path.Combine(disk.Folder, "x"));

        await File.WriteAllBytesAsync(filler, new byte[4_000_000]);
        await AssertUnavailableAsync(app, me, record);
        File.Delete(filler);
        await AssertAvailableAsync(app, me, record);
    }

    private static async Task AssertUnavailableAsync(Installation app, Person me, long record)
    {
        var refused = await UploadAsync(me, record);
        var page = await refused.HtmlAsync();
        Assert.Equal((HttpStatusCode.ServiceUnavailable, "Typed with care"), (refused.StatusCode, page.Field("body")));
        Assert.Contains("no room to receive files", page.Text(".cm-error"));
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await me.GetAsync("/readyz")).StatusCode);
        await Patience.UntilAsync(() => app.Output.Contains("see ASPNETCORE_TEMP"), () => app.Output);
    }

    private static async Task AssertAvailableAsync(Installation app, Person me, long record)
    {
        (await UploadAsync(me, record)).Location();
        Assert.Equal(HttpStatusCode.OK, (await app.SignedOut().GetAsync("/readyz")).StatusCode);
    }

    private static Task<HttpResponseMessage> UploadAsync(Person me, long record) => me.UploadAsync(
        $"{Installation.Root}/comments", [("a.bin", new byte[1_000_000])],
        ("commentableType", "record"), ("commentableId", record), ("body", "Typed with care"));

    /// <summary>Sends more than the buffers on the way hold, so the server has begun to keep it, and then waits.</summary>
    private sealed class HalfSent(TaskCompletionSource sent, Task rest) : HttpContent
    {
        private const int Size = 20_000_000;

        protected override async Task SerializeToStreamAsync(Stream stream, TransportContext? context)
        {
            await stream.WriteAsync(new byte[Size]);
            sent.SetResult();
            await rest;
        }

        protected override bool TryComputeLength(out long length)
        {
            length = Size;
            return true;
        }
    }
}
