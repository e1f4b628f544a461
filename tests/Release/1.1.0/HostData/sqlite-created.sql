PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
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
INSERT INTO Receipts VALUES('468191f8ab282ad92bacb3ed228c692795489076295d3dee062540dcb6467996');
CREATE TABLE IF NOT EXISTS "talk_comment_handler_places" (
    "tenant_id" TEXT NOT NULL,
    "handler" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,
    "due_at" TEXT NOT NULL,
    "turn" INTEGER NOT NULL,
    "failures" INTEGER NOT NULL,
    CONSTRAINT "PK_talk_comment_handler_places" PRIMARY KEY ("tenant_id", "handler")
);
INSERT INTO talk_comment_handler_places VALUES('north','RecordEvents',1,'2027-01-01 06:40:49.523473',0,0);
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
INSERT INTO talk_comment_log VALUES('north',1,'log_starting_state','','2027-01-01 06:40:49.154129','',0,0,0,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'moderators',replace('type: note\ntype: ticket\nversions: d6d75545b7327af280a8dc64c77fe5d7d9b1e69da0de1277cbe3fd78b0964b8f\nlinks: 84884a986fa221a440adeb482251701dfc781695199ca5a809e29c3df6d6b6d5','\n',char(10)),'39130080c053f49bf17e6f8cb53ede1a5806bbb50f1b8ed85df275389b358017');
INSERT INTO talk_comment_log VALUES('north',2,'comment_created','gil','2027-01-01 06:40:49.523473','ticket',4166697856674151123,1,1,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'634cc2bf4b7828fe5734db23fb60ba0b54222e61a1481b7b9e9fe2d63c15fcc1');
INSERT INTO talk_comment_log VALUES('north',3,'comment_opened','gil','2027-01-01 06:40:49.523473','ticket',4166697856674151123,1,1,NULL,1,NULL,'open',NULL,NULL,NULL,NULL,NULL,NULL,'23d4cf08e0377947cf106b575a60f8a7763d718d27c688094c440f3bf03d6d4f');
INSERT INTO talk_comment_log VALUES('north',4,'comment_shared','gil','2027-01-01 06:40:49.523473','ticket',4166697856674151123,1,1,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,'readers',replace('firm: clay\nname: Clay Works','\n',char(10)),'56ddc18a62d54928e68cb371321a0c542edefbc6aa33d58b3ac43fef579c098b');
INSERT INTO talk_comment_log VALUES('north',5,'comment_assigned','gil','2027-01-01 06:40:49.523473','ticket',4166697856674151123,1,1,NULL,1,NULL,NULL,NULL,NULL,'ann','2040-01-31','readers','handle: ann','3aceaafb4b0c33303feda30b51056b26407e9c25744226f701a0c3205cdbbc65');
INSERT INTO talk_comment_log VALUES('north',6,'comment_created','ann','2027-01-01 06:40:49.903011','ticket',4166697856674151123,2,1,1,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'440262267ac80fbfc0329b6a0b3361327f280f808f103bd2ad28c202ecd9c238');
INSERT INTO talk_comment_log VALUES('north',7,'comment_attached','ann','2027-01-01 06:40:49.903011','ticket',4166697856674151123,2,1,1,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'d9cf3d545e0be12ee21447e9a33b8f5bc78c4aaa5ed9a6a17ea1df3ccc74abe0');
INSERT INTO talk_comment_log VALUES('north',8,'comment_created','ann','2027-01-01 06:40:49.979806','ticket',4166697856674151123,3,3,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1b8f70b82306222b02f55441cd8e7a6008b88e4c878644f853fa7bcc80e4e66e');
INSERT INTO talk_comment_log VALUES('north',9,'comment_opened','ann','2027-01-01 06:40:49.979806','ticket',4166697856674151123,3,3,NULL,1,NULL,'open',NULL,NULL,NULL,NULL,NULL,NULL,'e478d2ce0f5126e3ff5b0b1a132235df4908a137289d4adb0bfe8a3744a72272');
INSERT INTO talk_comment_log VALUES('north',10,'comment_linked','ann','2027-01-01 06:40:49.979806','ticket',4166697856674151123,3,3,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,'readers','thread: 1','1c562f0e683b02a86bd02ec06fe0988f1060115f1569e0e87e267e28f53400d7');
INSERT INTO talk_comment_log VALUES('north',11,'comment_created','ann','2027-01-01 06:40:50.042054','article',4524485652254289817,4,4,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'fd74cc0ca0dc15bf75b051730be6a1768346cfcdcbbdf0a1c84c6568f09ec51f');
INSERT INTO talk_comment_log VALUES('north',12,'comment_opened','ann','2027-01-01 06:40:50.042054','article',4524485652254289817,4,4,NULL,1,NULL,'open',NULL,NULL,NULL,NULL,NULL,NULL,'d51b1006edfce29c4992f51e4b6f4ae97d026bea21f97f79333335dfa28c34fb');
INSERT INTO talk_comment_log VALUES('north',13,'comment_shared','ann','2027-01-01 06:40:50.042054','article',4524485652254289817,4,4,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,'readers',replace('firm: clay\nname: Clay Works','\n',char(10)),'972464bc0150810065303763b485d7d524862b57135eb709237d96d0d7971d48');
INSERT INTO talk_comment_log VALUES('north',14,'comment_created','ann','2027-01-01 06:40:50.049941','ticket',4166697856674151123,5,5,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'e45c38d36af674144119613f050b4d0766c52a615f83e1355a76ac106b94e3d7');
INSERT INTO talk_comment_log VALUES('north',15,'comment_opened','ann','2027-01-01 06:40:50.049941','ticket',4166697856674151123,5,5,NULL,1,NULL,'open',NULL,NULL,NULL,NULL,NULL,NULL,'0720b47e0a022c25504f9ab1a065570adf49ab357928a221b627ad09ef1d262c');
INSERT INTO talk_comment_log VALUES('north',16,'comment_created','ann','2027-01-01 06:40:50.056292','ticket',4166697856674151123,6,6,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'d46504702e5205a72c0f1691d4aa620c2acde7d154352d96cfa53c2e1b10c12d');
INSERT INTO talk_comment_log VALUES('north',17,'comment_opened','ann','2027-01-01 06:40:50.056292','ticket',4166697856674151123,6,6,NULL,1,NULL,'open',NULL,NULL,NULL,NULL,NULL,NULL,'2220b32996d05230adf21fe05b564871d570d753e2dea5dfbc36716c6616561c');
INSERT INTO talk_comment_log VALUES('north',18,'comment_closed','ann','2027-01-01 06:40:50.06482','ticket',4166697856674151123,6,6,NULL,1,'open','closed',NULL,NULL,NULL,NULL,NULL,NULL,'45de6d340ab83f055f639fd912d4e8a1b1dfd291d3910c4c805221be9d230150');
INSERT INTO talk_comment_log VALUES('north',19,'comment_created','mia','2027-01-01 06:40:50.11847','article',3375083714712142409,7,7,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'9d422373187d9695a8f2587c71e08d0e82c2d94e22bd90097583295a24b4bedc');
INSERT INTO talk_comment_log VALUES('north',20,'comment_opened','mia','2027-01-01 06:40:50.11847','article',3375083714712142409,7,7,NULL,1,NULL,'open',NULL,NULL,NULL,NULL,NULL,NULL,'b49af29b4d666c61eb4c04a1c74ffae475a355fa8a41f3f94d170fede18f89ea');
INSERT INTO talk_comment_log VALUES('north',21,'comment_created','mia','2027-01-01 06:40:50.134386','note',7,8,8,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'c5aa44f6bc440c5ac51360a8ca7b0e08f255a02a3c69fe36e9933cd79609ea7f');
INSERT INTO talk_comment_log VALUES('north',22,'comment_opened','mia','2027-01-01 06:40:50.134386','note',7,8,8,NULL,1,NULL,'open',NULL,NULL,NULL,NULL,NULL,NULL,'7a43833ad5bb6d2b6da84ed048e5c4c12110bc0f4f42d8ea9e4f9e0b88f66b6c');
INSERT INTO talk_comment_log VALUES('north',23,'comment_imported','mia','2027-01-01 06:40:50.155517','product',1,9,9,NULL,1,NULL,'open','ann','2019-05-06 07:08:09',NULL,NULL,NULL,NULL,'4656751aad23abc434f4874453912dd530df2a690a8e9e71ac5f0744085ccde0');
INSERT INTO talk_comment_log VALUES('north',24,'comment_imported','mia','2027-01-01 06:40:50.155517','product',1,10,9,9,1,NULL,NULL,'mia','2019-05-07 07:08:09',NULL,NULL,NULL,NULL,'05207d30b4fad853f7d13e33a69678bca0b688473b19fa9daafa59daadc8e0d0');
INSERT INTO talk_comment_log VALUES('north',25,'comment_imported','mia','2027-01-01 06:40:50.155517','product',1,9,9,NULL,1,'open','closed','mia','2019-06-01 00:00:00',NULL,NULL,NULL,NULL,'6a40c4199ee9cbead524ba47046ed4c92849cdb1b2928c11e9df6284b14d4b6a');
INSERT INTO talk_comment_log VALUES('north',26,'comment_created','mia','2027-01-01 06:40:50.249315','product',1,11,11,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'0b98978d3d3c506f35d37d01a5cee9b4ec9e0a8108df80669ce8d8cb58f69f98');
INSERT INTO talk_comment_log VALUES('north',27,'comment_opened','mia','2027-01-01 06:40:50.249315','product',1,11,11,NULL,1,NULL,'open',NULL,NULL,NULL,NULL,NULL,NULL,'95952f834fdd67d32c3fad87b6ac88296ecb44f3e1b1ea87422ff094167ca6cd');
INSERT INTO talk_comment_log VALUES('north',28,'comment_redacted','mia','2027-01-01 06:40:50.26733','ticket',4166697856674151123,5,5,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,'readers',replace('reason: It held a password\nentry 14: ca18a468da723bdff01be15a97af21f689eaf27bb96936502b58b2d4df1c84dc\nentry 15: 6a8eb21b2abc39ac4ad2bdd7f7ff62208bf47a6eb995488b127b2f0c81cb28c1','\n',char(10)),'c2288bad2db3d9705f2f4a10beefd4f5d5caf34d2189e4b9b3d4b65e430ea03c');
INSERT INTO talk_comment_log VALUES('north',29,'ticket_renamed','mia','2027-01-01 06:40:50.603487','ticket',4166697856674151123,0,0,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'readers',replace('did: renamed {item}\nreason: It was vague\nlabel: The teapot leaks\nchanged: Title has SHA-256 a211521ed53d7808977bc7470eb4ec74331b807b5b7ae32f5205de8be1650a26\nversions: 7964262c60699b3c3220155b77570ae5c3c391a57079a40fbd99b49a2e6828b0','\n',char(10)),'468191f8ab282ad92bacb3ed228c692795489076295d3dee062540dcb6467996');
CREATE TABLE IF NOT EXISTS "talk_comment_log_heads" (
    "tenant_id" TEXT NOT NULL CONSTRAINT "PK_talk_comment_log_heads" PRIMARY KEY,
    "sequence" INTEGER NOT NULL,
    "digest" TEXT NOT NULL,
    "locks" INTEGER NOT NULL,
    "folded_by" INTEGER NULL,
    "refolded_up_to" INTEGER NULL
);
INSERT INTO talk_comment_log_heads VALUES('north',29,'468191f8ab282ad92bacb3ed228c692795489076295d3dee062540dcb6467996',2,1,NULL);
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
INSERT INTO talk_comments VALUES(1,'north','ticket',4166697856674151123,NULL,1,0,'open',1,'gil','2027-01-01 06:40:49.523473','gil','2027-01-01 06:40:49.523473',NULL,NULL,NULL,'2027-01-01 06:40:49.903011',1,2,'ann','clay',NULL,'ann','2040-01-31','2040-01-30',NULL,NULL,'send the glaze test','Send the glaze test',NULL,NULL,NULL);
INSERT INTO talk_comments VALUES(2,'north','ticket',4166697856674151123,1,1,1,NULL,1,'ann','2027-01-01 06:40:49.903011',NULL,'2027-01-01 06:40:49.903011',NULL,NULL,NULL,NULL,1,NULL,NULL,'clay',NULL,NULL,NULL,NULL,NULL,NULL,replace('here it is\nglaze.txt','\n',char(10)),'Here it is','file: 2ecc98c2838424aff9c00524528f22b9cb61192bc0c16970002a4d5a5f78609a 16 application/octet-stream glaze.txt',NULL,NULL);
INSERT INTO talk_comments VALUES(3,'north','ticket',4166697856674151123,NULL,3,0,'open',1,'ann','2027-01-01 06:40:49.979806',NULL,'2027-01-01 06:40:49.979806',NULL,NULL,NULL,'2027-01-01 06:40:49.979806',1,3,'ann',NULL,1,NULL,NULL,NULL,NULL,NULL,'internal doubts','Internal doubts',NULL,NULL,NULL);
INSERT INTO talk_comments VALUES(4,'north','article',4524485652254289817,NULL,4,0,'open',1,'ann','2027-01-01 06:40:50.042054',NULL,'2027-01-01 06:40:50.042054',NULL,NULL,NULL,'2027-01-01 06:40:50.042054',1,4,'ann','clay',NULL,NULL,NULL,NULL,NULL,NULL,'shared about the kiln','Shared about the kiln',NULL,NULL,NULL);
INSERT INTO talk_comments VALUES(5,'north','ticket',4166697856674151123,NULL,5,0,'open',1,'ann','2027-01-01 06:40:50.049941',NULL,'2027-01-01 06:40:50.049941',NULL,NULL,NULL,'2027-01-01 06:40:50.049941',1,5,'ann',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'','',NULL,'2027-01-01 06:40:50.26733','It held a password');
INSERT INTO talk_comments VALUES(6,'north','ticket',4166697856674151123,NULL,6,0,'closed',1,'ann','2027-01-01 06:40:50.056292','ann','2027-01-01 06:40:50.06482',NULL,'ann','2027-01-01 06:40:50.06482','2027-01-01 06:40:50.06482',1,6,'ann',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'signed off','Signed off',NULL,NULL,NULL);
INSERT INTO talk_comments VALUES(7,'north','article',3375083714712142409,NULL,7,0,'open',1,'mia','2027-01-01 06:40:50.11847',NULL,'2027-01-01 06:40:50.11847',NULL,NULL,NULL,'2027-01-01 06:40:50.11847',1,7,'mia',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'unpublished words','Unpublished words',NULL,NULL,NULL);
INSERT INTO talk_comments VALUES(8,'north','note',7,NULL,8,0,'open',1,'mia','2027-01-01 06:40:50.134386',NULL,'2027-01-01 06:40:50.134386',NULL,NULL,NULL,'2027-01-01 06:40:50.134386',1,8,'mia',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'private words','Private words',NULL,NULL,NULL);
INSERT INTO talk_comments VALUES(9,'north','product',1,NULL,9,0,'closed',1,'ann','2019-05-06 07:08:09','mia','2019-06-01 00:00:00',NULL,'mia','2019-06-01 00:00:00','2019-06-01 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'import O0onb0gXBm+dSp3RIRkhfSQ/bW0ZvguNwuFLEGEN9Cc=',NULL,'from the old system','From the old system',NULL,NULL,NULL);
INSERT INTO talk_comments VALUES(10,'north','product',1,9,9,1,NULL,1,'mia','2019-05-07 07:08:09',NULL,'2019-05-07 07:08:09',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'import PQG0/wg8gF/PbSfG7qfRPtD+vG/b2HzsaV/8nuH/CSA=',NULL,'an old answer','An old answer',NULL,NULL,NULL);
INSERT INTO talk_comments VALUES(11,'north','product',1,NULL,11,0,'open',1,'mia','2027-01-01 06:40:50.249315',NULL,'2027-01-01 06:40:50.249315',NULL,NULL,NULL,'2027-01-01 06:40:50.249315',1,11,'mia',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'a fine spout','A fine spout',NULL,NULL,NULL);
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
INSERT INTO talk_comment_files VALUES(1,'north',2,1,16,'2027-01-01 06:40:49.824065',0);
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
INSERT INTO talk_comment_notifications VALUES(1,'north','ann','assigned','gil','ticket',4166697856674151123,1,'2027-01-01 06:40:49.523473','2027-01-01 06:40:49.903011');
INSERT INTO talk_comment_notifications VALUES(2,'north','gil','reply','ann','ticket',4166697856674151123,2,'2027-01-01 06:40:49.903011',NULL);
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
INSERT INTO talk_comment_versions VALUES(1,1,'north','2027-01-01 06:40:49.523473','Send the glaze test');
INSERT INTO talk_comment_versions VALUES(2,0,'north','2027-01-01 06:40:49.903011','file: 2ecc98c2838424aff9c00524528f22b9cb61192bc0c16970002a4d5a5f78609a 16 application/octet-stream glaze.txt');
INSERT INTO talk_comment_versions VALUES(2,1,'north','2027-01-01 06:40:49.903011','Here it is');
INSERT INTO talk_comment_versions VALUES(3,1,'north','2027-01-01 06:40:49.979806','Internal doubts');
INSERT INTO talk_comment_versions VALUES(4,1,'north','2027-01-01 06:40:50.042054','Shared about the kiln');
INSERT INTO talk_comment_versions VALUES(5,1,'north','2027-01-01 06:40:50.049941','');
INSERT INTO talk_comment_versions VALUES(6,1,'north','2027-01-01 06:40:50.056292','Signed off');
INSERT INTO talk_comment_versions VALUES(7,1,'north','2027-01-01 06:40:50.11847','Unpublished words');
INSERT INTO talk_comment_versions VALUES(8,1,'north','2027-01-01 06:40:50.134386','Private words');
INSERT INTO talk_comment_versions VALUES(9,1,'north','2019-05-06 07:08:09','From the old system');
INSERT INTO talk_comment_versions VALUES(10,1,'north','2019-05-07 07:08:09','An old answer');
INSERT INTO talk_comment_versions VALUES(11,1,'north','2027-01-01 06:40:50.249315','A fine spout');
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
