using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Grc.Web.Data.SqlServer.Migrations
{
    /// <inheritdoc />
    public partial class UnreadMarksAndLinkUndo : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<bool>(
                name: "is_news",
                table: "comments",
                type: "bit",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "last_news_by",
                table: "comments",
                type: "nvarchar(64)",
                maxLength: 64,
                nullable: true,
                collation: "Latin1_General_100_BIN2");

            migrationBuilder.AddColumn<long>(
                name: "last_news_id",
                table: "comments",
                type: "bigint",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "folded_by",
                table: "comment_log_heads",
                type: "int",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "refolded_up_to",
                table: "comment_log_heads",
                type: "bigint",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "comment_thread_reads",
                columns: table => new
                {
                    thread_id = table.Column<long>(type: "bigint", nullable: false),
                    user_id = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    tenant_id = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    up_to = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comment_thread_reads", x => new { x.thread_id, x.user_id });
                    table.ForeignKey(
                        name: "FK_comment_thread_reads_comments_thread_id",
                        column: x => x.thread_id,
                        principalTable: "comments",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "link_changes",
                columns: table => new
                {
                    id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("SqlServer:Identity", "1, 1"),
                    tenant_id = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    record_id = table.Column<long>(type: "bigint", nullable: false),
                    member_id = table.Column<long>(type: "bigint", nullable: false),
                    at = table.Column<DateTime>(type: "datetime2", nullable: false),
                    linked = table.Column<bool>(type: "bit", nullable: false),
                    requirement_ids = table.Column<string>(type: "nvarchar(max)", nullable: false, collation: "Latin1_General_100_BIN2")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_link_changes", x => x.id);
                    table.ForeignKey(
                        name: "FK_link_changes_records_record_id",
                        column: x => x.record_id,
                        principalTable: "records",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_link_changes_tenants_tenant_id",
                        column: x => x.tenant_id,
                        principalTable: "tenants",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateIndex(
                name: "IX_link_changes_record_id",
                table: "link_changes",
                column: "record_id");

            migrationBuilder.CreateIndex(
                name: "IX_link_changes_tenant_id",
                table: "link_changes",
                column: "tenant_id");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "comment_thread_reads");

            migrationBuilder.DropTable(
                name: "link_changes");

            migrationBuilder.DropColumn(
                name: "is_news",
                table: "comments");

            migrationBuilder.DropColumn(
                name: "last_news_by",
                table: "comments");

            migrationBuilder.DropColumn(
                name: "last_news_id",
                table: "comments");

            migrationBuilder.DropColumn(
                name: "folded_by",
                table: "comment_log_heads");

            migrationBuilder.DropColumn(
                name: "refolded_up_to",
                table: "comment_log_heads");
        }
    }
}
