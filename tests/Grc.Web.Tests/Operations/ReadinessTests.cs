using Grc.Web.Tests.Faults;
using Npgsql;

namespace Grc.Web.Tests.Operations;

public class ReadinessTests : ProcessTest
{
    [SkippableFact]
    public async Task A_full_disk_and_a_read_only_folder_are_not_ready_until_they_are_mended()
    {
        using var disk = new SmallDisk(megabytes: 32);
        await using var app = new Installation { Settings = { ["DataDirectory"] = disk.Folder } };
        await app.StartAsync();
        var filler = Path.Combine(disk.Folder, "filler");
        Assert.Equal(HttpStatusCode.OK, await ReadyAsync(app));

        await Assert.ThrowsAsync<IOException>(() => File.AppendAllBytesAsync(filler, new byte[33_000_000]));
        Assert.Equal(HttpStatusCode.ServiceUnavailable, await ReadyAsync(app));
        File.Delete(filler);
        Assert.Equal(HttpStatusCode.OK, await ReadyAsync(app));

        var readOnly = await disk.WhileReadOnlyAsync(() => ReadyAsync(app));
        Assert.Equal((HttpStatusCode.ServiceUnavailable, HttpStatusCode.OK), (readOnly, await ReadyAsync(app)));
        Assert.Empty(Directory.GetFiles(disk.Folder, "*.tmp"));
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
}
