using System.Text.RegularExpressions;
using Comments.Core;
using Comments.Setup;

namespace Comments;

/// <summary>Adds the module's tables to the host's model.</summary>
public static partial class CommentsModelBuilderExtensions
{
    /// <summary>
    /// Adds the tables, each under a global query filter named <c>Tenant</c>. Call it in <c>OnModelCreating</c> with
    /// <c>this</c>, then add a migration.
    /// </summary>
    public static ModelBuilder AddComments<TContext>(this ModelBuilder modelBuilder, TContext context)
        where TContext : DbContext, ICommentsDbContext => modelBuilder.AddComments(context, tablePrefix: "");

    /// <summary>Adds the tables under other names, for a database that has a <c>Comments</c> table already.</summary>
    /// <param name="modelBuilder">The argument of <c>OnModelCreating</c>.</param>
    /// <param name="context">The context itself: <c>this</c>.</param>
    /// <param name="tablePrefix">
    /// Goes before each table's name: up to 20 lower-case letters, digits and underscores.
    /// </param>
    /// <param name="schema">
    /// The schema for the tables. SQLite has none, so there only the prefix keeps them apart.
    /// </param>
    public static ModelBuilder AddComments<TContext>(
        this ModelBuilder modelBuilder, TContext context, string tablePrefix = "", string? schema = null)
        where TContext : DbContext, ICommentsDbContext
    {
        if (!Prefix().IsMatch(tablePrefix))
        {
            throw new ArgumentException(
                $"A table prefix has up to 20 lower-case letters, digits and underscores, unlike \"{tablePrefix}\".",
                nameof(tablePrefix));
        }

        var tables = new TableMapper(modelBuilder, context, tablePrefix, schema);
        foreach (var feature in Features.All)
        {
            feature.AddTables(tables);
        }

        return modelBuilder;
    }

    [GeneratedRegex(@"^[a-z0-9_]{0,20}\z")]
    private static partial Regex Prefix();
}
