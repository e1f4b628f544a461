using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;

namespace Shop;

/// <summary>
/// Commands: seed, check, load (runs the SQL on standard input) and drop.
/// Settings: Provider (Sqlite or PostgreSql), Connection, and Schema (EnsureCreated or Migrate).
/// </summary>
public static class Program
{
    public static async Task<int> Main(string[] args)
    {
        using var mailbox = args is ["check", ..] ? new Mailbox() : null;
        await using var app = Build(args, mailbox?.Port);
        await using var scope = app.Services.CreateAsyncScope();
        var database = scope.ServiceProvider.GetRequiredService<ShopDb>().Database;
        try
        {
            switch (args.FirstOrDefault())
            {
                case "seed":
                    await MakeSchemaAsync(database, app.Configuration);
                    await Seed.RunAsync(app);
                    break;
                case "check":
                    await MakeSchemaAsync(database, app.Configuration);
                    await new Check(app, mailbox!).RunAsync();
                    break;
                case "load":
                    await LoadAsync(database);
                    break;
                case "drop":
                    await database.EnsureDeletedAsync();
                    break;
                default:
                    throw new ArgumentException("Give a command: seed, check, load or drop.");
            }

            return 0;
        }
        catch (Exception failure)
        {
            Console.Error.WriteLine(failure);
            return 1;
        }
    }

    public static WebApplication Build(string[] args, int? mailPort = null)
    {
        var builder = WebApplication.CreateBuilder([.. args.SkipWhile(argument => !argument.StartsWith("--"))]);
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.SetMinimumLevel(LogLevel.Error);
        var connection = builder.Configuration["Connection"] ?? "Data Source=shop.db";
        builder.Services.AddDbContext<ShopDb>(db =>
            _ = builder.Configuration["Provider"] == "PostgreSql" ? db.UseNpgsql(connection) : db.UseSqlite(connection));
        builder.Services.AddControllersWithViews();
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
        builder.Services.AddScoped<Visitor>().AddSingleton<TimeProvider, Clock>();
        builder.Services
            .AddComments<ShopDb, ShopHost>(options =>
            {
                options.RoutePrefix = "shops/{shop}";
                options.WritesPerMinute = 500;
                options.ExportsPerMinute = 50;
                options.PublicUrl = new Uri("https://shop.example.test");
                options.Mail.Host = mailPort is null ? null : "127.0.0.1";
                options.Mail.Port = mailPort ?? 25;
                options.Mail.Security = "None";
                options.Mail.From = "Shop <shop@example.test>";
                options.Mail.UserName = options.Mail.Password = null;
                options.Mail.IncludeCommentText = true;
            })
            .AddCommentable<ProductComments>()
            .AddCommentable<PartComments>();

        var app = builder.Build();
        app.UseRouting();
        app.Use((http, next) =>
        {
            // A header stands in for a sign-in.
            var visitor = http.RequestServices.GetRequiredService<Visitor>();
            (visitor.Shop, visitor.Id) = (http.GetRouteValue("shop") as string, http.Request.Headers["X-Person"]);
            return next(http);
        });
        app.MapControllers();
        return app;
    }

    private static Task MakeSchemaAsync(DatabaseFacade database, IConfiguration settings) =>
        settings["Schema"] == "Migrate" ? database.MigrateAsync() : database.EnsureCreatedAsync();

    private static async Task LoadAsync(DatabaseFacade database)
    {
        var creator = database.GetService<IRelationalDatabaseCreator>();
        if (!await creator.ExistsAsync())
        {
            await creator.CreateAsync();
        }

        await database.OpenConnectionAsync();
        await using var command = database.GetDbConnection().CreateCommand();
        command.CommandText = await new StreamReader(Console.OpenStandardInput()).ReadToEndAsync();
        await command.ExecuteNonQueryAsync();
    }
}
