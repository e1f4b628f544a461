using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.Testing.Handlers;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Comments.Tests.Shop;

/// <summary>A host that knows nothing of GRC: one tenant, no route prefix, no mentions, no mail and no layout.</summary>
public sealed class ShopApp : IAsyncLifetime
{
    private readonly string _file = Path.GetTempFileName();
    private WebApplication _app = null!;

    public static WebApplicationBuilder CreateBuilder(string connectionString, params string[] settings)
    {
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions { ApplicationName = "Comments.Tests", Args = settings });
        builder.WebHost.UseTestServer();
        builder.Logging.SetMinimumLevel(LogLevel.Warning);
        // As a host may set them, and the module must still work.
        builder.Services.AddDbContextPool<ShopDb>(db =>
            db.UseSqlite(connectionString).UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking));
        builder.Services.Configure<RazorPagesOptions>(pages => pages.RootDirectory = "/None");
        builder.Services.AddComments<ShopDb, ShopHost>().AddCommentable<ProductComments>();
        return builder;
    }

    public async Task InitializeAsync()
    {
        _app = CreateBuilder($"Data Source={_file}").Build();
        _app.UsePathBase("/shop").UseRouting();
        _app.MapControllers();
        await InScopeAsync(services => services.GetRequiredService<ShopDb>().Database.EnsureCreatedAsync());
        await _app.StartAsync();
    }

    public async Task DisposeAsync()
    {
        await _app.DisposeAsync();
        SqliteConnection.ClearAllPools();
        File.Delete(_file);
    }

    public HttpClient NewClient() =>
        new(new CookieContainerHandler { InnerHandler = _app.GetTestServer().CreateHandler() })
        {
            BaseAddress = new("http://localhost"),
        };

    public async Task<T> InScopeAsync<T>(Func<IServiceProvider, Task<T>> work)
    {
        await using var scope = _app.Services.CreateAsyncScope();
        return await work(scope.ServiceProvider);
    }

    public Task<long> AddProductAsync(bool isSecret = false) => InScopeAsync(async services =>
    {
        var db = services.GetRequiredService<ShopDb>();
        var product = db.Products.Add(new Product { IsSecret = isSecret }).Entity;
        await db.SaveChangesAsync();
        return product.Id;
    });
}
