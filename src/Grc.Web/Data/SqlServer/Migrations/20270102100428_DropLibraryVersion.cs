using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Grc.Web.Data.SqlServer.Migrations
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
                type: "int",
                nullable: false,
                defaultValue: 0);
        }
    }
}
