using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Grc.Web.Data.PostgreSql.Migrations
{
    /// <inheritdoc />
    public partial class DropLibraryVersion : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "version",
                table: "libraries");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "version",
                table: "libraries",
                type: "integer",
                nullable: false,
                defaultValue: 0);
        }
    }
}
