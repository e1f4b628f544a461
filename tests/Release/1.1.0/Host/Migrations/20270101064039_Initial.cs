using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Shop.Migrations
{
    /// <inheritdoc />
    public partial class Initial : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "Articles",
                columns: table => new
                {
                    Id = table.Column<string>(type: "TEXT", nullable: false),
                    Title = table.Column<string>(type: "TEXT", nullable: false),
                    TicketId = table.Column<Guid>(type: "TEXT", nullable: false),
                    IsPublished = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Articles", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "Notes",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    Person = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Notes", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "Products",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    Name = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Products", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "Receipts",
                columns: table => new
                {
                    Id = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Receipts", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "talk_comment_handler_places",
                columns: table => new
                {
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    handler = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    sequence = table.Column<long>(type: "INTEGER", nullable: false),
                    due_at = table.Column<DateTime>(type: "TEXT", nullable: false),
                    turn = table.Column<long>(type: "INTEGER", nullable: false),
                    failures = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_talk_comment_handler_places", x => new { x.tenant_id, x.handler });
                });

            migrationBuilder.CreateTable(
                name: "talk_comment_item_links",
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
                    table.PrimaryKey("PK_talk_comment_item_links", x => new { x.tenant_id, x.sequence, x.place });
                });

            migrationBuilder.CreateTable(
                name: "talk_comment_item_versions",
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
                    table.PrimaryKey("PK_talk_comment_item_versions", x => new { x.tenant_id, x.sequence, x.place });
                });

            migrationBuilder.CreateTable(
                name: "talk_comment_keys",
                columns: table => new
                {
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    commentable_type = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    commentable_id = table.Column<long>(type: "INTEGER", nullable: false),
                    guid_key = table.Column<Guid>(type: "TEXT", nullable: true),
                    text_key = table.Column<string>(type: "TEXT", maxLength: 450, nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_talk_comment_keys", x => new { x.tenant_id, x.commentable_type, x.commentable_id });
                });

            migrationBuilder.CreateTable(
                name: "talk_comment_log",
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
                    original_actor_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: true),
                    original_time = table.Column<DateTime>(type: "TEXT", nullable: true),
                    assignee_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: true),
                    due_on = table.Column<DateOnly>(type: "TEXT", nullable: true),
                    audience = table.Column<string>(type: "TEXT", maxLength: 24, nullable: true),
                    facts = table.Column<string>(type: "TEXT", nullable: true),
                    digest = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_talk_comment_log", x => new { x.tenant_id, x.sequence });
                });

            migrationBuilder.CreateTable(
                name: "talk_comment_log_heads",
                columns: table => new
                {
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    sequence = table.Column<long>(type: "INTEGER", nullable: false),
                    digest = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    locks = table.Column<long>(type: "INTEGER", nullable: false),
                    folded_by = table.Column<int>(type: "INTEGER", nullable: true),
                    refolded_up_to = table.Column<long>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_talk_comment_log_heads", x => x.tenant_id);
                });

            migrationBuilder.CreateTable(
                name: "talk_comment_mail_preferences",
                columns: table => new
                {
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    user_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    level = table.Column<string>(type: "TEXT", maxLength: 24, nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_talk_comment_mail_preferences", x => new { x.tenant_id, x.user_id });
                });

            migrationBuilder.CreateTable(
                name: "talk_comment_parent_follows",
                columns: table => new
                {
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    commentable_type = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    commentable_id = table.Column<long>(type: "INTEGER", nullable: false),
                    user_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_talk_comment_parent_follows", x => new { x.tenant_id, x.commentable_type, x.commentable_id, x.user_id });
                });

            migrationBuilder.CreateTable(
                name: "talk_comment_webhook_attempts",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    webhook_id = table.Column<long>(type: "INTEGER", nullable: false),
                    at = table.Column<DateTime>(type: "TEXT", nullable: false),
                    @event = table.Column<string>(name: "event", type: "TEXT", maxLength: 24, nullable: false),
                    sequence = table.Column<long>(type: "INTEGER", nullable: true),
                    is_delivered = table.Column<bool>(type: "INTEGER", nullable: false),
                    outcome = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_talk_comment_webhook_attempts", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "talk_comment_webhooks",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    url = table.Column<string>(type: "TEXT", nullable: false),
                    events = table.Column<string>(type: "TEXT", nullable: false),
                    root = table.Column<string>(type: "TEXT", nullable: false),
                    secret = table.Column<string>(type: "TEXT", nullable: false),
                    previous_secret = table.Column<string>(type: "TEXT", nullable: true),
                    rotated_at = table.Column<DateTime>(type: "TEXT", nullable: true),
                    sequence = table.Column<long>(type: "INTEGER", nullable: false),
                    due_at = table.Column<DateTime>(type: "TEXT", nullable: true),
                    leased_until = table.Column<DateTime>(type: "TEXT", nullable: true),
                    turn = table.Column<long>(type: "INTEGER", nullable: false),
                    failures = table.Column<int>(type: "INTEGER", nullable: false),
                    failing_since = table.Column<DateTime>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_talk_comment_webhooks", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "talk_comments",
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
                    is_news = table.Column<bool>(type: "INTEGER", nullable: true),
                    last_news_id = table.Column<long>(type: "INTEGER", nullable: true),
                    last_news_by = table.Column<string>(type: "TEXT", maxLength: 64, nullable: true),
                    firm = table.Column<string>(type: "TEXT", maxLength: 64, nullable: true),
                    about_id = table.Column<long>(type: "INTEGER", nullable: true),
                    assignee_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: true),
                    due_on = table.Column<DateOnly>(type: "TEXT", nullable: true),
                    remind_on = table.Column<DateOnly>(type: "TEXT", nullable: true),
                    idempotency_key = table.Column<string>(type: "TEXT", maxLength: 64, nullable: true),
                    mentioned_handles = table.Column<string>(type: "TEXT", nullable: true),
                    search_text = table.Column<string>(type: "TEXT", nullable: false),
                    body = table.Column<string>(type: "TEXT", nullable: false),
                    files = table.Column<string>(type: "TEXT", nullable: true),
                    redacted_at = table.Column<DateTime>(type: "TEXT", nullable: true),
                    redaction_reason = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_talk_comments", x => x.id);
                    table.CheckConstraint("CK_talk_comments_closing_fields", "(status IS NOT NULL AND status = 'closed' AND closed_by IS NOT NULL AND closed_at IS NOT NULL) OR ((status IS NULL OR status = 'open') AND closed_by IS NULL AND closed_at IS NULL)");
                    table.CheckConstraint("CK_talk_comments_status_on_primaries", "(parent_id IS NULL AND status IS NOT NULL AND last_activity_at IS NOT NULL) OR (parent_id IS NOT NULL AND status IS NULL AND last_activity_at IS NULL)");
                    table.ForeignKey(
                        name: "FK_talk_comments_talk_comments_parent_id",
                        column: x => x.parent_id,
                        principalTable: "talk_comments",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "Tickets",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "TEXT", nullable: false),
                    Title = table.Column<string>(type: "TEXT", nullable: false),
                    Supplier = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Tickets", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "talk_comment_files",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    comment_id = table.Column<long>(type: "INTEGER", nullable: true),
                    place = table.Column<int>(type: "INTEGER", nullable: false),
                    size = table.Column<long>(type: "INTEGER", nullable: false),
                    stored_at = table.Column<DateTime>(type: "TEXT", nullable: false),
                    is_discarded = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_talk_comment_files", x => x.id);
                    table.ForeignKey(
                        name: "FK_talk_comment_files_talk_comments_comment_id",
                        column: x => x.comment_id,
                        principalTable: "talk_comments",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "talk_comment_mentions",
                columns: table => new
                {
                    comment_id = table.Column<long>(type: "INTEGER", nullable: false),
                    user_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    thread_id = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_talk_comment_mentions", x => new { x.comment_id, x.user_id });
                    table.ForeignKey(
                        name: "FK_talk_comment_mentions_talk_comments_comment_id",
                        column: x => x.comment_id,
                        principalTable: "talk_comments",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "talk_comment_notifications",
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
                    table.PrimaryKey("PK_talk_comment_notifications", x => x.id);
                    table.ForeignKey(
                        name: "FK_talk_comment_notifications_talk_comments_comment_id",
                        column: x => x.comment_id,
                        principalTable: "talk_comments",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "talk_comment_thread_follows",
                columns: table => new
                {
                    thread_id = table.Column<long>(type: "INTEGER", nullable: false),
                    user_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    is_muted = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_talk_comment_thread_follows", x => new { x.thread_id, x.user_id });
                    table.ForeignKey(
                        name: "FK_talk_comment_thread_follows_talk_comments_thread_id",
                        column: x => x.thread_id,
                        principalTable: "talk_comments",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "talk_comment_thread_reads",
                columns: table => new
                {
                    thread_id = table.Column<long>(type: "INTEGER", nullable: false),
                    user_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    up_to = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_talk_comment_thread_reads", x => new { x.thread_id, x.user_id });
                    table.ForeignKey(
                        name: "FK_talk_comment_thread_reads_talk_comments_thread_id",
                        column: x => x.thread_id,
                        principalTable: "talk_comments",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "talk_comment_versions",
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
                    table.PrimaryKey("PK_talk_comment_versions", x => new { x.comment_id, x.version });
                    table.ForeignKey(
                        name: "FK_talk_comment_versions_talk_comments_comment_id",
                        column: x => x.comment_id,
                        principalTable: "talk_comments",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "talk_comment_file_parts",
                columns: table => new
                {
                    file_id = table.Column<long>(type: "INTEGER", nullable: false),
                    number = table.Column<int>(type: "INTEGER", nullable: false),
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    bytes = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_talk_comment_file_parts", x => new { x.file_id, x.number });
                    table.ForeignKey(
                        name: "FK_talk_comment_file_parts_talk_comment_files_file_id",
                        column: x => x.file_id,
                        principalTable: "talk_comment_files",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "talk_comment_outbox",
                columns: table => new
                {
                    notification_id = table.Column<long>(type: "INTEGER", nullable: false),
                    tenant_id = table.Column<string>(type: "TEXT", maxLength: 64, nullable: false),
                    due_at = table.Column<DateTime>(type: "TEXT", nullable: false),
                    attempts = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_talk_comment_outbox", x => x.notification_id);
                    table.ForeignKey(
                        name: "FK_talk_comment_outbox_talk_comment_notifications_notification_id",
                        column: x => x.notification_id,
                        principalTable: "talk_comment_notifications",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateIndex(
                name: "IX_talk_comment_files_comment_id",
                table: "talk_comment_files",
                column: "comment_id");

            migrationBuilder.CreateIndex(
                name: "IX_talk_comment_files_tenant_id_size",
                table: "talk_comment_files",
                columns: new[] { "tenant_id", "size" });

            migrationBuilder.CreateIndex(
                name: "IX_talk_comment_item_links_of_owner",
                table: "talk_comment_item_links",
                columns: new[] { "tenant_id", "owner_type", "owner_id", "related_id", "sequence" });

            migrationBuilder.CreateIndex(
                name: "IX_talk_comment_item_links_of_related",
                table: "talk_comment_item_links",
                columns: new[] { "tenant_id", "related_type", "related_id" });

            migrationBuilder.CreateIndex(
                name: "IX_talk_comment_item_versions_of_item",
                table: "talk_comment_item_versions",
                columns: new[] { "tenant_id", "commentable_type", "commentable_id", "sequence" });

            migrationBuilder.CreateIndex(
                name: "IX_talk_comment_item_versions_of_person",
                table: "talk_comment_item_versions",
                columns: new[] { "tenant_id", "person_id" },
                filter: "person_id IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_talk_comment_keys_guid",
                table: "talk_comment_keys",
                columns: new[] { "tenant_id", "commentable_type", "guid_key" });

            migrationBuilder.CreateIndex(
                name: "IX_talk_comment_keys_text",
                table: "talk_comment_keys",
                columns: new[] { "tenant_id", "commentable_type", "text_key" });

            migrationBuilder.CreateIndex(
                name: "IX_talk_comment_log_tenant_id_comment_id_sequence",
                table: "talk_comment_log",
                columns: new[] { "tenant_id", "comment_id", "sequence" });

            migrationBuilder.CreateIndex(
                name: "IX_talk_comment_log_tenant_id_commentable_type_commentable_id_sequence",
                table: "talk_comment_log",
                columns: new[] { "tenant_id", "commentable_type", "commentable_id", "sequence" });

            migrationBuilder.CreateIndex(
                name: "IX_talk_comment_log_tenant_id_thread_id_sequence",
                table: "talk_comment_log",
                columns: new[] { "tenant_id", "thread_id", "sequence" });

            migrationBuilder.CreateIndex(
                name: "IX_talk_comment_mentions_tenant_id_user_id_thread_id",
                table: "talk_comment_mentions",
                columns: new[] { "tenant_id", "user_id", "thread_id" });

            migrationBuilder.CreateIndex(
                name: "IX_talk_comment_notifications_comment_id",
                table: "talk_comment_notifications",
                column: "comment_id");

            migrationBuilder.CreateIndex(
                name: "IX_talk_comment_notifications_inbox",
                table: "talk_comment_notifications",
                columns: new[] { "tenant_id", "user_id", "read_at", "commentable_type", "commentable_id" });

            migrationBuilder.CreateIndex(
                name: "IX_talk_comment_outbox_due_at",
                table: "talk_comment_outbox",
                column: "due_at");

            migrationBuilder.CreateIndex(
                name: "IX_talk_comment_webhook_attempts_tenant_id_webhook_id_id",
                table: "talk_comment_webhook_attempts",
                columns: new[] { "tenant_id", "webhook_id", "id" });

            migrationBuilder.CreateIndex(
                name: "IX_talk_comment_webhooks_tenant_id",
                table: "talk_comment_webhooks",
                column: "tenant_id");

            migrationBuilder.CreateIndex(
                name: "IX_talk_comments_about",
                table: "talk_comments",
                column: "about_id",
                filter: "about_id IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_talk_comments_assigned",
                table: "talk_comments",
                columns: new[] { "tenant_id", "assignee_id", "status", "commentable_type", "commentable_id", "due_on" },
                filter: "assignee_id IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_talk_comments_by_thread",
                table: "talk_comments",
                columns: new[] { "tenant_id", "thread_id", "search_text" });

            migrationBuilder.CreateIndex(
                name: "IX_talk_comments_due",
                table: "talk_comments",
                columns: new[] { "tenant_id", "status", "due_on" },
                filter: "due_on IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_talk_comments_news",
                table: "talk_comments",
                columns: new[] { "tenant_id", "id", "last_news_id", "last_news_by" },
                filter: "last_news_id IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_talk_comments_parent_id",
                table: "talk_comments",
                column: "parent_id");

            migrationBuilder.CreateIndex(
                name: "IX_talk_comments_recent",
                table: "talk_comments",
                columns: new[] { "tenant_id", "status", "last_activity_at", "id", "commentable_type", "commentable_id" },
                filter: "status IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_talk_comments_shared",
                table: "talk_comments",
                columns: new[] { "tenant_id", "firm", "commentable_type", "commentable_id", "status", "last_activity_at", "id" },
                filter: "firm IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_talk_comments_tenant_id_created_by_idempotency_key",
                table: "talk_comments",
                columns: new[] { "tenant_id", "created_by", "idempotency_key" },
                unique: true,
                filter: "idempotency_key IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_talk_comments_threads",
                table: "talk_comments",
                columns: new[] { "tenant_id", "commentable_type", "commentable_id", "status", "last_activity_at", "id", "created_at" },
                filter: "status IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_talk_comments_to_remind",
                table: "talk_comments",
                columns: new[] { "status", "remind_on", "tenant_id" },
                filter: "remind_on IS NOT NULL");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "Articles");

            migrationBuilder.DropTable(
                name: "Notes");

            migrationBuilder.DropTable(
                name: "Products");

            migrationBuilder.DropTable(
                name: "Receipts");

            migrationBuilder.DropTable(
                name: "talk_comment_file_parts");

            migrationBuilder.DropTable(
                name: "talk_comment_handler_places");

            migrationBuilder.DropTable(
                name: "talk_comment_item_links");

            migrationBuilder.DropTable(
                name: "talk_comment_item_versions");

            migrationBuilder.DropTable(
                name: "talk_comment_keys");

            migrationBuilder.DropTable(
                name: "talk_comment_log");

            migrationBuilder.DropTable(
                name: "talk_comment_log_heads");

            migrationBuilder.DropTable(
                name: "talk_comment_mail_preferences");

            migrationBuilder.DropTable(
                name: "talk_comment_mentions");

            migrationBuilder.DropTable(
                name: "talk_comment_outbox");

            migrationBuilder.DropTable(
                name: "talk_comment_parent_follows");

            migrationBuilder.DropTable(
                name: "talk_comment_thread_follows");

            migrationBuilder.DropTable(
                name: "talk_comment_thread_reads");

            migrationBuilder.DropTable(
                name: "talk_comment_versions");

            migrationBuilder.DropTable(
                name: "talk_comment_webhook_attempts");

            migrationBuilder.DropTable(
                name: "talk_comment_webhooks");

            migrationBuilder.DropTable(
                name: "Tickets");

            migrationBuilder.DropTable(
                name: "talk_comment_files");

            migrationBuilder.DropTable(
                name: "talk_comment_notifications");

            migrationBuilder.DropTable(
                name: "talk_comments");
        }
    }
}
