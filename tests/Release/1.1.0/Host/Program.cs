using Microsoft.AspNetCore.DataProtection;

namespace Shop;

/// <summary>
/// Commands: seed and check. It uses what 1.1.0 added and documented, as the program of 1.0.0 covers the rest.
/// Settings: Provider (Sqlite or PostgreSql), Connection, and Schema (EnsureCreated or Migrate).
/// </summary>
public static class Program
{
    public static async Task<int> Main(string[] args)
    {
        await using var app = Build(args);
        await using var scope = app.Services.CreateAsyncScope();
        var database = scope.ServiceProvider.GetRequiredService<ShopDb>().Database;
        try
        {
            await (app.Configuration["Schema"] == "Migrate" ? database.MigrateAsync() : database.EnsureCreatedAsync());
            await (args.FirstOrDefault() switch
            {
                "seed" => Seed.RunAsync(app),
                "check" => new Check(app).RunAsync(),
                _ => throw new ArgumentException("Give a command: seed or check."),
            });
            return 0;
        }
        catch (Exception failure)
        {
            Console.Error.WriteLine(failure);
            return 1;
        }
    }

    public static WebApplication Build(string[] args)
    {
        var builder = WebApplication.CreateBuilder([.. args.SkipWhile(argument => !argument.StartsWith("--"))]);
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.SetMinimumLevel(LogLevel.Error);
        builder.Configuration["Comments:LogsExports"] = "true";
        builder.Configuration["Comments:Files:MaxCount"] = "2";
        var connection = builder.Configuration["Connection"] ?? "Data Source=shop.db";
        builder.Services.AddDbContext<ShopDb>(db =>
            _ = builder.Configuration["Provider"] == "PostgreSql" ? db.UseNpgsql(connection) : db.UseSqlite(connection));
        builder.Services.AddControllersWithViews();
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
        builder.Services.AddScoped<Visitor>().AddSingleton<HandledEvents>();
        builder.Services
            .AddComments<ShopDb, ShopHost>(options =>
            {
                options.RoutePrefix = "shops/{shop}";
                options.Api.IsOn = true;
            })
            .AddCommentable<TicketComments>()
            .AddCommentable<ArticleComments>()
            .AddCommentable<NoteComments>()
            .AddCommentable<ProductComments>()
            .AddCommentHandler<RecordEvents>();

        var app = builder.Build();
        app.UseRouting();
        app.Use((http, next) =>
        {
            // Headers stand in for a sign-in and for a token.
            var visitor = http.RequestServices.GetRequiredService<Visitor>();
            visitor.Shop = http.GetRouteValue("shop") as string;
            (visitor.Id, visitor.Token) = (http.Request.Headers["X-Person"], http.Request.Headers["X-Token"]);
            return next(http);
        });
        app.MapControllers();
        return app;
    }
}
