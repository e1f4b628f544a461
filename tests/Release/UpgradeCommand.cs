using Shop;

/// <summary>Gives the released program the one call that a host adds if it made its schema with EnsureCreated.</summary>
public static class UpgradeCommand
{
    public static async Task<int> Main(string[] args)
    {
        if (args is not ["upgrade", ..])
        {
            return await Program.Main(args);
        }

        await using var app = Program.Build(args);
        await using var scope = app.Services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<ShopDb>();
        await db.UpgradeCommentsAsync();
        // A host calls it at every start, so it must do no harm when there is nothing to do.
        await db.UpgradeCommentsAsync();
        return 0;
    }
}
