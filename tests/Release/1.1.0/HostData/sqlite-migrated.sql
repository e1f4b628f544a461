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
INSERT INTO __EFMigrationsHistory VALUES('20270101064039_Initial','10.0.15');
CREATE TABLE IF NOT EXISTS "Articles" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_Articles" PRIMARY KEY,
    "Title" TEXT NOT NULL,
    "TicketId" TEXT NOT NULL,
    "IsPublished" INTEGER NOT NULL
);
INSERT INTO Articles VALUES('glaze','Firing guide','00000000-0000-0000-0000-00000000000A',1);
INSERT INTO Articles VALUES('recall','Recall plan','00000000-0000-0000-0000-00000000000A',0);
CREATE TABLE IF NOT EXISTS "Notes" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Notes" PRIMARY KEY AUTOINCREMENT,
    "Person" TEXT NOT NULL
);
INSERT INTO Notes VALUES(7,'ann');
CREATE TABLE IF NOT EXISTS "Products" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Products" PRIMARY KEY AUTOINCREMENT,
    "Name" TEXT NOT NULL
);
INSERT INTO Products VALUES(1,'Teapot');
INSERT INTO Products VALUES(2,'Mug');
CREATE TABLE IF NOT EXISTS "Receipts" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_Receipts" PRIMARY KEY
);
INSERT INTO Receipts VALUES('b9afe7eb8049a1ce622da21cbff55ca861009863533eaac6e744839ce2f94db2');
CREATE TABLE IF NOT EXISTS "talk_comment_handler_places" (
    "tenant_id" TEXT NOT NULL,
    "handler" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,
    "due_at" TEXT NOT NULL,
    "turn" INTEGER NOT NULL,
    "failures" INTEGER NOT NULL,
    CONSTRAINT "PK_talk_comment_handler_places" PRIMARY KEY ("tenant_id", "handler")
);
INSERT INTO talk_comment_handler_places VALUES('north','RecordEvents',1,'2027-01-01 06:41:08.989784',0,0);
CREATE TABLE IF NOT EXISTS "talk_comment_item_links" (
    "tenant_id" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,
    "place" INTEGER NOT NULL,
    "owner_type" TEXT NOT NULL,
    "owner_id" INTEGER NOT NULL,
    "related_type" TEXT NOT NULL,
    "related_id" INTEGER NOT NULL,
    "is_linked" INTEGER NOT NULL,
    "is_for_moderators" INTEGER NOT NULL,
    CONSTRAINT "PK_talk_comment_item_links" PRIMARY KEY ("tenant_id", "sequence", "place")
);
INSERT INTO talk_comment_item_links VALUES('north',1,0,'ticket',4166697856674151123,'article',3375083714712142409,1,0);
INSERT INTO talk_comment_item_links VALUES('north',1,1,'ticket',4166697856674151123,'article',4524485652254289817,1,0);
CREATE TABLE IF NOT EXISTS "talk_comment_item_versions" (
    "tenant_id" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,
    "place" INTEGER NOT NULL,
    "commentable_type" TEXT NOT NULL,
    "commentable_id" INTEGER NOT NULL,
    "label" TEXT NOT NULL,
    "fields" TEXT NULL,
    "text_digest" TEXT NOT NULL,
    "readers" TEXT NULL,
    "person_id" TEXT NULL,
    "is_former" INTEGER NOT NULL,
    "is_for_moderators" INTEGER NOT NULL,
    CONSTRAINT "PK_talk_comment_item_versions" PRIMARY KEY ("tenant_id", "sequence", "place")
);
INSERT INTO talk_comment_item_versions VALUES('north',1,0,'note',7,'Ann Archer','[]','e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855','','ann',0,0);
INSERT INTO talk_comment_item_versions VALUES('north',1,1,'ticket',4166697856674151123,'The pot leaks','[{"name":"Title","kind":"Text","value":"The pot leaks"},{"name":"Queue","kind":"Detail","value":"Repairs"},{"name":"Supplier","kind":"ForModerators","value":"clay"}]','ea86a58055994838a7c54d7789fcb4930bedc9699f86266716db6c84ede8cb97',NULL,NULL,0,0);
INSERT INTO talk_comment_item_versions VALUES('north',29,0,'ticket',4166697856674151123,'The teapot leaks','[{"name":"Title","kind":"Text","value":"The teapot leaks"},{"name":"Queue","kind":"Detail","value":"Repairs"},{"name":"Supplier","kind":"ForModerators","value":"clay"}]','c4401687867162b9581316a461e6ac1efce5b48ff3f1abd1bc639f4333b108dd',NULL,NULL,0,0);
CREATE TABLE IF NOT EXISTS "talk_comment_keys" (
    "tenant_id" TEXT NOT NULL,
    "commentable_type" TEXT NOT NULL,
    "commentable_id" INTEGER NOT NULL,
    "guid_key" TEXT NULL,
    "text_key" TEXT NULL,
    CONSTRAINT "PK_talk_comment_keys" PRIMARY KEY ("tenant_id", "commentable_type", "commentable_id")
);
INSERT INTO talk_comment_keys VALUES('north','ticket',4166697856674151123,'00000000-0000-0000-0000-00000000000A',NULL);
INSERT INTO talk_comment_keys VALUES('north','article',3375083714712142409,NULL,'recall');
INSERT INTO talk_comment_keys VALUES('north','article',4524485652254289817,NULL,'glaze');
CREATE TABLE IF NOT EXISTS "talk_comment_log" (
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
    "original_actor_id" TEXT NULL,
    "original_time" TEXT NULL,
    "assignee_id" TEXT NULL,
    "due_on" TEXT NULL,
    "audience" TEXT NULL,
    "facts" TEXT NULL,
    "digest" TEXT NOT NULL,
    CONSTRAINT "PK_talk_comment_log" PRIMARY KEY ("tenant_id", "sequence")
);
INSERT INTO talk_comment_log VALUES('north',1,'log_starting_state','','2027-01-01 06:41:08.553475','',0,0,0,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'moderators',replace('type: note\ntype: ticket\nversions: d6d75545b7327af280a8dc64c77fe5d7d9b1e69da0de1277cbe3fd78b0964b8f\nlinks: 84884a986fa221a440adeb482251701dfc781695199ca5a809e29c3df6d6b6d5','\n',char(10)),'5101a058b2cdf7f117f22b33ddfc8823e07edbac7f2f20cbd02b4593968b8660');
INSERT INTO talk_comment_log VALUES('north',2,'comment_created','gil','2027-01-01 06:41:08.989784','ticket',4166697856674151123,1,1,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'bc7c419f5998691e3f62d0a4b1f1b8aa37c4aa95863a94d9f69a16b5a1875cfc');
INSERT INTO talk_comment_log VALUES('north',3,'comment_opened','gil','2027-01-01 06:41:08.989784','ticket',4166697856674151123,1,1,NULL,1,NULL,'open',NULL,NULL,NULL,NULL,NULL,NULL,'569e9381dfac04ec36546f4e5ab814642f7fb2eec6be2584ec9e0cc11c9ec20a');
INSERT INTO talk_comment_log VALUES('north',4,'comment_shared','gil','2027-01-01 06:41:08.989784','ticket',4166697856674151123,1,1,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,'readers',replace('firm: clay\nname: Clay Works','\n',char(10)),'435ebfafd12d3bbd2224f05c29fa06605757862a9d0fb101bda9bf7d129401cd');
INSERT INTO talk_comment_log VALUES('north',5,'comment_assigned','gil','2027-01-01 06:41:08.989784','ticket',4166697856674151123,1,1,NULL,1,NULL,NULL,NULL,NULL,'ann','2040-01-31','readers','handle: ann','c3a2ee06f824279cb4444b7183df80c80345baf7f16a02b00d420f4191199f6d');
INSERT INTO talk_comment_log VALUES('north',6,'comment_created','ann','2027-01-01 06:41:09.592299','ticket',4166697856674151123,2,1,1,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'a311e786b5ea8c08df4ae54aea5f9f9b8ddd9180a40280b911d84de447b63d71');
INSERT INTO talk_comment_log VALUES('north',7,'comment_attached','ann','2027-01-01 06:41:09.592299','ticket',4166697856674151123,2,1,1,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'e4ac8db717eba0253fd93153f735cad3e540581ce8fb38b6b3ffa6078cba0bf4');
INSERT INTO talk_comment_log VALUES('north',8,'comment_created','ann','2027-01-01 06:41:09.764471','ticket',4166697856674151123,3,3,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'113f2627b594c9b308799ad20d8e66d385cb9a317c57d6e0f8ef0bd8f49aa86c');
INSERT INTO talk_comment_log VALUES('north',9,'comment_opened','ann','2027-01-01 06:41:09.764471','ticket',4166697856674151123,3,3,NULL,1,NULL,'open',NULL,NULL,NULL,NULL,NULL,NULL,'9c49573c2f60606ec0a6b820042b22f4566ce15eda6f442daef5f75c4790dfbe');
INSERT INTO talk_comment_log VALUES('north',10,'comment_linked','ann','2027-01-01 06:41:09.764471','ticket',4166697856674151123,3,3,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,'readers','thread: 1','5b935b9b4b3396c9a7f1fdf1b9aa8b8237f80d023b0b3ad2fc77e20bbe4ed038');
INSERT INTO talk_comment_log VALUES('north',11,'comment_created','ann','2027-01-01 06:41:09.830243','article',4524485652254289817,4,4,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'5d7e93ab3d700c4dc670dbd1ea279ef233d17781e609246c146b3aa7f0c6d547');
INSERT INTO talk_comment_log VALUES('north',12,'comment_opened','ann','2027-01-01 06:41:09.830243','article',4524485652254289817,4,4,NULL,1,NULL,'open',NULL,NULL,NULL,NULL,NULL,NULL,'f029b03a83f7bed1cbb4c78d69ada1481cd2da855dd13198afb7ccfeb7bf1b3f');
INSERT INTO talk_comment_log VALUES('north',13,'comment_shared','ann','2027-01-01 06:41:09.830243','article',4524485652254289817,4,4,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,'readers',replace('firm: clay\nname: Clay Works','\n',char(10)),'870d5b2bfb6b31c69efe3f479a0afa32ee16dfa5a66868a3a1800b7035b36ca5');
INSERT INTO talk_comment_log VALUES('north',14,'comment_created','ann','2027-01-01 06:41:09.839213','ticket',4166697856674151123,5,5,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'ee2d362ee8f203a6ab9badd6670c2479d50c5af92bd0682d2b8bc4c814ca5886');
INSERT INTO talk_comment_log VALUES('north',15,'comment_opened','ann','2027-01-01 06:41:09.839213','ticket',4166697856674151123,5,5,NULL,1,NULL,'open',NULL,NULL,NULL,NULL,NULL,NULL,'e7e183a5bd6d3865975a76594e657c53025caa749f046d78799c3f722e82b141');
INSERT INTO talk_comment_log VALUES('north',16,'comment_created','ann','2027-01-01 06:41:09.845607','ticket',4166697856674151123,6,6,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'453bec5e60235cce55bc82097a8a033ff0f2e98958e889aea715c3b1c81e2a22');
INSERT INTO talk_comment_log VALUES('north',17,'comment_opened','ann','2027-01-01 06:41:09.845607','ticket',4166697856674151123,6,6,NULL,1,NULL,'open',NULL,NULL,NULL,NULL,NULL,NULL,'c3ab0e514d85cced2c29d4416d4c8f72a215ea83eac1932f446c5459196a7ac7');
INSERT INTO talk_comment_log VALUES('north',18,'comment_closed','ann','2027-01-01 06:41:09.855161','ticket',4166697856674151123,6,6,NULL,1,'open','closed',NULL,NULL,NULL,NULL,NULL,NULL,'802161369466fa56e83a9e7d2877aac09ebf0a7c8a79af4112cb35894716c91b');
INSERT INTO talk_comment_log VALUES('north',19,'comment_created','mia','2027-01-01 06:41:09.917492','article',3375083714712142409,7,7,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'8fbb95689882698a161230f10ad303f24050d6fab96f10d7add466d422b72f87');
INSERT INTO talk_comment_log VALUES('north',20,'comment_opened','mia','2027-01-01 06:41:09.917492','article',3375083714712142409,7,7,NULL,1,NULL,'open',NULL,NULL,NULL,NULL,NULL,NULL,'7a65586d80e7d08c8970be84a7df23048542dac1bf71b7e84681b00ee027b864');
INSERT INTO talk_comment_log VALUES('north',21,'comment_created','mia','2027-01-01 06:41:09.929867','note',7,8,8,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'457e370ef4a730394417801da74944f8a162d61637c4316018e1874c7e0d2877');
INSERT INTO talk_comment_log VALUES('north',22,'comment_opened','mia','2027-01-01 06:41:09.929867','note',7,8,8,NULL,1,NULL,'open',NULL,NULL,NULL,NULL,NULL,NULL,'cb6918c98f8a628aafda807efbafa05e32ff21fc0cfdc900687d41191a4420cf');
INSERT INTO talk_comment_log VALUES('north',23,'comment_imported','mia','2027-01-01 06:41:09.947483','product',1,9,9,NULL,1,NULL,'open','ann','2019-05-06 07:08:09',NULL,NULL,NULL,NULL,'7ce3b3525858005aba56e089b32a95038e9abeed86d6de2e00edccfd2200d04c');
INSERT INTO talk_comment_log VALUES('north',24,'comment_imported','mia','2027-01-01 06:41:09.947483','product',1,10,9,9,1,NULL,NULL,'mia','2019-05-07 07:08:09',NULL,NULL,NULL,NULL,'2cd42c95e1b0ef2b0aea994cf0f4e03b3d20c64aa80608083ac1c6660605e0f3');
INSERT INTO talk_comment_log VALUES('north',25,'comment_imported','mia','2027-01-01 06:41:09.947483','product',1,9,9,NULL,1,'open','closed','mia','2019-06-01 00:00:00',NULL,NULL,NULL,NULL,'9982f6d9a00aad1c222ab6eda1f5331066f9ba951dd177f7498abcebac287a03');
INSERT INTO talk_comment_log VALUES('north',26,'comment_created','mia','2027-01-01 06:41:10.046736','product',1,11,11,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'d22ebe2eff90ce6c98bb4b53547baa879e2af98d287b0e9557972736da71f797');
INSERT INTO talk_comment_log VALUES('north',27,'comment_opened','mia','2027-01-01 06:41:10.046736','product',1,11,11,NULL,1,NULL,'open',NULL,NULL,NULL,NULL,NULL,NULL,'7dc8dbdc3f231c3cca96d3ce5fca7a53ad5b0610c77a20382841d0cd4d55a473');
INSERT INTO talk_comment_log VALUES('north',28,'comment_redacted','mia','2027-01-01 06:41:10.065263','ticket',4166697856674151123,5,5,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,'readers',replace('reason: It held a password\nentry 14: 11d3dd4a9a3fa70bd590baaee2bb9ba61812bea69cde7c9c8960599f60ddc12d\nentry 15: d7ccfc9ffa90874291ca249895f26a2efc9c1e80b53a403e6865122894115dd7','\n',char(10)),'eb8b870fa04dfccf8c1a4d2b76adc4971e9fdf3574af81176b2e5f10d2e2e4b1');
INSERT INTO talk_comment_log VALUES('north',29,'ticket_renamed','mia','2027-01-01 06:41:10.271862','ticket',4166697856674151123,0,0,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'readers',replace('did: renamed {item}\nreason: It was vague\nlabel: The teapot leaks\nchanged: Title has SHA-256 a211521ed53d7808977bc7470eb4ec74331b807b5b7ae32f5205de8be1650a26\nversions: 7964262c60699b3c3220155b77570ae5c3c391a57079a40fbd99b49a2e6828b0','\n',char(10)),'b9afe7eb8049a1ce622da21cbff55ca861009863533eaac6e744839ce2f94db2');
CREATE TABLE IF NOT EXISTS "talk_comment_log_heads" (
    "tenant_id" TEXT NOT NULL CONSTRAINT "PK_talk_comment_log_heads" PRIMARY KEY,
    "sequence" INTEGER NOT NULL,
    "digest" TEXT NOT NULL,
    "locks" INTEGER NOT NULL,
    "folded_by" INTEGER NULL,
    "refolded_up_to" INTEGER NULL
);
INSERT INTO talk_comment_log_heads VALUES('north',29,'b9afe7eb8049a1ce622da21cbff55ca861009863533eaac6e744839ce2f94db2',2,1,NULL);
CREATE TABLE IF NOT EXISTS "talk_comment_mail_preferences" (
    "tenant_id" TEXT NOT NULL,
    "user_id" TEXT NOT NULL,
    "level" TEXT NOT NULL,
    CONSTRAINT "PK_talk_comment_mail_preferences" PRIMARY KEY ("tenant_id", "user_id")
);
CREATE TABLE IF NOT EXISTS "talk_comment_parent_follows" (
    "tenant_id" TEXT NOT NULL,
    "commentable_type" TEXT NOT NULL,
    "commentable_id" INTEGER NOT NULL,
    "user_id" TEXT NOT NULL,
    CONSTRAINT "PK_talk_comment_parent_follows" PRIMARY KEY ("tenant_id", "commentable_type", "commentable_id", "user_id")
);
CREATE TABLE IF NOT EXISTS "talk_comment_webhook_attempts" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_talk_comment_webhook_attempts" PRIMARY KEY AUTOINCREMENT,
    "tenant_id" TEXT NOT NULL,
    "webhook_id" INTEGER NOT NULL,
    "at" TEXT NOT NULL,
    "event" TEXT NOT NULL,
    "sequence" INTEGER NULL,
    "is_delivered" INTEGER NOT NULL,
    "outcome" TEXT NOT NULL
);
CREATE TABLE IF NOT EXISTS "talk_comment_webhooks" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_talk_comment_webhooks" PRIMARY KEY AUTOINCREMENT,
    "tenant_id" TEXT NOT NULL,
    "url" TEXT NOT NULL,
    "events" TEXT NOT NULL,
    "root" TEXT NOT NULL,
    "secret" TEXT NOT NULL,
    "previous_secret" TEXT NULL,
    "rotated_at" TEXT NULL,
    "sequence" INTEGER NOT NULL,
    "due_at" TEXT NULL,
    "leased_until" TEXT NULL,
    "turn" INTEGER NOT NULL,
    "failures" INTEGER NOT NULL,
    "failing_since" TEXT NULL
);
CREATE TABLE IF NOT EXISTS "talk_comments" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_talk_comments" PRIMARY KEY AUTOINCREMENT,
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
    "is_news" INTEGER NULL,
    "last_news_id" INTEGER NULL,
    "last_news_by" TEXT NULL,
    "firm" TEXT NULL,
    "about_id" INTEGER NULL,
    "assignee_id" TEXT NULL,
    "due_on" TEXT NULL,
    "remind_on" TEXT NULL,
    "idempotency_key" TEXT NULL,
    "mentioned_handles" TEXT NULL,
    "search_text" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "files" TEXT NULL,
    "redacted_at" TEXT NULL,
    "redaction_reason" TEXT NULL,
    CONSTRAINT "CK_talk_comments_closing_fields" CHECK ((status IS NOT NULL AND status = 'closed' AND closed_by IS NOT NULL AND closed_at IS NOT NULL) OR ((status IS NULL OR status = 'open') AND closed_by IS NULL AND closed_at IS NULL)),
    CONSTRAINT "CK_talk_comments_status_on_primaries" CHECK ((parent_id IS NULL AND status IS NOT NULL AND last_activity_at IS NOT NULL) OR (parent_id IS NOT NULL AND status IS NULL AND last_activity_at IS NULL)),
    CONSTRAINT "FK_talk_comments_talk_comments_parent_id" FOREIGN KEY ("parent_id") REFERENCES "talk_comments" ("id") ON DELETE RESTRICT
);
INSERT INTO talk_comments VALUES(1,'north','ticket',4166697856674151123,NULL,1,0,'open',1,'gil','2027-01-01 06:41:08.989784','gil','2027-01-01 06:41:08.989784',NULL,NULL,NULL,'2027-01-01 06:41:09.592299',1,2,'ann','clay',NULL,'ann','2040-01-31','2040-01-30',NULL,NULL,'send the glaze test','Send the glaze test',NULL,NULL,NULL);
INSERT INTO talk_comments VALUES(2,'north','ticket',4166697856674151123,1,1,1,NULL,1,'ann','2027-01-01 06:41:09.592299',NULL,'2027-01-01 06:41:09.592299',NULL,NULL,NULL,NULL,1,NULL,NULL,'clay',NULL,NULL,NULL,NULL,NULL,NULL,replace('here it is\nglaze.txt','\n',char(10)),'Here it is','file: 2ecc98c2838424aff9c00524528f22b9cb61192bc0c16970002a4d5a5f78609a 16 application/octet-stream glaze.txt',NULL,NULL);
INSERT INTO talk_comments VALUES(3,'north','ticket',4166697856674151123,NULL,3,0,'open',1,'ann','2027-01-01 06:41:09.764471',NULL,'2027-01-01 06:41:09.764471',NULL,NULL,NULL,'2027-01-01 06:41:09.764471',1,3,'ann',NULL,1,NULL,NULL,NULL,NULL,NULL,'internal doubts','Internal doubts',NULL,NULL,NULL);
INSERT INTO talk_comments VALUES(4,'north','article',4524485652254289817,NULL,4,0,'open',1,'ann','2027-01-01 06:41:09.830243',NULL,'2027-01-01 06:41:09.830243',NULL,NULL,NULL,'2027-01-01 06:41:09.830243',1,4,'ann','clay',NULL,NULL,NULL,NULL,NULL,NULL,'shared about the kiln','Shared about the kiln',NULL,NULL,NULL);
INSERT INTO talk_comments VALUES(5,'north','ticket',4166697856674151123,NULL,5,0,'open',1,'ann','2027-01-01 06:41:09.839213',NULL,'2027-01-01 06:41:09.839213',NULL,NULL,NULL,'2027-01-01 06:41:09.839213',1,5,'ann',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'','',NULL,'2027-01-01 06:41:10.065263','It held a password');
INSERT INTO talk_comments VALUES(6,'north','ticket',4166697856674151123,NULL,6,0,'closed',1,'ann','2027-01-01 06:41:09.845607','ann','2027-01-01 06:41:09.855161',NULL,'ann','2027-01-01 06:41:09.855161','2027-01-01 06:41:09.855161',1,6,'ann',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'signed off','Signed off',NULL,NULL,NULL);
INSERT INTO talk_comments VALUES(7,'north','article',3375083714712142409,NULL,7,0,'open',1,'mia','2027-01-01 06:41:09.917492',NULL,'2027-01-01 06:41:09.917492',NULL,NULL,NULL,'2027-01-01 06:41:09.917492',1,7,'mia',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'unpublished words','Unpublished words',NULL,NULL,NULL);
INSERT INTO talk_comments VALUES(8,'north','note',7,NULL,8,0,'open',1,'mia','2027-01-01 06:41:09.929867',NULL,'2027-01-01 06:41:09.929867',NULL,NULL,NULL,'2027-01-01 06:41:09.929867',1,8,'mia',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'private words','Private words',NULL,NULL,NULL);
INSERT INTO talk_comments VALUES(9,'north','product',1,NULL,9,0,'closed',1,'ann','2019-05-06 07:08:09','mia','2019-06-01 00:00:00',NULL,'mia','2019-06-01 00:00:00','2019-06-01 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'import O0onb0gXBm+dSp3RIRkhfSQ/bW0ZvguNwuFLEGEN9Cc=',NULL,'from the old system','From the old system',NULL,NULL,NULL);
INSERT INTO talk_comments VALUES(10,'north','product',1,9,9,1,NULL,1,'mia','2019-05-07 07:08:09',NULL,'2019-05-07 07:08:09',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'import PQG0/wg8gF/PbSfG7qfRPtD+vG/b2HzsaV/8nuH/CSA=',NULL,'an old answer','An old answer',NULL,NULL,NULL);
INSERT INTO talk_comments VALUES(11,'north','product',1,NULL,11,0,'open',1,'mia','2027-01-01 06:41:10.046736',NULL,'2027-01-01 06:41:10.046736',NULL,NULL,NULL,'2027-01-01 06:41:10.046736',1,11,'mia',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'a fine spout','A fine spout',NULL,NULL,NULL);
CREATE TABLE IF NOT EXISTS "Tickets" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_Tickets" PRIMARY KEY,
    "Title" TEXT NOT NULL,
    "Supplier" TEXT NULL
);
INSERT INTO Tickets VALUES('00000000-0000-0000-0000-00000000000A','The teapot leaks','clay');
CREATE TABLE IF NOT EXISTS "talk_comment_files" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_talk_comment_files" PRIMARY KEY AUTOINCREMENT,
    "tenant_id" TEXT NOT NULL,
    "comment_id" INTEGER NULL,
    "place" INTEGER NOT NULL,
    "size" INTEGER NOT NULL,
    "stored_at" TEXT NOT NULL,
    "is_discarded" INTEGER NOT NULL,
    CONSTRAINT "FK_talk_comment_files_talk_comments_comment_id" FOREIGN KEY ("comment_id") REFERENCES "talk_comments" ("id") ON DELETE RESTRICT
);
INSERT INTO talk_comment_files VALUES(1,'north',2,1,16,'2027-01-01 06:41:09.496525',0);
CREATE TABLE IF NOT EXISTS "talk_comment_mentions" (
    "comment_id" INTEGER NOT NULL,
    "user_id" TEXT NOT NULL,
    "tenant_id" TEXT NOT NULL,
    "thread_id" INTEGER NOT NULL,
    CONSTRAINT "PK_talk_comment_mentions" PRIMARY KEY ("comment_id", "user_id"),
    CONSTRAINT "FK_talk_comment_mentions_talk_comments_comment_id" FOREIGN KEY ("comment_id") REFERENCES "talk_comments" ("id") ON DELETE RESTRICT
);
CREATE TABLE IF NOT EXISTS "talk_comment_notifications" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_talk_comment_notifications" PRIMARY KEY AUTOINCREMENT,
    "tenant_id" TEXT NOT NULL,
    "user_id" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "actor_id" TEXT NOT NULL,
    "commentable_type" TEXT NOT NULL,
    "commentable_id" INTEGER NOT NULL,
    "comment_id" INTEGER NOT NULL,
    "created_at" TEXT NOT NULL,
    "read_at" TEXT NULL,
    CONSTRAINT "FK_talk_comment_notifications_talk_comments_comment_id" FOREIGN KEY ("comment_id") REFERENCES "talk_comments" ("id") ON DELETE RESTRICT
);
INSERT INTO talk_comment_notifications VALUES(1,'north','ann','assigned','gil','ticket',4166697856674151123,1,'2027-01-01 06:41:08.989784','2027-01-01 06:41:09.592299');
INSERT INTO talk_comment_notifications VALUES(2,'north','gil','reply','ann','ticket',4166697856674151123,2,'2027-01-01 06:41:09.592299',NULL);
CREATE TABLE IF NOT EXISTS "talk_comment_thread_follows" (
    "thread_id" INTEGER NOT NULL,
    "user_id" TEXT NOT NULL,
    "tenant_id" TEXT NOT NULL,
    "is_muted" INTEGER NOT NULL,
    CONSTRAINT "PK_talk_comment_thread_follows" PRIMARY KEY ("thread_id", "user_id"),
    CONSTRAINT "FK_talk_comment_thread_follows_talk_comments_thread_id" FOREIGN KEY ("thread_id") REFERENCES "talk_comments" ("id") ON DELETE RESTRICT
);
INSERT INTO talk_comment_thread_follows VALUES(1,'ann','north',0);
INSERT INTO talk_comment_thread_follows VALUES(1,'gil','north',0);
INSERT INTO talk_comment_thread_follows VALUES(3,'ann','north',0);
INSERT INTO talk_comment_thread_follows VALUES(4,'ann','north',0);
INSERT INTO talk_comment_thread_follows VALUES(5,'ann','north',0);
INSERT INTO talk_comment_thread_follows VALUES(6,'ann','north',0);
INSERT INTO talk_comment_thread_follows VALUES(7,'mia','north',0);
INSERT INTO talk_comment_thread_follows VALUES(8,'mia','north',0);
INSERT INTO talk_comment_thread_follows VALUES(9,'ann','north',0);
INSERT INTO talk_comment_thread_follows VALUES(9,'mia','north',0);
INSERT INTO talk_comment_thread_follows VALUES(11,'mia','north',0);
CREATE TABLE IF NOT EXISTS "talk_comment_thread_reads" (
    "thread_id" INTEGER NOT NULL,
    "user_id" TEXT NOT NULL,
    "tenant_id" TEXT NOT NULL,
    "up_to" INTEGER NOT NULL,
    CONSTRAINT "PK_talk_comment_thread_reads" PRIMARY KEY ("thread_id", "user_id"),
    CONSTRAINT "FK_talk_comment_thread_reads_talk_comments_thread_id" FOREIGN KEY ("thread_id") REFERENCES "talk_comments" ("id") ON DELETE RESTRICT
);
CREATE TABLE IF NOT EXISTS "talk_comment_versions" (
    "comment_id" INTEGER NOT NULL,
    "version" INTEGER NOT NULL,
    "tenant_id" TEXT NOT NULL,
    "created_at" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    CONSTRAINT "PK_talk_comment_versions" PRIMARY KEY ("comment_id", "version"),
    CONSTRAINT "FK_talk_comment_versions_talk_comments_comment_id" FOREIGN KEY ("comment_id") REFERENCES "talk_comments" ("id") ON DELETE RESTRICT
);
INSERT INTO talk_comment_versions VALUES(1,1,'north','2027-01-01 06:41:08.989784','Send the glaze test');
INSERT INTO talk_comment_versions VALUES(2,0,'north','2027-01-01 06:41:09.592299','file: 2ecc98c2838424aff9c00524528f22b9cb61192bc0c16970002a4d5a5f78609a 16 application/octet-stream glaze.txt');
INSERT INTO talk_comment_versions VALUES(2,1,'north','2027-01-01 06:41:09.592299','Here it is');
INSERT INTO talk_comment_versions VALUES(3,1,'north','2027-01-01 06:41:09.764471','Internal doubts');
INSERT INTO talk_comment_versions VALUES(4,1,'north','2027-01-01 06:41:09.830243','Shared about the kiln');
INSERT INTO talk_comment_versions VALUES(5,1,'north','2027-01-01 06:41:09.839213','');
INSERT INTO talk_comment_versions VALUES(6,1,'north','2027-01-01 06:41:09.845607','Signed off');
INSERT INTO talk_comment_versions VALUES(7,1,'north','2027-01-01 06:41:09.917492','Unpublished words');
INSERT INTO talk_comment_versions VALUES(8,1,'north','2027-01-01 06:41:09.929867','Private words');
INSERT INTO talk_comment_versions VALUES(9,1,'north','2019-05-06 07:08:09','From the old system');
INSERT INTO talk_comment_versions VALUES(10,1,'north','2019-05-07 07:08:09','An old answer');
INSERT INTO talk_comment_versions VALUES(11,1,'north','2027-01-01 06:41:10.046736','A fine spout');
CREATE TABLE IF NOT EXISTS "talk_comment_file_parts" (
    "file_id" INTEGER NOT NULL,
    "number" INTEGER NOT NULL,
    "tenant_id" TEXT NOT NULL,
    "bytes" BLOB NOT NULL,
    CONSTRAINT "PK_talk_comment_file_parts" PRIMARY KEY ("file_id", "number"),
    CONSTRAINT "FK_talk_comment_file_parts_talk_comment_files_file_id" FOREIGN KEY ("file_id") REFERENCES "talk_comment_files" ("id") ON DELETE RESTRICT
);
INSERT INTO talk_comment_file_parts VALUES(1,0,'north',X'476c617a65207465737420e29c930d0a');
CREATE TABLE IF NOT EXISTS "talk_comment_outbox" (
    "notification_id" INTEGER NOT NULL CONSTRAINT "PK_talk_comment_outbox" PRIMARY KEY,
    "tenant_id" TEXT NOT NULL,
    "due_at" TEXT NOT NULL,
    "attempts" INTEGER NOT NULL,
    CONSTRAINT "FK_talk_comment_outbox_talk_comment_notifications_notification_id" FOREIGN KEY ("notification_id") REFERENCES "talk_comment_notifications" ("id") ON DELETE RESTRICT
);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('Notes',7);
INSERT INTO sqlite_sequence VALUES('Products',2);
INSERT INTO sqlite_sequence VALUES('talk_comments',11);
INSERT INTO sqlite_sequence VALUES('talk_comment_notifications',2);
INSERT INTO sqlite_sequence VALUES('talk_comment_files',1);
CREATE INDEX "IX_talk_comment_files_comment_id" ON "talk_comment_files" ("comment_id");
CREATE INDEX "IX_talk_comment_files_tenant_id_size" ON "talk_comment_files" ("tenant_id", "size");
CREATE INDEX "IX_talk_comment_item_links_of_owner" ON "talk_comment_item_links" ("tenant_id", "owner_type", "owner_id", "related_id", "sequence");
CREATE INDEX "IX_talk_comment_item_links_of_related" ON "talk_comment_item_links" ("tenant_id", "related_type", "related_id");
CREATE INDEX "IX_talk_comment_item_versions_of_item" ON "talk_comment_item_versions" ("tenant_id", "commentable_type", "commentable_id", "sequence");
CREATE INDEX "IX_talk_comment_item_versions_of_person" ON "talk_comment_item_versions" ("tenant_id", "person_id") WHERE person_id IS NOT NULL;
CREATE INDEX "IX_talk_comment_keys_guid" ON "talk_comment_keys" ("tenant_id", "commentable_type", "guid_key");
CREATE INDEX "IX_talk_comment_keys_text" ON "talk_comment_keys" ("tenant_id", "commentable_type", "text_key");
CREATE INDEX "IX_talk_comment_log_tenant_id_comment_id_sequence" ON "talk_comment_log" ("tenant_id", "comment_id", "sequence");
CREATE INDEX "IX_talk_comment_log_tenant_id_commentable_type_commentable_id_sequence" ON "talk_comment_log" ("tenant_id", "commentable_type", "commentable_id", "sequence");
CREATE INDEX "IX_talk_comment_log_tenant_id_thread_id_sequence" ON "talk_comment_log" ("tenant_id", "thread_id", "sequence");
CREATE INDEX "IX_talk_comment_mentions_tenant_id_user_id_thread_id" ON "talk_comment_mentions" ("tenant_id", "user_id", "thread_id");
CREATE INDEX "IX_talk_comment_notifications_comment_id" ON "talk_comment_notifications" ("comment_id");
CREATE INDEX "IX_talk_comment_notifications_inbox" ON "talk_comment_notifications" ("tenant_id", "user_id", "read_at", "commentable_type", "commentable_id");
CREATE INDEX "IX_talk_comment_outbox_due_at" ON "talk_comment_outbox" ("due_at");
CREATE INDEX "IX_talk_comment_webhook_attempts_tenant_id_webhook_id_id" ON "talk_comment_webhook_attempts" ("tenant_id", "webhook_id", "id");
CREATE INDEX "IX_talk_comment_webhooks_tenant_id" ON "talk_comment_webhooks" ("tenant_id");
CREATE INDEX "IX_talk_comments_about" ON "talk_comments" ("about_id") WHERE about_id IS NOT NULL;
CREATE INDEX "IX_talk_comments_assigned" ON "talk_comments" ("tenant_id", "assignee_id", "status", "commentable_type", "commentable_id", "due_on") WHERE assignee_id IS NOT NULL;
CREATE INDEX "IX_talk_comments_by_thread" ON "talk_comments" ("tenant_id", "thread_id", "search_text");
CREATE INDEX "IX_talk_comments_due" ON "talk_comments" ("tenant_id", "status", "due_on") WHERE due_on IS NOT NULL;
CREATE INDEX "IX_talk_comments_news" ON "talk_comments" ("tenant_id", "id", "last_news_id", "last_news_by") WHERE last_news_id IS NOT NULL;
CREATE INDEX "IX_talk_comments_parent_id" ON "talk_comments" ("parent_id");
CREATE INDEX "IX_talk_comments_recent" ON "talk_comments" ("tenant_id", "status", "last_activity_at", "id", "commentable_type", "commentable_id") WHERE status IS NOT NULL;
CREATE INDEX "IX_talk_comments_shared" ON "talk_comments" ("tenant_id", "firm", "commentable_type", "commentable_id", "status", "last_activity_at", "id") WHERE firm IS NOT NULL;
CREATE UNIQUE INDEX "IX_talk_comments_tenant_id_created_by_idempotency_key" ON "talk_comments" ("tenant_id", "created_by", "idempotency_key") WHERE idempotency_key IS NOT NULL;
CREATE INDEX "IX_talk_comments_threads" ON "talk_comments" ("tenant_id", "commentable_type", "commentable_id", "status", "last_activity_at", "id", "created_at") WHERE status IS NOT NULL;
CREATE INDEX "IX_talk_comments_to_remind" ON "talk_comments" ("status", "remind_on", "tenant_id") WHERE remind_on IS NOT NULL;
COMMIT;
