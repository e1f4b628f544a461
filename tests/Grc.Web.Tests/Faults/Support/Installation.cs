using Grc.Web.Data;
using Grc.Web.Data.PostgreSql;
using Grc.Web.Data.Sqlite;
using Grc.Web.Demo;

namespace Grc.Web.Tests.Faults;

/// <summary>The demo served by real processes. Its clients take the running ones in turn, like a load balancer.</summary>
internal sealed class Installation : GrcApp
{
    public const string Root = "/t/acme";

    private readonly LoopbackPostgres? _postgres;
    private AppProcess[] _instances = [];
    private int _requests;

    /// <summary>On SQLite, unless given a server.</summary>
    public Installation(LoopbackPostgres? postgres = null)
    {
        _postgres = postgres;
        Settings["Database:Provider"] = postgres is null ? "Sqlite" : "PostgreSql";
        Settings["ConnectionStrings:Default"] = postgres?.Connection;
        Settings["Demo"] = "true";
        Settings["urls"] = "http://127.0.0.1:0";
        Settings["Logging:LogLevel:Microsoft.Hosting.Lifetime"] = "Information";
    }

    /// <summary>Environment variables that are not the app's settings, and so go to its processes alone.</summary>
    public Dictionary<string, string?> Variables { get; } = [];

    public string Folder => Settings["DataDirectory"]!;

    public string SqliteFile => Path.Combine(Folder, "grc.db");

    public string Output => string.Join('\n', _instances.Select(instance => instance.Output));

    public AppProcess Launch()
    {
        var instance = new AppProcess(Settings.Concat(Variables));
        _instances = [.. _instances, instance];
        return instance;
    }

    public Task<AppProcess> StartAsync() => Launch().ListeningAsync();

    public Task<(int ExitCode, string Output, string Error)> RunAsProcessAsync(params string[] arguments) =>
        AppCommands.RunAsProcessAsync(Settings.Concat(Variables), arguments);

    public async Task<Person> SignInAsync(string handle, string tenant = "acme")
    {
        var person = SignedOut();
        (await person.PostAsync("/account/login", ("email", $"{handle}@{tenant}.test"), ("password", DemoLoader.Password)))
            .Location();
        person.ForgetToken();
        await person.TokenAsync();
        return person;
    }

    /// <summary>
    /// Keeps no connection afterwards: one that stayed open would spare SQLite its recovery after a kill.
    /// </summary>
    public async Task<List<T>> QueryAsync<T>(string sql)
    {
        await using GrcDb db = _postgres is null
            ? new SqliteDb(
                new DbContextOptionsBuilder<SqliteDb>().UseSqlite($"Data Source={SqliteFile};Pooling=false").Options)
            : new PostgreSqlDb(
                new DbContextOptionsBuilder<PostgreSqlDb>().UseNpgsql($"{_postgres.Connection};Pooling=false").Options);
        return await db.Database.SqlQueryRaw<T>(sql).ToListAsync();
    }

    public async Task<long> NumberAsync(string sql) => (await QueryAsync<long>(sql)).Single();

    public Task<long> OpenRecordAsync() => NumberAsync("SELECT id FROM records WHERE reference = 'ACC-01'");

    public async Task AssertVerifiesAsync()
    {
        var (exitCode, output, error) = await RunAsync("verify", "--tenant", "acme");
        Assert.True(exitCode == 0, error);
        Assert.Contains("The log is intact", output);
    }

    private protected override ValueTask ReleaseAsync()
    {
        Array.ForEach(Interlocked.Exchange(ref _instances, []), instance => instance.Dispose());
        return base.ReleaseAsync();
    }

    internal override HttpClient NewClient() =>
        new(new Balancer(this)) { BaseAddress = new("http://127.0.0.1"), Timeout = Patience.Limit };

    private sealed class Balancer(Installation installation) : DelegatingHandler(
        new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false, Expect100ContinueTimeout = Patience.Limit })
    {
        protected override Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request, CancellationToken cancellationToken)
        {
            var running = installation._instances.Select(instance => instance.Address).OfType<Uri>().ToList();
            var turn = Interlocked.Increment(ref installation._requests);
            request.RequestUri = running.Count == 0
                ? throw new HttpRequestException("No instance is running.")
                : new(running[turn % running.Count], request.RequestUri!.PathAndQuery);
            return base.SendAsync(request, cancellationToken);
        }
    }
}
