using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Grc.Web.Data.SqlServer.Migrations
{
    /// <inheritdoc />
    public partial class ReadersAndTotals : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_comments_due",
                table: "comments");

            migrationBuilder.DropIndex(
                name: "IX_comments_news",
                table: "comments");

            migrationBuilder.DropIndex(
                name: "IX_comment_notifications_inbox",
                table: "comment_notifications");

            migrationBuilder.AddColumn<long>(
                name: "thread_id",
                table: "comment_notifications",
                type: "bigint",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "converted_up_to",
                table: "comment_log_heads",
                type: "bigint",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "comment_item_totals",
                columns: table => new
                {
                    id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("SqlServer:Identity", "1, 1"),
                    tenant_id = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    commentable_type = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    commentable_id = table.Column<long>(type: "bigint", nullable: false),
                    firm = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: true, collation: "Latin1_General_100_BIN2"),
                    threads = table.Column<int>(type: "int", nullable: false),
                    open_threads = table.Column<int>(type: "int", nullable: false),
                    last_activity_at = table.Column<DateTime>(type: "datetime2", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comment_item_totals", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "comment_reader_positions",
                columns: table => new
                {
                    tenant_id = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    user_id = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    rows_added_up_to = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comment_reader_positions", x => new { x.tenant_id, x.user_id });
                });

            migrationBuilder.CreateTable(
                name: "comment_thread_readers",
                columns: table => new
                {
                    thread_id = table.Column<long>(type: "bigint", nullable: false),
                    user_id = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    tenant_id = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    subscription = table.Column<string>(type: "nvarchar(24)", maxLength: 24, nullable: true),
                    seen_up_to = table.Column<long>(type: "bigint", nullable: false),
                    last_unread_id = table.Column<long>(type: "bigint", nullable: true),
                    last_notification_id = table.Column<long>(type: "bigint", nullable: true),
                    last_mention_id = table.Column<long>(type: "bigint", nullable: true),
                    unread_notifications_from = table.Column<long>(type: "bigint", nullable: true),
                    commentable_type = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    commentable_id = table.Column<long>(type: "bigint", nullable: false),
                    firm = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: true, collation: "Latin1_General_100_BIN2"),
                    status = table.Column<string>(type: "nvarchar(24)", maxLength: 24, nullable: true),
                    created_at = table.Column<DateTime>(type: "datetime2", nullable: false),
                    last_activity_at = table.Column<DateTime>(type: "datetime2", nullable: true),
                    due_on = table.Column<DateOnly>(type: "date", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comment_thread_readers", x => new { x.thread_id, x.user_id });
                    table.ForeignKey(
                        name: "FK_comment_thread_readers_comments_thread_id",
                        column: x => x.thread_id,
                        principalTable: "comments",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateIndex(
                name: "IX_comments_due",
                table: "comments",
                columns: new[] { "tenant_id", "status", "due_on", "commentable_type", "commentable_id", "assignee_id" },
                filter: "due_on IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_comments_news",
                table: "comments",
                columns: new[] { "tenant_id", "last_news_id" },
                filter: "last_news_id IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_comment_notifications_by_thread",
                table: "comment_notifications",
                columns: new[] { "thread_id", "user_id", "id", "kind" });

            migrationBuilder.CreateIndex(
                name: "IX_comment_item_totals_by_item",
                table: "comment_item_totals",
                columns: new[] { "tenant_id", "commentable_type", "commentable_id" });

            migrationBuilder.CreateIndex(
                name: "IX_comment_thread_readers_inbox_new",
                table: "comment_thread_readers",
                columns: new[] { "tenant_id", "user_id", "last_notification_id", "commentable_type", "commentable_id", "firm", "last_mention_id", "unread_notifications_from", "thread_id" },
                filter: "unread_notifications_from IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_comment_thread_readers_inbox_read",
                table: "comment_thread_readers",
                columns: new[] { "tenant_id", "user_id", "last_notification_id", "commentable_type", "commentable_id", "firm", "last_mention_id", "unread_notifications_from", "thread_id" },
                filter: "unread_notifications_from IS NULL AND last_notification_id IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_comment_thread_readers_unread",
                table: "comment_thread_readers",
                columns: new[] { "tenant_id", "user_id", "commentable_type", "commentable_id", "status", "last_activity_at", "thread_id", "created_at", "due_on", "firm", "last_unread_id" },
                filter: "last_unread_id IS NOT NULL");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "comment_item_totals");

            migrationBuilder.DropTable(
                name: "comment_reader_positions");

            migrationBuilder.DropTable(
                name: "comment_thread_readers");

            migrationBuilder.DropIndex(
                name: "IX_comments_due",
                table: "comments");

            migrationBuilder.DropIndex(
                name: "IX_comments_news",
                table: "comments");

            migrationBuilder.DropIndex(
                name: "IX_comment_notifications_by_thread",
                table: "comment_notifications");

            migrationBuilder.DropColumn(
                name: "thread_id",
                table: "comment_notifications");

            migrationBuilder.DropColumn(
                name: "converted_up_to",
                table: "comment_log_heads");

            migrationBuilder.CreateIndex(
                name: "IX_comments_due",
                table: "comments",
                columns: new[] { "tenant_id", "status", "due_on" },
                filter: "due_on IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_comments_news",
                table: "comments",
                columns: new[] { "tenant_id", "id", "last_news_id", "last_news_by" },
                filter: "last_news_id IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_comment_notifications_inbox",
                table: "comment_notifications",
                columns: new[] { "tenant_id", "user_id", "read_at", "commentable_type", "commentable_id" });
        }
    }
}
