using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Grc.Web.Data.SqlServer.Migrations
{
    /// <inheritdoc />
    public partial class KeysImportsAndHandlers : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "original_actor_id",
                table: "comment_log",
                type: "nvarchar(64)",
                maxLength: 64,
                nullable: true,
                collation: "Latin1_General_100_BIN2");

            migrationBuilder.AddColumn<DateTime>(
                name: "original_time",
                table: "comment_log",
                type: "datetime2",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "comment_handler_places",
                columns: table => new
                {
                    tenant_id = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    handler = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    sequence = table.Column<long>(type: "bigint", nullable: false),
                    due_at = table.Column<DateTime>(type: "datetime2", nullable: false),
                    turn = table.Column<long>(type: "bigint", nullable: false),
                    failures = table.Column<int>(type: "int", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comment_handler_places", x => new { x.tenant_id, x.handler });
                });

            migrationBuilder.CreateTable(
                name: "comment_keys",
                columns: table => new
                {
                    tenant_id = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    commentable_type = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    commentable_id = table.Column<long>(type: "bigint", nullable: false),
                    guid_key = table.Column<Guid>(type: "uniqueidentifier", nullable: true),
                    text_key = table.Column<string>(type: "nvarchar(450)", maxLength: 450, nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comment_keys", x => new { x.tenant_id, x.commentable_type, x.commentable_id });
                });

            migrationBuilder.CreateIndex(
                name: "IX_comment_keys_guid",
                table: "comment_keys",
                columns: new[] { "tenant_id", "commentable_type", "guid_key" });

            migrationBuilder.CreateIndex(
                name: "IX_comment_keys_text",
                table: "comment_keys",
                columns: new[] { "tenant_id", "commentable_type", "text_key" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "comment_handler_places");

            migrationBuilder.DropTable(
                name: "comment_keys");

            migrationBuilder.DropColumn(
                name: "original_actor_id",
                table: "comment_log");

            migrationBuilder.DropColumn(
                name: "original_time",
                table: "comment_log");
        }
    }
}
