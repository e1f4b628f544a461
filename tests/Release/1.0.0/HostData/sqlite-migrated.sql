PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE IF NOT EXISTS "__EFMigrationsLock" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK___EFMigrationsLock" PRIMARY KEY,
    "Timestamp" TEXT NOT NULL
);
CREATE TABLE IF NOT EXISTS "__EFMigrationsHistory" (
    "MigrationId" TEXT NOT NULL CONSTRAINT "PK___EFMigrationsHistory" PRIMARY KEY,
    "ProductVersion" TEXT NOT NULL
);
INSERT INTO __EFMigrationsHistory VALUES('20261220052142_Initial','10.0.15');
CREATE TABLE IF NOT EXISTS "comment_log" (
    "tenant_id" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,
    "event" TEXT NOT NULL,
    "actor_id" TEXT NOT NULL,
    "occurred_at" TEXT NOT NULL,
    "commentable_type" TEXT NOT NULL,
    "commentable_id" INTEGER NOT NULL,
    "comment_id" INTEGER NOT NULL,
    "thread_id" INTEGER NOT NULL,
    "parent_id" INTEGER NULL,
    "version" INTEGER NOT NULL,
    "previous_status" TEXT NULL,
    "new_status" TEXT NULL,
    "digest" TEXT NOT NULL,
    CONSTRAINT "PK_comment_log" PRIMARY KEY ("tenant_id", "sequence")
);
INSERT INTO comment_log VALUES('north',1,'comment_created','ann','2024-03-04 09:00:00.123456','product',1,1,1,NULL,1,NULL,NULL,'842f118cc0b765b1deef79a21d0550c571ced2599789dd8d9e9722e951ddefe4');
INSERT INTO comment_log VALUES('north',2,'comment_opened','ann','2024-03-04 09:00:00.123456','product',1,1,1,NULL,1,NULL,'open','ae9d10621b0c4426c3e81e92e8f0615389ba7e8b3a446cc6526bf52e89fa7ced');
INSERT INTO comment_log VALUES('north',3,'comment_created','ben','2024-03-04 09:01:00.123456','product',1,2,1,1,1,NULL,NULL,'063d773fa3f1df347e668717bdfa101bea899128aa3c1c88236caa433c95b022');
INSERT INTO comment_log VALUES('north',4,'comment_created','cy','2024-03-04 09:02:00.123456','product',1,3,1,2,1,NULL,NULL,'bbcb6ffcc38c4c640f2298d96416a458422559d7cc32cdbcbe31f8eade5b2867');
INSERT INTO comment_log VALUES('north',5,'comment_edited','ann','2024-03-04 09:03:00.123456','product',1,1,1,NULL,2,NULL,NULL,'e164a420aac1beac36cfcb46425eaaba29d2e16c26088173694c99518a89a9e4');
INSERT INTO comment_log VALUES('north',6,'comment_created','ben','2024-03-04 09:04:00.123456','product',1,4,4,NULL,1,NULL,NULL,'720e5b4a8cdacd472ab6fd9f061bd2ce2c59a5b8c0b1fb3dcdf34aacc332d64e');
INSERT INTO comment_log VALUES('north',7,'comment_opened','ben','2024-03-04 09:04:00.123456','product',1,4,4,NULL,1,NULL,'open','c770a26e708def8aabf14a84663c5712f41816e6f23953e2bb770062c194940a');
INSERT INTO comment_log VALUES('north',8,'comment_closed','mia','2024-03-04 09:05:00.123456','product',1,4,4,NULL,1,'open','closed','0eede93b7765053b41b868ea43c52ab5bda77665a60fd077260967ecf73c0b5d');
INSERT INTO comment_log VALUES('north',9,'comment_reopened','ben','2024-03-04 09:06:00.123456','product',1,4,4,NULL,1,'closed','open','27ca766a34a2d85d6c1de033021e73839301af26eff2ee16900c779f99c94ba3');
INSERT INTO comment_log VALUES('north',10,'comment_closed','ben','2024-03-04 09:07:00.123456','product',1,4,4,NULL,1,'open','closed','e02132f1df74d2657ab3ea400e92a437a3ad762747c611a0f0164d3a20f8eff1');
INSERT INTO comment_log VALUES('north',11,'comment_created','mia','2024-03-04 09:08:00.123456','product',2,5,5,NULL,1,NULL,NULL,'ca67fade0d8c4ab60d70ccce1fd4e977ef736cc35fa0de20fd760115629784fd');
INSERT INTO comment_log VALUES('north',12,'comment_opened','mia','2024-03-04 09:08:00.123456','product',2,5,5,NULL,1,NULL,'open','339b329e4b993ff712ffb70255fc2e042179ce060088ef562be6561ad522ac3b');
INSERT INTO comment_log VALUES('north',13,'comment_created','ann','2024-03-04 09:09:00.123456','part',1,6,6,NULL,1,NULL,NULL,'1c4f25f972aeed892412a17415a7d35d7e915a3e54fc9e702c47bbacfef4086a');
INSERT INTO comment_log VALUES('north',14,'comment_opened','ann','2024-03-04 09:09:00.123456','part',1,6,6,NULL,1,NULL,'open','f39d30aaa244a80b170757a781868879af865061f186f90ca0c47b3c9ac865b0');
INSERT INTO comment_log VALUES('south',1,'comment_created','sam','2024-03-04 09:10:00.123456','product',3,7,7,NULL,1,NULL,NULL,'2e813bb5d6bb8f6cf3d5061b344d22f69740cc59c5ba904aa8c2be9620b0688f');
INSERT INTO comment_log VALUES('south',2,'comment_opened','sam','2024-03-04 09:10:00.123456','product',3,7,7,NULL,1,NULL,'open','f969206b178494a532ffd4280f7b10a36c76901ce7e185fed1ef9372d0f87221');
CREATE TABLE IF NOT EXISTS "comment_log_heads" (
    "tenant_id" TEXT NOT NULL CONSTRAINT "PK_comment_log_heads" PRIMARY KEY,
    "sequence" INTEGER NOT NULL,
    "digest" TEXT NOT NULL,
    "locks" INTEGER NOT NULL
);
INSERT INTO comment_log_heads VALUES('north',14,'f39d30aaa244a80b170757a781868879af865061f186f90ca0c47b3c9ac865b0',0);
INSERT INTO comment_log_heads VALUES('south',2,'f969206b178494a532ffd4280f7b10a36c76901ce7e185fed1ef9372d0f87221',0);
CREATE TABLE IF NOT EXISTS "comment_mail_preferences" (
    "tenant_id" TEXT NOT NULL,
    "user_id" TEXT NOT NULL,
    "level" TEXT NOT NULL,
    CONSTRAINT "PK_comment_mail_preferences" PRIMARY KEY ("tenant_id", "user_id")
);
CREATE TABLE IF NOT EXISTS "comment_parent_follows" (
    "tenant_id" TEXT NOT NULL,
    "commentable_type" TEXT NOT NULL,
    "commentable_id" INTEGER NOT NULL,
    "user_id" TEXT NOT NULL,
    CONSTRAINT "PK_comment_parent_follows" PRIMARY KEY ("tenant_id", "commentable_type", "commentable_id", "user_id")
);
CREATE TABLE IF NOT EXISTS "comments" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_comments" PRIMARY KEY AUTOINCREMENT,
    "tenant_id" TEXT NOT NULL,
    "commentable_type" TEXT NOT NULL,
    "commentable_id" INTEGER NOT NULL,
    "parent_id" INTEGER NULL,
    "thread_id" INTEGER NOT NULL,
    "depth" INTEGER NOT NULL,
    "status" TEXT NULL,
    "version" INTEGER NOT NULL,
    "created_by" TEXT NOT NULL,
    "created_at" TEXT NOT NULL,
    "updated_by" TEXT NULL,
    "updated_at" TEXT NOT NULL,
    "edited_at" TEXT NULL,
    "closed_by" TEXT NULL,
    "closed_at" TEXT NULL,
    "last_activity_at" TEXT NULL,
    "idempotency_key" TEXT NULL,
    "mentioned_handles" TEXT NULL,
    "search_text" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    CONSTRAINT "CK_comments_closing_fields" CHECK ((status IS NOT NULL AND status = 'closed' AND closed_by IS NOT NULL AND closed_at IS NOT NULL) OR ((status IS NULL OR status = 'open') AND closed_by IS NULL AND closed_at IS NULL)),
    CONSTRAINT "CK_comments_status_on_primaries" CHECK ((parent_id IS NULL AND status IS NOT NULL AND last_activity_at IS NOT NULL) OR (parent_id IS NOT NULL AND status IS NULL AND last_activity_at IS NULL)),
    CONSTRAINT "FK_comments_comments_parent_id" FOREIGN KEY ("parent_id") REFERENCES "comments" ("id") ON DELETE RESTRICT
);
INSERT INTO comments VALUES(1,'north','product',1,NULL,1,0,'open',2,'ann','2024-03-04 09:00:00.123456','ann','2024-03-04 09:03:00.123456','2024-03-04 09:03:00.123456',NULL,NULL,'2024-03-04 09:03:00.123456',NULL,'ben','does it drip much? @ben','Does it drip much? @ben');
INSERT INTO comments VALUES(2,'north','product',1,1,1,1,NULL,1,'ben','2024-03-04 09:01:00.123456',NULL,'2024-03-04 09:01:00.123456',NULL,NULL,NULL,NULL,NULL,NULL,'only when full 🫖','Only when full 🫖');
INSERT INTO comments VALUES(3,'north','product',1,2,1,2,NULL,1,'cy','2024-03-04 09:02:00.123456',NULL,'2024-03-04 09:02:00.123456',NULL,NULL,NULL,NULL,NULL,NULL,replace('=1+1\n\nשלום','\n',char(10)),replace('=1+1\n\nשלום','\n',char(10)));
INSERT INTO comments VALUES(4,'north','product',1,NULL,4,0,'closed',1,'ben','2024-03-04 09:04:00.123456','ben','2024-03-04 09:07:00.123456',NULL,'ben','2024-03-04 09:07:00.123456','2024-03-04 09:07:00.123456',NULL,NULL,'is there a blue one?','Is there a blue one?');
INSERT INTO comments VALUES(5,'north','product',2,NULL,5,0,'open',1,'mia','2024-03-04 09:08:00.123456',NULL,'2024-03-04 09:08:00.123456',NULL,NULL,NULL,'2024-03-04 09:08:00.123456',NULL,NULL,'secret margin','Secret margin');
INSERT INTO comments VALUES(6,'north','part',1,NULL,6,0,'open',1,'ann','2024-03-04 09:09:00.123456',NULL,'2024-03-04 09:09:00.123456',NULL,NULL,NULL,'2024-03-04 09:09:00.123456',NULL,NULL,'the lid rattles','The lid rattles');
INSERT INTO comments VALUES(7,'south','product',3,NULL,7,0,'open',1,'sam','2024-03-04 09:10:00.123456',NULL,'2024-03-04 09:10:00.123456',NULL,NULL,NULL,'2024-03-04 09:10:00.123456',NULL,NULL,'southern whistle','Southern whistle');
CREATE TABLE IF NOT EXISTS "Parts" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Parts" PRIMARY KEY AUTOINCREMENT,
    "ProductId" INTEGER NOT NULL,
    "Name" TEXT NOT NULL
);
INSERT INTO Parts VALUES(1,1,'Lid');
CREATE TABLE IF NOT EXISTS "Products" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Products" PRIMARY KEY AUTOINCREMENT,
    "Shop" TEXT NOT NULL,
    "Name" TEXT NOT NULL,
    "IsSecret" INTEGER NOT NULL
);
INSERT INTO Products VALUES(1,'north','Teapot',0);
INSERT INTO Products VALUES(2,'north','Prototype',1);
INSERT INTO Products VALUES(3,'south','Kettle',0);
INSERT INTO Products VALUES(4,'north','Mug',0);
CREATE TABLE IF NOT EXISTS "comment_mentions" (
    "comment_id" INTEGER NOT NULL,
    "user_id" TEXT NOT NULL,
    "tenant_id" TEXT NOT NULL,
    "thread_id" INTEGER NOT NULL,
    CONSTRAINT "PK_comment_mentions" PRIMARY KEY ("comment_id", "user_id"),
    CONSTRAINT "FK_comment_mentions_comments_comment_id" FOREIGN KEY ("comment_id") REFERENCES "comments" ("id") ON DELETE RESTRICT
);
INSERT INTO comment_mentions VALUES(1,'ben','north',1);
CREATE TABLE IF NOT EXISTS "comment_notifications" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_comment_notifications" PRIMARY KEY AUTOINCREMENT,
    "tenant_id" TEXT NOT NULL,
    "user_id" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "actor_id" TEXT NOT NULL,
    "commentable_type" TEXT NOT NULL,
    "commentable_id" INTEGER NOT NULL,
    "comment_id" INTEGER NOT NULL,
    "created_at" TEXT NOT NULL,
    "read_at" TEXT NULL,
    CONSTRAINT "FK_comment_notifications_comments_comment_id" FOREIGN KEY ("comment_id") REFERENCES "comments" ("id") ON DELETE RESTRICT
);
INSERT INTO comment_notifications VALUES(1,'north','ben','mention','ann','product',1,1,'2024-03-04 09:00:00.123456',NULL);
INSERT INTO comment_notifications VALUES(2,'north','ann','reply','ben','product',1,2,'2024-03-04 09:01:00.123456',NULL);
INSERT INTO comment_notifications VALUES(3,'north','ann','reply','cy','product',1,3,'2024-03-04 09:02:00.123456',NULL);
INSERT INTO comment_notifications VALUES(4,'north','ben','reply','cy','product',1,3,'2024-03-04 09:02:00.123456',NULL);
INSERT INTO comment_notifications VALUES(5,'north','ben','closed','mia','product',1,4,'2024-03-04 09:05:00.123456',NULL);
CREATE TABLE IF NOT EXISTS "comment_thread_follows" (
    "thread_id" INTEGER NOT NULL,
    "user_id" TEXT NOT NULL,
    "tenant_id" TEXT NOT NULL,
    "is_muted" INTEGER NOT NULL,
    CONSTRAINT "PK_comment_thread_follows" PRIMARY KEY ("thread_id", "user_id"),
    CONSTRAINT "FK_comment_thread_follows_comments_thread_id" FOREIGN KEY ("thread_id") REFERENCES "comments" ("id") ON DELETE RESTRICT
);
INSERT INTO comment_thread_follows VALUES(1,'ann','north',0);
INSERT INTO comment_thread_follows VALUES(1,'ben','north',0);
INSERT INTO comment_thread_follows VALUES(1,'cy','north',0);
INSERT INTO comment_thread_follows VALUES(4,'ben','north',0);
INSERT INTO comment_thread_follows VALUES(5,'mia','north',0);
INSERT INTO comment_thread_follows VALUES(6,'ann','north',0);
INSERT INTO comment_thread_follows VALUES(7,'sam','south',0);
CREATE TABLE IF NOT EXISTS "comment_versions" (
    "comment_id" INTEGER NOT NULL,
    "version" INTEGER NOT NULL,
    "tenant_id" TEXT NOT NULL,
    "created_at" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    CONSTRAINT "PK_comment_versions" PRIMARY KEY ("comment_id", "version"),
    CONSTRAINT "FK_comment_versions_comments_comment_id" FOREIGN KEY ("comment_id") REFERENCES "comments" ("id") ON DELETE RESTRICT
);
INSERT INTO comment_versions VALUES(1,1,'north','2024-03-04 09:00:00.123456','Does it drip? @ben');
INSERT INTO comment_versions VALUES(2,1,'north','2024-03-04 09:01:00.123456','Only when full 🫖');
INSERT INTO comment_versions VALUES(3,1,'north','2024-03-04 09:02:00.123456',replace('=1+1\n\nשלום','\n',char(10)));
INSERT INTO comment_versions VALUES(1,2,'north','2024-03-04 09:03:00.123456','Does it drip much? @ben');
INSERT INTO comment_versions VALUES(4,1,'north','2024-03-04 09:04:00.123456','Is there a blue one?');
INSERT INTO comment_versions VALUES(5,1,'north','2024-03-04 09:08:00.123456','Secret margin');
INSERT INTO comment_versions VALUES(6,1,'north','2024-03-04 09:09:00.123456','The lid rattles');
INSERT INTO comment_versions VALUES(7,1,'south','2024-03-04 09:10:00.123456','Southern whistle');
CREATE TABLE IF NOT EXISTS "comment_outbox" (
    "notification_id" INTEGER NOT NULL CONSTRAINT "PK_comment_outbox" PRIMARY KEY,
    "tenant_id" TEXT NOT NULL,
    "due_at" TEXT NOT NULL,
    "attempts" INTEGER NOT NULL,
    CONSTRAINT "FK_comment_outbox_comment_notifications_notification_id" FOREIGN KEY ("notification_id") REFERENCES "comment_notifications" ("id") ON DELETE RESTRICT
);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('Parts',1);
INSERT INTO sqlite_sequence VALUES('Products',4);
INSERT INTO sqlite_sequence VALUES('comments',7);
INSERT INTO sqlite_sequence VALUES('comment_notifications',5);
CREATE INDEX "IX_comment_log_tenant_id_comment_id_sequence" ON "comment_log" ("tenant_id", "comment_id", "sequence");
CREATE INDEX "IX_comment_log_tenant_id_commentable_type_commentable_id_sequence" ON "comment_log" ("tenant_id", "commentable_type", "commentable_id", "sequence");
CREATE INDEX "IX_comment_log_tenant_id_thread_id_sequence" ON "comment_log" ("tenant_id", "thread_id", "sequence");
CREATE INDEX "IX_comment_mentions_tenant_id_user_id_thread_id" ON "comment_mentions" ("tenant_id", "user_id", "thread_id");
CREATE INDEX "IX_comment_notifications_comment_id" ON "comment_notifications" ("comment_id");
CREATE INDEX "IX_comment_notifications_inbox" ON "comment_notifications" ("tenant_id", "user_id", "read_at", "commentable_type", "commentable_id");
CREATE INDEX "IX_comment_outbox_due_at" ON "comment_outbox" ("due_at");
CREATE INDEX "IX_comments_by_thread" ON "comments" ("tenant_id", "thread_id", "search_text");
CREATE INDEX "IX_comments_parent_id" ON "comments" ("parent_id");
CREATE INDEX "IX_comments_recent" ON "comments" ("tenant_id", "status", "last_activity_at", "id", "commentable_type", "commentable_id") WHERE status IS NOT NULL;
CREATE UNIQUE INDEX "IX_comments_tenant_id_created_by_idempotency_key" ON "comments" ("tenant_id", "created_by", "idempotency_key") WHERE idempotency_key IS NOT NULL;
CREATE INDEX "IX_comments_threads" ON "comments" ("tenant_id", "commentable_type", "commentable_id", "status", "last_activity_at", "id", "created_at") WHERE status IS NOT NULL;
COMMIT;
