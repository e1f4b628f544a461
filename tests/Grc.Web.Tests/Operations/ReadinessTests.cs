using System.Diagnostics;
using Grc.Web.Tests.Faults;
using Npgsql;

namespace Grc.Web.Tests.Operations;

public class ReadinessTests : ProcessTest
{
    [SkippableFact]
    public async Task A_full_disk_and_a_read_only_folder_are_not_ready_until_they_are_mended()
    {
        var disk = Directory.CreateTempSubdirectory("grc-disk-").FullName;
        Needs.Installed(
            Run("mount", "-t", "tmpfs", "-o", "size=32m", "none", disk), "Run as root, which may mount a small disk.");
        try
        {
            await using var app = new Installation { Settings = { ["DataDirectory"] = disk } };
            await app.StartAsync();
            var filler = Path.Combine(disk, "filler");
            Assert.Equal(HttpStatusCode.OK, await ReadyAsync(app));

            await Assert.ThrowsAsync<IOException>(() => File.AppendAllBytesAsync(filler, new byte[33_000_000]));
            Assert.Equal(HttpStatusCode.ServiceUnavailable, await ReadyAsync(app));
            File.Delete(filler);
            Assert.Equal(HttpStatusCode.OK, await ReadyAsync(app));

            Assert.True(Run("mount", "--bind", "-o", "ro", disk, disk));
            var readOnly = await ReadyAsync(app);
            Assert.True(Run("umount", "--lazy", disk));
            Assert.Equal((HttpStatusCode.ServiceUnavailable, HttpStatusCode.OK), (readOnly, await ReadyAsync(app)));
            Assert.Empty(Directory.GetFiles(disk, "*.probe"));
        }
        finally
        {
            Run("umount", "--lazy", disk);
            Directory.Delete(disk);
        }
    }

    [SkippableFact]
    public async Task A_server_that_only_reads_is_not_ready_and_a_form_sent_to_it_is_handed_back()
    {
        using var postgres = new LoopbackPostgres();
        await using var app = new Installation(postgres);
        await app.StartAsync();
        var me = await app.SignInAsync("admin");
        await using var connection = new NpgsqlConnection($"{postgres.Connection};Pooling=false");
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand("ALTER DATABASE grc SET default_transaction_read_only = on", connection);
        await command.ExecuteNonQueryAsync();
        postgres.Stop("fast");
        postgres.Start();

        // Until the pool has dropped its connections to the server as it was.
        for (var tries = 0; !(await me.GetAsync($"{Installation.Root}/records")).IsSuccessStatusCode; tries++)
        {
            Assert.InRange(tries, 0, 20);
        }

        Assert.Equal(HttpStatusCode.ServiceUnavailable, await ReadyAsync(app));
        var refused =
            await me.PostAsync($"{Installation.Root}/records/new", ("reference", "R"), ("title", "Typed with care"));
        Assert.Contains("Typed with care", await refused.TextAsync(HttpStatusCode.ServiceUnavailable));
        Assert.Contains(
            "could not record", (await me.PageAsync((await me.PostAsync("/account/logout")).Location())).Text("main"));
        Assert.Contains("/account/login", (await me.GetAsync("/account")).Location());
    }

    private static async Task<HttpStatusCode> ReadyAsync(Installation app) =>
        (await app.SignedOut().GetAsync("/readyz")).StatusCode;

    private static bool Run(string tool, params string[] arguments)
    {
        using var process = OperatingSystem.IsLinux()
            ? Process.Start(new ProcessStartInfo(tool, arguments) { RedirectStandardError = true })
            : null;
        process?.WaitForExit();
        return process?.ExitCode == 0;
    }
}
