using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Grc.Web.Data.Sqlite.Migrations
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
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "last_news_by",
                table: "comments",
                type: "TEXT",
                maxLength: 64,
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "last_news_id",
                table: "comments",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "folded_by",
                table: "comment_log_heads",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "refolded_up_to",
                table: "comment_log_heads",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "comment_thread_reads",
                columns: table => new
                {
                    thread_id = table.Column<long>(type: "INTEGER", nullable: false),
                    user_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    up_to = table.Column<long>(type: "INTEGER", nullable: false)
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
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    record_id = table.Column<long>(type: "INTEGER", nullable: false),
                    member_id = table.Column<long>(type: "INTEGER", nullable: false),
                    at = table.Column<DateTime>(type: "TEXT", nullable: false),
                    linked = table.Column<bool>(type: "INTEGER", nullable: false),
                    requirement_ids = table.Column<string>(type: "TEXT", nullable: false)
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
