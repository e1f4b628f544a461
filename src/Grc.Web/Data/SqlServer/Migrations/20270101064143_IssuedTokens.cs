using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Grc.Web.Data.SqlServer.Migrations
{
    /// <inheritdoc />
    public partial class IssuedTokens : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            // Their cookies hold no secret, so they have ended, and must not be listed as open.
            migrationBuilder.Sql("DELETE FROM sign_ins");

            migrationBuilder.CreateTable(
                name: "comment_unsubscribe_links",
                columns: table => new
                {
                    token_hash = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    tenant_id = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    user_id = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    expires_at = table.Column<DateTime>(type: "datetime2", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_comment_unsubscribe_links", x => x.token_hash);
                });

            migrationBuilder.CreateTable(
                name: "issued_tokens",
                columns: table => new
                {
                    hash = table.Column<string>(type: "nvarchar(64)", maxLength: 64, nullable: false, collation: "Latin1_General_100_BIN2"),
                    expires_at = table.Column<DateTime>(type: "datetime2", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_issued_tokens", x => x.hash);
                });

            migrationBuilder.CreateIndex(
                name: "IX_comment_unsubscribe_links_tenant_id_expires_at",
                table: "comment_unsubscribe_links",
                columns: new[] { "tenant_id", "expires_at" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "comment_unsubscribe_links");

            migrationBuilder.DropTable(
                name: "issued_tokens");
        }
    }
}
