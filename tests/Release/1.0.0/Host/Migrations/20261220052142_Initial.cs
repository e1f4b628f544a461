using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

#pragma warning disable CA1814 // Prefer jagged arrays over multidimensional

namespace Shop.Migrations
{
    /// <inheritdoc />
    public partial class Initial : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "comment_log",
                columns: table => new
                {
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    sequence = table.Column<long>(type: "INTEGER", nullable: false),
                    @event = table.Column<string>(name: "event", type: "TEXT", maxLength: 24, nullable: false),
                    actor_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    occurred_at = table.Column<DateTime>(type: "TEXT", nullable: false),
                    commentable_type = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    commentable_id = table.Column<long>(type: "INTEGER", nullable: false),
                    comment_id = table.Column<long>(type: "INTEGER", nullable: false),
                    thread_id = table.Column<long>(type: "INTEGER", nullable: false),
                    parent_id = table.Column<long>(type: "INTEGER", nullable: true),
                    version = table.Column<int>(type: "INTEGER", nullable: false),
                    previous_status = table.Column<string>(type: "TEXT", maxLength: 24, nullable: true),
                    new_status = table.Column<string>(type: "TEXT", maxLength: 24, nullable: true),
                    digest = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comment_log", x => new { x.tenant_id, x.sequence });
                });

            migrationBuilder.CreateTable(
                name: "comment_log_heads",
                columns: table => new
                {
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    sequence = table.Column<long>(type: "INTEGER", nullable: false),
                    digest = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    locks = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comment_log_heads", x => x.tenant_id);
                });

            migrationBuilder.CreateTable(
                name: "comment_mail_preferences",
                columns: table => new
                {
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    user_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    level = table.Column<string>(type: "TEXT", maxLength: 24, nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comment_mail_preferences", x => new { x.tenant_id, x.user_id });
                });

            migrationBuilder.CreateTable(
                name: "comment_parent_follows",
                columns: table => new
                {
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    commentable_type = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    commentable_id = table.Column<long>(type: "INTEGER", nullable: false),
                    user_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comment_parent_follows", x => new { x.tenant_id, x.commentable_type, x.commentable_id, x.user_id });
                });

            migrationBuilder.CreateTable(
                name: "comments",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    commentable_type = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    commentable_id = table.Column<long>(type: "INTEGER", nullable: false),
                    parent_id = table.Column<long>(type: "INTEGER", nullable: true),
                    thread_id = table.Column<long>(type: "INTEGER", nullable: false),
                    depth = table.Column<int>(type: "INTEGER", nullable: false),
                    status = table.Column<string>(type: "TEXT", maxLength: 24, nullable: true),
                    version = table.Column<int>(type: "INTEGER", nullable: false),
                    created_by = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    created_at = table.Column<DateTime>(type: "TEXT", nullable: false),
                    updated_by = table.Column<string>(type: "TEXT", maxLength: 64, nullable: true),
                    updated_at = table.Column<DateTime>(type: "TEXT", nullable: false),
                    edited_at = table.Column<DateTime>(type: "TEXT", nullable: true),
                    closed_by = table.Column<string>(type: "TEXT", maxLength: 64, nullable: true),
                    closed_at = table.Column<DateTime>(type: "TEXT", nullable: true),
                    last_activity_at = table.Column<DateTime>(type: "TEXT", nullable: true),
                    idempotency_key = table.Column<string>(type: "TEXT", maxLength: 64, nullable: true),
                    mentioned_handles = table.Column<string>(type: "TEXT", nullable: true),
                    search_text = table.Column<string>(type: "TEXT", nullable: false),
                    body = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comments", x => x.id);
                    table.CheckConstraint("CK_comments_closing_fields", "(status IS NOT NULL AND status = 'closed' AND closed_by IS NOT NULL AND closed_at IS NOT NULL) OR ((status IS NULL OR status = 'open') AND closed_by IS NULL AND closed_at IS NULL)");
                    table.CheckConstraint("CK_comments_status_on_primaries", "(parent_id IS NULL AND status IS NOT NULL AND last_activity_at IS NOT NULL) OR (parent_id IS NOT NULL AND status IS NULL AND last_activity_at IS NULL)");
                    table.ForeignKey(
                        name: "FK_comments_comments_parent_id",
                        column: x => x.parent_id,
                        principalTable: "comments",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "Parts",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    ProductId = table.Column<long>(type: "INTEGER", nullable: false),
                    Name = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Parts", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "Products",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    Shop = table.Column<string>(type: "TEXT", nullable: false),
                    Name = table.Column<string>(type: "TEXT", nullable: false),
                    IsSecret = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Products", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "comment_mentions",
                columns: table => new
                {
                    comment_id = table.Column<long>(type: "INTEGER", nullable: false),
                    user_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    thread_id = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comment_mentions", x => new { x.comment_id, x.user_id });
                    table.ForeignKey(
                        name: "FK_comment_mentions_comments_comment_id",
                        column: x => x.comment_id,
                        principalTable: "comments",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "comment_notifications",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    user_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    kind = table.Column<string>(type: "TEXT", maxLength: 24, nullable: false),
                    actor_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    commentable_type = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    commentable_id = table.Column<long>(type: "INTEGER", nullable: false),
                    comment_id = table.Column<long>(type: "INTEGER", nullable: false),
                    created_at = table.Column<DateTime>(type: "TEXT", nullable: false),
                    read_at = table.Column<DateTime>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comment_notifications", x => x.id);
                    table.ForeignKey(
                        name: "FK_comment_notifications_comments_comment_id",
                        column: x => x.comment_id,
                        principalTable: "comments",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "comment_thread_follows",
                columns: table => new
                {
                    thread_id = table.Column<long>(type: "INTEGER", nullable: false),
                    user_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    is_muted = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comment_thread_follows", x => new { x.thread_id, x.user_id });
                    table.ForeignKey(
                        name: "FK_comment_thread_follows_comments_thread_id",
                        column: x => x.thread_id,
                        principalTable: "comments",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "comment_versions",
                columns: table => new
                {
                    comment_id = table.Column<long>(type: "INTEGER", nullable: false),
                    version = table.Column<int>(type: "INTEGER", nullable: false),
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    created_at = table.Column<DateTime>(type: "TEXT", nullable: false),
                    body = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comment_versions", x => new { x.comment_id, x.version });
                    table.ForeignKey(
                        name: "FK_comment_versions_comments_comment_id",
                        column: x => x.comment_id,
                        principalTable: "comments",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "comment_outbox",
                columns: table => new
                {
                    notification_id = table.Column<long>(type: "INTEGER", nullable: false),
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    due_at = table.Column<DateTime>(type: "TEXT", nullable: false),
                    attempts = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comment_outbox", x => x.notification_id);
                    table.ForeignKey(
                        name: "FK_comment_outbox_comment_notifications_notification_id",
                        column: x => x.notification_id,
                        principalTable: "comment_notifications",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.InsertData(
                table: "Parts",
                columns: new[] { "Id", "Name", "ProductId" },
                values: new object[] { 1L, "Lid", 1L });

            migrationBuilder.InsertData(
                table: "Products",
                columns: new[] { "Id", "IsSecret", "Name", "Shop" },
                values: new object[,]
                {
                    { 1L, false, "Teapot", "north" },
                    { 2L, true, "Prototype", "north" },
                    { 3L, false, "Kettle", "south" },
                    { 4L, false, "Mug", "north" }
                });

            migrationBuilder.CreateIndex(
                name: "IX_comment_log_tenant_id_comment_id_sequence",
                table: "comment_log",
                columns: new[] { "tenant_id", "comment_id", "sequence" });

            migrationBuilder.CreateIndex(
                name: "IX_comment_log_tenant_id_commentable_type_commentable_id_sequence",
                table: "comment_log",
                columns: new[] { "tenant_id", "commentable_type", "commentable_id", "sequence" });

            migrationBuilder.CreateIndex(
                name: "IX_comment_log_tenant_id_thread_id_sequence",
                table: "comment_log",
                columns: new[] { "tenant_id", "thread_id", "sequence" });

            migrationBuilder.CreateIndex(
                name: "IX_comment_mentions_tenant_id_user_id_thread_id",
                table: "comment_mentions",
                columns: new[] { "tenant_id", "user_id", "thread_id" });

            migrationBuilder.CreateIndex(
                name: "IX_comment_notifications_comment_id",
                table: "comment_notifications",
                column: "comment_id");

            migrationBuilder.CreateIndex(
                name: "IX_comment_notifications_inbox",
                table: "comment_notifications",
                columns: new[] { "tenant_id", "user_id", "read_at", "commentable_type", "commentable_id" });

            migrationBuilder.CreateIndex(
                name: "IX_comment_outbox_due_at",
                table: "comment_outbox",
                column: "due_at");

            migrationBuilder.CreateIndex(
                name: "IX_comments_by_thread",
                table: "comments",
                columns: new[] { "tenant_id", "thread_id", "search_text" });

            migrationBuilder.CreateIndex(
                name: "IX_comments_parent_id",
                table: "comments",
                column: "parent_id");

            migrationBuilder.CreateIndex(
                name: "IX_comments_recent",
                table: "comments",
                columns: new[] { "tenant_id", "status", "last_activity_at", "id", "commentable_type", "commentable_id" },
                filter: "status IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_comments_tenant_id_created_by_idempotency_key",
                table: "comments",
                columns: new[] { "tenant_id", "created_by", "idempotency_key" },
                unique: true,
                filter: "idempotency_key IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_comments_threads",
                table: "comments",
                columns: new[] { "tenant_id", "commentable_type", "commentable_id", "status", "last_activity_at", "id", "created_at" },
                filter: "status IS NOT NULL");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "comment_log");

            migrationBuilder.DropTable(
                name: "comment_log_heads");

            migrationBuilder.DropTable(
                name: "comment_mail_preferences");

            migrationBuilder.DropTable(
                name: "comment_mentions");

            migrationBuilder.DropTable(
                name: "comment_outbox");

            migrationBuilder.DropTable(
                name: "comment_parent_follows");

            migrationBuilder.DropTable(
                name: "comment_thread_follows");

            migrationBuilder.DropTable(
                name: "comment_versions");

            migrationBuilder.DropTable(
                name: "Parts");

            migrationBuilder.DropTable(
                name: "Products");

            migrationBuilder.DropTable(
                name: "comment_notifications");

            migrationBuilder.DropTable(
                name: "comments");
        }
    }
}
