using System.Globalization;
using System.Text.RegularExpressions;
using Grc.Web.Data;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;

namespace Grc.Web.Tests.Data.SqlServer;

/// <summary>What SQL Server would refuse, or treat differently, in a schema that the other databases accept.</summary>
public sealed partial class SchemaTests : IDisposable
{
    private readonly GrcDb _db = Unconnected.NewDb();

    private IEnumerable<ITable> Tables => _db.GetService<IDesignTimeModel>().Model.GetRelationalModel().Tables;

    [Fact]
    public void No_foreign_key_cascades() => Assert.All(
        Tables.SelectMany(table => table.ForeignKeyConstraints),
        key => Assert.Equal(ReferentialAction.Restrict, key.OnDeleteAction));

    [Fact]
    public void Every_primary_key_fits_in_900_bytes() =>
        Assert.All(Tables, table => Assert.InRange(table.PrimaryKey!.Columns.Sum(BytesOf), 1, 900));

    [Fact]
    public void Every_index_fits_in_1700_bytes() => Assert.All(
        Tables.SelectMany(table =>
            table.Indexes.Select(index => index.Columns).Concat(table.UniqueConstraints.Select(key => key.Columns))),
        columns => Assert.InRange(columns.Sum(BytesOf), 1, 1700));

    [Fact]
    public void A_unique_index_leaves_out_nulls_since_it_could_hold_only_one() => Assert.All(
        from index in Tables.SelectMany(table => table.Indexes)
        from column in index.Columns
        where index.IsUnique && column.IsNullable
        select (index, column),
        pair => Assert.Matches($@"{pair.column.Name}\]? IS NOT NULL", pair.index.Filter ?? ""));

    [Fact]
    public void All_text_is_Unicode_in_one_collation_that_minds_letter_case() => Assert.All(
        Tables.SelectMany(table => table.Columns)
            .Where(column => column.PropertyMappings[0].Property.ClrType == typeof(string)),
        // A host's string key is compared with the host's own column, and so keeps the database's collation.
        // An event's name is in lower case, and its column was released without one.
        column => Assert.Equal(
            ('n', column.Name is "text_key" or "event" ? null : "Latin1_General_100_BIN2"),
            (column.StoreType[0], column.Collation)));

    [Fact]
    public void Times_keep_their_microseconds() => Assert.All(
        Tables.SelectMany(table => table.Columns).Where(column => column.StoreType.Contains("time")),
        column => Assert.Contains(column.StoreType, (string[])["datetime2", "datetimeoffset"]));

    [Fact]
    public void The_lock_for_setting_up_parses() => Assert.Empty(TSql.ProblemsIn(SetupLock.OnSqlServer));

    public void Dispose() => _db.Dispose();

    private static int BytesOf(IColumn column) => column.StoreType switch
    {
        "bit" => 1,
        "date" => 3,
        "int" => 4,
        "uniqueidentifier" => 16,
        "bigint" or "datetime2" => 8,
        var type when Text().Match(type) is { Success: true } text =>
            2 * int.Parse(text.Groups[1].Value, CultureInfo.InvariantCulture),
        var type => throw new InvalidOperationException(
            $"{column.Table.Name}.{column.Name} is {type}, whose size in a key is not known."),
    };

    [GeneratedRegex(@"^nvarchar\((\d+)\)$")]
    private static partial Regex Text();
}
