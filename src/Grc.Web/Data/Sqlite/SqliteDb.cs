namespace Grc.Web.Data.Sqlite;

internal sealed class SqliteDb(DbContextOptions<SqliteDb> options) : GrcDb(options)
{
    public string FilePath => Path.GetFullPath(Database.GetDbConnection().DataSource);

    public override string Place => FilePath;
}
