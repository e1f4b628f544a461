using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Grc.Web.Data.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class ItemHistoryAndRedaction : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<bool>(
                name: "has_starting_state",
                table: "tenants",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "former_names",
                table: "members",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "has_namesake",
                table: "members",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<DateTime>(
                name: "redacted_at",
                table: "comments",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "redaction_reason",
                table: "comments",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "audience",
                table: "comment_log",
                type: "TEXT",
                maxLength: 24,
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "facts",
                table: "comment_log",
                type: "TEXT",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "comment_item_links",
                columns: table => new
                {
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    sequence = table.Column<long>(type: "INTEGER", nullable: false),
                    place = table.Column<int>(type: "INTEGER", nullable: false),
                    owner_type = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    owner_id = table.Column<long>(type: "INTEGER", nullable: false),
                    related_type = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    related_id = table.Column<long>(type: "INTEGER", nullable: false),
                    is_linked = table.Column<bool>(type: "INTEGER", nullable: false),
                    is_for_moderators = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comment_item_links", x => new { x.tenant_id, x.sequence, x.place });
                });

            migrationBuilder.CreateTable(
                name: "comment_item_versions",
                columns: table => new
                {
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    sequence = table.Column<long>(type: "INTEGER", nullable: false),
                    place = table.Column<int>(type: "INTEGER", nullable: false),
                    commentable_type = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    commentable_id = table.Column<long>(type: "INTEGER", nullable: false),
                    label = table.Column<string>(type: "TEXT", nullable: false),
                    fields = table.Column<string>(type: "TEXT", nullable: true),
                    text_digest = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    readers = table.Column<string>(type: "TEXT", nullable: true),
                    person_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: true),
                    is_former = table.Column<bool>(type: "INTEGER", nullable: false),
                    is_for_moderators = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comment_item_versions", x => new { x.tenant_id, x.sequence, x.place });
                });

            migrationBuilder.CreateIndex(
                name: "IX_comment_item_links_of_owner",
                table: "comment_item_links",
                columns: new[] { "tenant_id", "owner_type", "owner_id", "related_id", "sequence" });

            migrationBuilder.CreateIndex(
                name: "IX_comment_item_links_of_related",
                table: "comment_item_links",
                columns: new[] { "tenant_id", "related_type", "related_id" });

            migrationBuilder.CreateIndex(
                name: "IX_comment_item_versions_of_item",
                table: "comment_item_versions",
                columns: new[] { "tenant_id", "commentable_type", "commentable_id", "sequence" });

            migrationBuilder.CreateIndex(
                name: "IX_comment_item_versions_of_person",
                table: "comment_item_versions",
                columns: new[] { "tenant_id", "person_id" },
                filter: "person_id IS NOT NULL");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "comment_item_links");

            migrationBuilder.DropTable(
                name: "comment_item_versions");

            migrationBuilder.DropColumn(
                name: "has_starting_state",
                table: "tenants");

            migrationBuilder.DropColumn(
                name: "former_names",
                table: "members");

            migrationBuilder.DropColumn(
                name: "has_namesake",
                table: "members");

            migrationBuilder.DropColumn(
                name: "redacted_at",
                table: "comments");

            migrationBuilder.DropColumn(
                name: "redaction_reason",
                table: "comments");

            migrationBuilder.DropColumn(
                name: "audience",
                table: "comment_log");

            migrationBuilder.DropColumn(
                name: "facts",
                table: "comment_log");
        }
    }
}
