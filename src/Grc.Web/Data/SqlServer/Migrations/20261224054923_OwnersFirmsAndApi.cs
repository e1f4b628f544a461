using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Grc.Web.Data.SqlServer.Migrations
{
    /// <inheritdoc />
    public partial class OwnersFirmsAndApi : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "time_zone",
                table: "tenants",
                type: "nvarchar(64)",
                maxLength: 64,
                nullable: true,
                collation: "Latin1_General_100_BIN2");

            migrationBuilder.AddColumn<string>(
                name: "firm_key",
                table: "members",
                type: "nvarchar(40)",
                maxLength: 40,
                nullable: true,
                collation: "Latin1_General_100_BIN2");

            migrationBuilder.AddColumn<string>(
                name: "firm_key",
                table: "invitations",
                type: "nvarchar(40)",
                maxLength: 40,
                nullable: true,
                collation: "Latin1_General_100_BIN2");

            migrationBuilder.AddColumn<long>(
                name: "about_id",
                table: "comments",
                type: "bigint",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "assignee_id",
                table: "comments",
                type: "nvarchar(64)",
                maxLength: 64,
                nullable: true,
                collation: "Latin1_General_100_BIN2");

            migrationBuilder.AddColumn<DateOnly>(
                name: "due_on",
                table: "comments",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "firm",
                table: "comments",
                type: "nvarchar(64)",
                maxLength: 64,
                nullable: true,
                collation: "Latin1_General_100_BIN2");

            migrationBuilder.AddColumn<DateOnly>(
                name: "remind_on",
                table: "comments",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "assignee_id",
                table: "comment_log",
                type: "nvarchar(64)",
                maxLength: 64,
                nullable: true,
                collation: "Latin1_General_100_BIN2");

            migrationBuilder.AddColumn<DateOnly>(
                name: "due_on",
                table: "comment_log",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "password_reset_at",
                table: "accounts",
                type: "datetime2",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "api_tokens",
                columns: table => new
                {
                    id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("SqlServer:Identity", "1, 1"),
                    tenant_id = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    member_id = table.Column<long>(type: "bigint", nullable: false),
                    name = table.Column<string>(type: "nvarchar(60)", maxLength: 60, nullable: false, collation: "Latin1_General_100_BIN2"),
                    hash = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    is_read_only = table.Column<bool>(type: "bit", nullable: false),
                    created_at = table.Column<DateTime>(type: "datetime2", nullable: false),
                    expires_at = table.Column<DateTime>(type: "datetime2", nullable: false),
                    last_used_at = table.Column<DateTime>(type: "datetime2", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_api_tokens", x => x.id);
                    table.ForeignKey(
                        name: "FK_api_tokens_members_member_id",
                        column: x => x.member_id,
                        principalTable: "members",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_api_tokens_tenants_tenant_id",
                        column: x => x.tenant_id,
                        principalTable: "tenants",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "comment_webhook_attempts",
                columns: table => new
                {
                    id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("SqlServer:Identity", "1, 1"),
                    tenant_id = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    webhook_id = table.Column<long>(type: "bigint", nullable: false),
                    at = table.Column<DateTime>(type: "datetime2", nullable: false),
                    @event = table.Column<string>(name: "event", type: "nvarchar(24)", maxLength: 24, nullable: false),
                    sequence = table.Column<long>(type: "bigint", nullable: true),
                    is_delivered = table.Column<bool>(type: "bit", nullable: false),
                    outcome = table.Column<string>(type: "nvarchar(max)", nullable: false, collation: "Latin1_General_100_BIN2")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comment_webhook_attempts", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "comment_webhooks",
                columns: table => new
                {
                    id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("SqlServer:Identity", "1, 1"),
                    tenant_id = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    url = table.Column<string>(type: "nvarchar(max)", nullable: false, collation: "Latin1_General_100_BIN2"),
                    events = table.Column<string>(type: "nvarchar(max)", nullable: false, collation: "Latin1_General_100_BIN2"),
                    root = table.Column<string>(type: "nvarchar(max)", nullable: false, collation: "Latin1_General_100_BIN2"),
                    secret = table.Column<string>(type: "nvarchar(max)", nullable: false, collation: "Latin1_General_100_BIN2"),
                    previous_secret = table.Column<string>(type: "nvarchar(max)", nullable: true, collation: "Latin1_General_100_BIN2"),
                    rotated_at = table.Column<DateTime>(type: "datetime2", nullable: true),
                    sequence = table.Column<long>(type: "bigint", nullable: false),
                    due_at = table.Column<DateTime>(type: "datetime2", nullable: true),
                    leased_until = table.Column<DateTime>(type: "datetime2", nullable: true),
                    turn = table.Column<long>(type: "bigint", nullable: false),
                    failures = table.Column<int>(type: "int", nullable: false),
                    failing_since = table.Column<DateTime>(type: "datetime2", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comment_webhooks", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "firms",
                columns: table => new
                {
                    tenant_id = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    key = table.Column<string>(type: "nvarchar(40)", maxLength: 40, nullable: false, collation: "Latin1_General_100_BIN2"),
                    name = table.Column<string>(type: "nvarchar(100)", maxLength: 100, nullable: false, collation: "Latin1_General_100_BIN2"),
                    ends_on = table.Column<DateOnly>(type: "date", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_firms", x => new { x.tenant_id, x.key });
                    table.ForeignKey(
                        name: "FK_firms_tenants_tenant_id",
                        column: x => x.tenant_id,
                        principalTable: "tenants",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "firm_contacts",
                columns: table => new
                {
                    tenant_id = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    firm_key = table.Column<string>(type: "nvarchar(40)", nullable: false, collation: "Latin1_General_100_BIN2"),
                    member_id = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_firm_contacts", x => new { x.tenant_id, x.firm_key, x.member_id });
                    table.ForeignKey(
                        name: "FK_firm_contacts_firms_tenant_id_firm_key",
                        columns: x => new { x.tenant_id, x.firm_key },
                        principalTable: "firms",
                        principalColumns: new[] { "tenant_id", "key" },
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_firm_contacts_members_member_id",
                        column: x => x.member_id,
                        principalTable: "members",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_firm_contacts_tenants_tenant_id",
                        column: x => x.tenant_id,
                        principalTable: "tenants",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "record_shares",
                columns: table => new
                {
                    tenant_id = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    firm_key = table.Column<string>(type: "nvarchar(40)", nullable: false, collation: "Latin1_General_100_BIN2"),
                    record_id = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_record_shares", x => new { x.tenant_id, x.firm_key, x.record_id });
                    table.ForeignKey(
                        name: "FK_record_shares_firms_tenant_id_firm_key",
                        columns: x => new { x.tenant_id, x.firm_key },
                        principalTable: "firms",
                        principalColumns: new[] { "tenant_id", "key" },
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_record_shares_records_record_id",
                        column: x => x.record_id,
                        principalTable: "records",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_record_shares_tenants_tenant_id",
                        column: x => x.tenant_id,
                        principalTable: "tenants",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateIndex(
                name: "IX_comments_about",
                table: "comments",
                column: "about_id",
                filter: "about_id IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_comments_assigned",
                table: "comments",
                columns: new[] { "tenant_id", "assignee_id", "status", "commentable_type", "commentable_id", "due_on" },
                filter: "assignee_id IS NOT NULL");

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
                name: "IX_comments_shared",
                table: "comments",
                columns: new[] { "tenant_id", "firm", "commentable_type", "commentable_id", "status", "last_activity_at", "id" },
                filter: "firm IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_comments_to_remind",
                table: "comments",
                columns: new[] { "status", "remind_on", "tenant_id" },
                filter: "remind_on IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_api_tokens_hash",
                table: "api_tokens",
                column: "hash",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_api_tokens_member_id",
                table: "api_tokens",
                column: "member_id");

            migrationBuilder.CreateIndex(
                name: "IX_api_tokens_tenant_id",
                table: "api_tokens",
                column: "tenant_id");

            migrationBuilder.CreateIndex(
                name: "IX_comment_webhook_attempts_tenant_id_webhook_id_id",
                table: "comment_webhook_attempts",
                columns: new[] { "tenant_id", "webhook_id", "id" });

            migrationBuilder.CreateIndex(
                name: "IX_comment_webhooks_tenant_id",
                table: "comment_webhooks",
                column: "tenant_id");

            migrationBuilder.CreateIndex(
                name: "IX_firm_contacts_member_id",
                table: "firm_contacts",
                column: "member_id");

            migrationBuilder.CreateIndex(
                name: "IX_record_shares_record_id",
                table: "record_shares",
                column: "record_id");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "api_tokens");

            migrationBuilder.DropTable(
                name: "comment_webhook_attempts");

            migrationBuilder.DropTable(
                name: "comment_webhooks");

            migrationBuilder.DropTable(
                name: "firm_contacts");

            migrationBuilder.DropTable(
                name: "record_shares");

            migrationBuilder.DropTable(
                name: "firms");

            migrationBuilder.DropIndex(
                name: "IX_comments_about",
                table: "comments");

            migrationBuilder.DropIndex(
                name: "IX_comments_assigned",
                table: "comments");

            migrationBuilder.DropIndex(
                name: "IX_comments_due",
                table: "comments");

            migrationBuilder.DropIndex(
                name: "IX_comments_news",
                table: "comments");

            migrationBuilder.DropIndex(
                name: "IX_comments_shared",
                table: "comments");

            migrationBuilder.DropIndex(
                name: "IX_comments_to_remind",
                table: "comments");

            migrationBuilder.DropColumn(
                name: "time_zone",
                table: "tenants");

            migrationBuilder.DropColumn(
                name: "firm_key",
                table: "members");

            migrationBuilder.DropColumn(
                name: "firm_key",
                table: "invitations");

            migrationBuilder.DropColumn(
                name: "about_id",
                table: "comments");

            migrationBuilder.DropColumn(
                name: "assignee_id",
                table: "comments");

            migrationBuilder.DropColumn(
                name: "due_on",
                table: "comments");

            migrationBuilder.DropColumn(
                name: "firm",
                table: "comments");

            migrationBuilder.DropColumn(
                name: "remind_on",
                table: "comments");

            migrationBuilder.DropColumn(
                name: "assignee_id",
                table: "comment_log");

            migrationBuilder.DropColumn(
                name: "due_on",
                table: "comment_log");

            migrationBuilder.DropColumn(
                name: "password_reset_at",
                table: "accounts");
        }
    }
}
