using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Grc.Web.Data.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class DropLibraryVersion : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            // DropColumn would rebuild the table in three transactions, and a crash between them would stop every later start.
            migrationBuilder.Sql("ALTER TABLE libraries DROP COLUMN version;");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "version",
                table: "libraries",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);
        }
    }
}
