namespace Comments.Core;

/// <summary>Asks the host once a request who is asking.</summary>
internal sealed class CurrentUser(
    ICommentHost host, CommentTables tables, SchemaCheck schema, TenantUpgrades upgrades, IServiceProvider services)
{
    /// <summary>Null until <see cref="FindAsync"/> has found somebody.</summary>
    public CommentUser? Known { get; private set; }

    public async ValueTask<CommentUser?> FindAsync(CancellationToken cancellationToken)
    {
        if (Known is null && await host.GetUserAsync(cancellationToken) is { } user)
        {
            tables.RequireTenantOf(user);
            await schema.RequireCurrentAsync(tables.Db, cancellationToken);
            await upgrades.FinishAsync(services, cancellationToken);
            Known = user;
        }

        return Known;
    }
}
