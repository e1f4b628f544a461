PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE IF NOT EXISTS "__EFMigrationsHistory" (
    "MigrationId" TEXT NOT NULL CONSTRAINT "PK___EFMigrationsHistory" PRIMARY KEY,
    "ProductVersion" TEXT NOT NULL
);
INSERT INTO __EFMigrationsHistory VALUES('20261220000000_Initial','10.0.15');
CREATE TABLE IF NOT EXISTS "__EFMigrationsLock" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK___EFMigrationsLock" PRIMARY KEY,
    "Timestamp" TEXT NOT NULL
);
CREATE TABLE IF NOT EXISTS "accounts" (
    "id" TEXT NOT NULL CONSTRAINT "PK_accounts" PRIMARY KEY,
    "name" TEXT NOT NULL,
    "is_demo" INTEGER NOT NULL,
    "user_name" TEXT NULL,
    "normalized_user_name" TEXT NULL,
    "email" TEXT NULL,
    "normalized_email" TEXT NULL,
    "email_confirmed" INTEGER NOT NULL,
    "password_hash" TEXT NULL,
    "security_stamp" TEXT NULL,
    "concurrency_stamp" TEXT NULL,
    "phone_number" TEXT NULL,
    "phone_number_confirmed" INTEGER NOT NULL,
    "two_factor_enabled" INTEGER NOT NULL,
    "lockout_end" TEXT NULL,
    "lockout_enabled" INTEGER NOT NULL,
    "access_failed_count" INTEGER NOT NULL
);
INSERT INTO accounts VALUES('c037d322-7c9d-4a88-b88e-ab9218e8ae5e','Ada Admin',0,'ada@acme.test','ADA@ACME.TEST','ada@acme.test','ADA@ACME.TEST',0,'AQAAAAIAAYagAAAAEAHv+kXfGgC0xmtPLFaQ7xn427GiIygu4hFtiAW/02D36ux7V/9b5ijK0+I6iN9tKg==','TWYEBRFZULHHIFR6SUFB73ROOWIOMQGL','954955f6-eb1e-4206-92ae-2099147c9480',NULL,0,0,NULL,1,0);
INSERT INTO accounts VALUES('fdb485aa-3860-4391-9632-5d2a81d60f5b','Bo Björk',0,'bo@birch.test','BO@BIRCH.TEST','bo@birch.test','BO@BIRCH.TEST',0,'AQAAAAIAAYagAAAAECZMnNbbz/4mNzMUQZztqWSw0vKp+qM8aj88yltIxuiNtN4pXw2NHo80/TwKu2DXYg==','HYOTSH5VF4SRQED3JJVIZNQQRRCMB6D2','77130e6d-0530-4d79-bc85-6a90622b37ee',NULL,0,0,NULL,1,0);
INSERT INTO accounts VALUES('14a01a5c-a40c-46b5-a377-553ab6719948','Ana Lyst',0,'ana@acme.test','ANA@ACME.TEST','ana@acme.test','ANA@ACME.TEST',0,'AQAAAAIAAYagAAAAELb9Ot04KYdEYvt5L8N3KaTNmSuN8ZqIjNu73+Jz95tETVhJSKme2LCgi3dsQTfS4Q==','BUJ24S5WDCBMLZKTFSKZNGA7EL2GUA56','51cc0608-21d0-47f3-b234-7f9a1e8dd51a',NULL,0,0,NULL,1,0);
INSERT INTO accounts VALUES('9c3b2abc-07f3-41dd-936c-cc4eb92c37e6','נועה לוי',0,'noa@acme.test','NOA@ACME.TEST','noa@acme.test','NOA@ACME.TEST',0,'AQAAAAIAAYagAAAAEGC4l3yHNq5SWI5nfyGcBY30UD5/cuiZFmAibPiiLY8QinRURZU96OgF5fp4kqSg9A==','AAONBEZNG5MCDIOWE25UU5AX7X4SNOM6','6b5f8a63-7374-4b96-b3f0-1b9636841a1f',NULL,0,0,NULL,1,0);
INSERT INTO accounts VALUES('62f5bf03-bf04-45fc-878e-9e1816fa8904','Dan O''Gone',0,'dan@acme.test','DAN@ACME.TEST','dan@acme.test','DAN@ACME.TEST',0,'AQAAAAIAAYagAAAAEIhWUgCFnSWoGXL6OTvWdZbhXLAlcp2vYB9220kBzQBsA55avKAiiPdAUn4qs38xaw==','6J3Q7J5EQEEG55GFAI7LCJMVLOVATS2O','9890dcc3-4708-4e71-99c5-8c60533a13eb',NULL,0,0,NULL,1,0);
INSERT INTO accounts VALUES('aadea070-8e54-4a5a-99ad-fd0fd05926ba','Tia Twostep',0,'tia@acme.test','TIA@ACME.TEST','tia@acme.test','TIA@ACME.TEST',0,'AQAAAAIAAYagAAAAEBHqq6Va4pl4I8GTpXYWNFvnRHVaqxelBq4T/UNfRQwSu/4MwKpjcZ6OwHoFeULPlg==','3E53XCXYOTLSEY5PCBWJITIIZJOK6MU6','a329738f-ad56-443f-8132-cfafb40641ec',NULL,0,1,NULL,1,0);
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
INSERT INTO comment_log VALUES('acme',1,'comment_created','3','2026-12-20 05:19:16.64621','record',1,1,1,NULL,1,NULL,NULL,'22f7d96b2a7b40e40c35c68e73b0095ebdb7da05d58fef51eec347e39d841f71');
INSERT INTO comment_log VALUES('acme',2,'comment_opened','3','2026-12-20 05:19:16.64621','record',1,1,1,NULL,1,NULL,'open','f163b4420f63942e135cc0100a4126da97e913d26720f9c6b8f32844a5ed9d8b');
INSERT INTO comment_log VALUES('acme',3,'comment_created','5','2026-12-20 05:19:17.519504','record',1,2,1,1,1,NULL,NULL,'6998f3b2e603e6a5cd5950a4cdccfb5f6ea01dcbd30500dcdeb1fd08cab4d2ba');
INSERT INTO comment_log VALUES('acme',4,'comment_created','1','2026-12-20 05:19:17.693138','record',1,3,1,2,1,NULL,NULL,'04742037572831830b93a8544115aea9ade184e34f79edf63e7c0faac2a61d9e');
INSERT INTO comment_log VALUES('acme',5,'comment_created','3','2026-12-20 05:19:17.784998','record',1,4,1,3,1,NULL,NULL,'9edd13b1772f261d88615b3e21ee5887c3b2efb1edea027f9289754611ea15b3');
INSERT INTO comment_log VALUES('acme',6,'comment_created','5','2026-12-20 05:19:17.853991','record',1,5,1,4,1,NULL,NULL,'e9c348d7796c9d8e7b1c75f59e3a299f6aa82224694367c2f6e3c1e4d5c07eaf');
INSERT INTO comment_log VALUES('acme',7,'comment_created','1','2026-12-20 05:19:17.930112','record',1,6,1,5,1,NULL,NULL,'9af0ed7d14558dcccfb1e4dba88cff306fa5ada46698f25b7e2d2e3481b72ff8');
INSERT INTO comment_log VALUES('acme',8,'comment_created','3','2026-12-20 05:19:18.047183','record',1,7,1,6,1,NULL,NULL,'cc91f2d3da3afda716e0e5d86af7d862a4a9691b029700c153edfd8afdaa189b');
INSERT INTO comment_log VALUES('acme',9,'comment_created','5','2026-12-20 05:19:18.111449','record',1,8,1,7,1,NULL,NULL,'27d4d165d0772988e7d89aac59ce391cface14661f6a72bdc641f2f23b903578');
INSERT INTO comment_log VALUES('acme',10,'comment_created','1','2026-12-20 05:19:18.179895','record',1,9,1,8,1,NULL,NULL,'624efe8340a39ee6a12691b7d5284a9ed96e16ff3a4dcdfdad5e5093bda98e4a');
INSERT INTO comment_log VALUES('acme',11,'comment_created','3','2026-12-20 05:19:18.235673','record',1,10,1,9,1,NULL,NULL,'54fda935fe114671da05d17ae8828e53e7046c7d5e27a07d0fd7c45488b9cc45');
INSERT INTO comment_log VALUES('acme',12,'comment_created','1','2026-12-20 05:19:18.375935','record',1,11,11,NULL,1,NULL,NULL,'f5928fe43a685c7a61cca47f4637a50489864c5dedd050828e13d6058291d061');
INSERT INTO comment_log VALUES('acme',13,'comment_opened','1','2026-12-20 05:19:18.375935','record',1,11,11,NULL,1,NULL,'open','194d21d7a32a26a27444ef3ea4be7489fde822ddca11df30582a449f825a527e');
INSERT INTO comment_log VALUES('acme',14,'comment_created','4','2026-12-20 05:19:18.43918','record',1,12,11,11,1,NULL,NULL,'569bc865d6e875612c798ec00078689501bc15bae9b3707751e73b409a873a73');
INSERT INTO comment_log VALUES('acme',15,'comment_closed','1','2026-12-20 05:19:18.542923','record',1,11,11,NULL,1,'open','closed','073fb05741514b9c3b99514a8041f696fb22ff9c2c553c063035d4020da0c852');
INSERT INTO comment_log VALUES('birch',1,'comment_created','2','2026-12-20 05:19:18.708127','record',5,13,13,NULL,1,NULL,NULL,'69283770a56c2f4259b9abf8e637f03a8798c0115950fa49d0e94b0b7fb1469f');
INSERT INTO comment_log VALUES('birch',2,'comment_opened','2','2026-12-20 05:19:18.708127','record',5,13,13,NULL,1,NULL,'open','39d67aa2949895b012cb3f2dd0739a35d7c580f74eef098ea4fec711578807f2');
INSERT INTO comment_log VALUES('acme',16,'comment_reopened','1','2026-12-20 05:19:20.790514','record',1,11,11,NULL,1,'closed','open','122ea0d25b99e14a408033ea2c4be66115591c69b8c16c719ba691a21e820bed');
INSERT INTO comment_log VALUES('acme',17,'comment_edited','3','2026-12-20 05:19:20.93151','record',1,1,1,NULL,2,NULL,NULL,'15886d5c4b6c4dfdd82e0ba86b79dc5b44692d6fb72ac750cce0df64c877f721');
INSERT INTO comment_log VALUES('acme',18,'comment_edited','3','2026-12-20 05:19:21.039478','record',1,1,1,NULL,3,NULL,NULL,'bcf41291403459d22bd6ff7c9cc0007ab09a4890e7ff587229920c5b4c00668d');
INSERT INTO comment_log VALUES('acme',19,'comment_created','5','2026-12-20 05:19:21.128198','requirement',2,14,14,NULL,1,NULL,NULL,'10e8e6cbd81531fb2bb9c569531ee93ab69d30f29f798590b864f55ab4a9daf8');
INSERT INTO comment_log VALUES('acme',20,'comment_opened','5','2026-12-20 05:19:21.128198','requirement',2,14,14,NULL,1,NULL,'open','8aa333ad3d1779e2f52c2b2c65e0c53fed5e338e1941b5ff753951891afaa6a4');
INSERT INTO comment_log VALUES('acme',21,'comment_created','1','2026-12-20 05:19:21.302121','requirement',2,15,14,14,1,NULL,NULL,'316adba93ce9bf3c47e9fd9f30db5ba4b4bd0470f8f0194cfbb8146a9e7e2177');
INSERT INTO comment_log VALUES('acme',22,'comment_closed','1','2026-12-20 05:19:21.306524','requirement',2,14,14,NULL,1,'open','closed','079c43c5fdf0e02fa03777faee3984b1c8cb9fe2e237367ddb1f75dfec13cc0a');
INSERT INTO comment_log VALUES('acme',23,'comment_created','3','2026-12-20 05:19:21.504746','record',2,16,16,NULL,1,NULL,NULL,'981a8158b3ce0faddd1bb98db67516dbcdce46936a09bbc10e4014cdbb0fa256');
INSERT INTO comment_log VALUES('acme',24,'comment_opened','3','2026-12-20 05:19:21.504746','record',2,16,16,NULL,1,NULL,'open','36c1e82e48ba3517de09790fdfc48747597994dc90e6be4e8836b1ea162c5a0d');
INSERT INTO comment_log VALUES('acme',25,'comment_created','3','2026-12-20 05:19:21.584939','record',3,17,17,NULL,1,NULL,NULL,'03755cd484283f4fce6b677009f6bf3f55adf905ee5fec4e2a2c12b507164f81');
INSERT INTO comment_log VALUES('acme',26,'comment_opened','3','2026-12-20 05:19:21.584939','record',3,17,17,NULL,1,NULL,'open','2105834a005e76002b53f22279475e4d7e5318cdda23a0ac752b27480f5450e5');
INSERT INTO comment_log VALUES('acme',27,'comment_created','1','2026-12-20 05:19:21.66244','requirement',5,18,18,NULL,1,NULL,NULL,'d8c1b6c95d3b8db3d345f5cd3b8d1e333ad9bb230ebd6d33928828ee522d5cab');
INSERT INTO comment_log VALUES('acme',28,'comment_opened','1','2026-12-20 05:19:21.66244','requirement',5,18,18,NULL,1,NULL,'open','a8184f021154ac7f4167d9a2880f923911bfdd476b0f8b2859f8d2225cf62199');
INSERT INTO comment_log VALUES('acme',29,'comment_created','1','2026-12-20 05:19:21.747587','member',5,19,19,NULL,1,NULL,NULL,'60304589ff97b9628bc097542e9b50986eb4280ca5a01ab602e18d496627312c');
INSERT INTO comment_log VALUES('acme',30,'comment_opened','1','2026-12-20 05:19:21.747587','member',5,19,19,NULL,1,NULL,'open','7299ff4c5697967178c8c53cb49e7cb7e097215432b99a9be4c2e2adcaf25d53');
INSERT INTO comment_log VALUES('birch',3,'comment_created','7','2026-12-20 05:19:21.922945','record',5,20,20,NULL,1,NULL,NULL,'086b3434c40ff4b223276c3192fd624d9c2deb391a17efb25741adbde72e2f10');
INSERT INTO comment_log VALUES('birch',4,'comment_opened','7','2026-12-20 05:19:21.922945','record',5,20,20,NULL,1,NULL,'open','c79bfae21e5e42574116cd9af82cc9cfe0dddfb958797e41e9e3745ff767c19f');
INSERT INTO comment_log VALUES('acme',31,'comment_created','1','2026-12-20 05:19:30.798726','record',1,21,11,12,1,NULL,NULL,'96c3fc210860033c21edbad91422d23a3772317ddad333433a1586f70a50c208');
CREATE TABLE IF NOT EXISTS "comment_log_heads" (
    "tenant_id" TEXT NOT NULL CONSTRAINT "PK_comment_log_heads" PRIMARY KEY,
    "sequence" INTEGER NOT NULL,
    "digest" TEXT NOT NULL,
    "locks" INTEGER NOT NULL
);
INSERT INTO comment_log_heads VALUES('acme',31,'96c3fc210860033c21edbad91422d23a3772317ddad333433a1586f70a50c208',0);
INSERT INTO comment_log_heads VALUES('birch',4,'c79bfae21e5e42574116cd9af82cc9cfe0dddfb958797e41e9e3745ff767c19f',0);
CREATE TABLE IF NOT EXISTS "comment_mail_preferences" (
    "tenant_id" TEXT NOT NULL,
    "user_id" TEXT NOT NULL,
    "level" TEXT NOT NULL,
    CONSTRAINT "PK_comment_mail_preferences" PRIMARY KEY ("tenant_id", "user_id")
);
INSERT INTO comment_mail_preferences VALUES('acme','4','mentions');
CREATE TABLE IF NOT EXISTS "comment_parent_follows" (
    "tenant_id" TEXT NOT NULL,
    "commentable_type" TEXT NOT NULL,
    "commentable_id" INTEGER NOT NULL,
    "user_id" TEXT NOT NULL,
    CONSTRAINT "PK_comment_parent_follows" PRIMARY KEY ("tenant_id", "commentable_type", "commentable_id", "user_id")
);
INSERT INTO comment_parent_follows VALUES('acme','record',1,'4');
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
INSERT INTO comments VALUES(1,'acme','record',1,NULL,1,0,'open',3,'3','2026-12-20 05:19:16.64621','3','2026-12-20 05:19:21.039478','2026-12-20 05:19:21.039478',NULL,NULL,'2026-12-20 05:19:21.039478','released-key','ada noa','is the review yearly? @noa and @ada','Is the review yearly? @noa and @ada');
INSERT INTO comments VALUES(2,'acme','record',1,1,1,1,NULL,1,'5','2026-12-20 05:19:17.519504',NULL,'2026-12-20 05:19:17.519504',NULL,NULL,NULL,NULL,NULL,NULL,'reply at depth 1','Reply at depth 1');
INSERT INTO comments VALUES(3,'acme','record',1,2,1,2,NULL,1,'1','2026-12-20 05:19:17.693138',NULL,'2026-12-20 05:19:17.693138',NULL,NULL,NULL,NULL,NULL,NULL,'reply at depth 2','Reply at depth 2');
INSERT INTO comments VALUES(4,'acme','record',1,3,1,3,NULL,1,'3','2026-12-20 05:19:17.784998',NULL,'2026-12-20 05:19:17.784998',NULL,NULL,NULL,NULL,NULL,NULL,'reply at depth 3','Reply at depth 3');
INSERT INTO comments VALUES(5,'acme','record',1,4,1,4,NULL,1,'5','2026-12-20 05:19:17.853991',NULL,'2026-12-20 05:19:17.853991',NULL,NULL,NULL,NULL,NULL,NULL,'reply at depth 4','Reply at depth 4');
INSERT INTO comments VALUES(6,'acme','record',1,5,1,5,NULL,1,'1','2026-12-20 05:19:17.930112',NULL,'2026-12-20 05:19:17.930112',NULL,NULL,NULL,NULL,NULL,NULL,'reply at depth 5','Reply at depth 5');
INSERT INTO comments VALUES(7,'acme','record',1,6,1,6,NULL,1,'3','2026-12-20 05:19:18.047183',NULL,'2026-12-20 05:19:18.047183',NULL,NULL,NULL,NULL,NULL,NULL,'reply at depth 6','Reply at depth 6');
INSERT INTO comments VALUES(8,'acme','record',1,7,1,7,NULL,1,'5','2026-12-20 05:19:18.111449',NULL,'2026-12-20 05:19:18.111449',NULL,NULL,NULL,NULL,NULL,NULL,'reply at depth 7','Reply at depth 7');
INSERT INTO comments VALUES(9,'acme','record',1,8,1,8,NULL,1,'1','2026-12-20 05:19:18.179895',NULL,'2026-12-20 05:19:18.179895',NULL,NULL,NULL,NULL,NULL,NULL,'reply at depth 8','Reply at depth 8');
INSERT INTO comments VALUES(10,'acme','record',1,9,1,9,NULL,1,'3','2026-12-20 05:19:18.235673',NULL,'2026-12-20 05:19:18.235673',NULL,NULL,NULL,NULL,NULL,NULL,'reply at depth 9','Reply at depth 9');
INSERT INTO comments VALUES(11,'acme','record',1,NULL,11,0,'open',1,'1','2026-12-20 05:19:18.375935','1','2026-12-20 05:19:20.790514',NULL,NULL,NULL,'2026-12-20 05:19:30.798726',NULL,NULL,'=sum(a1:a2) isn''t a formula; "quoted", <b>bold</b> \ 100%','=SUM(A1:A2) isn''t a formula; "quoted", <b>bold</b> \ 100%');
INSERT INTO comments VALUES(12,'acme','record',1,11,11,1,NULL,1,'4','2026-12-20 05:19:18.43918',NULL,'2026-12-20 05:19:18.43918',NULL,NULL,NULL,NULL,'reply-key',NULL,replace('שלום עולם 👩🏽‍💻\n\n-- second paragraph\n	indented','\n',char(10)),replace('שלום עולם 👩🏽‍💻\n\n-- second paragraph\n	indented','\n',char(10)));
INSERT INTO comments VALUES(13,'birch','record',5,NULL,13,0,'open',1,'2','2026-12-20 05:19:18.708127',NULL,'2026-12-20 05:19:18.708127',NULL,NULL,NULL,'2026-12-20 05:19:18.708127',NULL,'ana','only for birch, @ana','Only for Birch, @ana');
INSERT INTO comments VALUES(14,'acme','requirement',2,NULL,14,0,'closed',1,'5','2026-12-20 05:19:21.128198','1','2026-12-20 05:19:21.306524',NULL,'1','2026-12-20 05:19:21.306524','2026-12-20 05:19:21.306524',NULL,NULL,'see https://example.test/evidence?a=1&b=2','See https://example.test/evidence?a=1&b=2');
INSERT INTO comments VALUES(15,'acme','requirement',2,14,14,1,NULL,1,'1','2026-12-20 05:19:21.302121',NULL,'2026-12-20 05:19:21.302121',NULL,NULL,NULL,NULL,NULL,NULL,'settled.','Settled.');
INSERT INTO comments VALUES(16,'acme','record',2,NULL,16,0,'open',1,'3','2026-12-20 05:19:21.504746',NULL,'2026-12-20 05:19:21.504746',NULL,NULL,NULL,'2026-12-20 05:19:21.504746',NULL,NULL,'the café and the café are one supplier.','The café and the café are one supplier.');
INSERT INTO comments VALUES(17,'acme','record',3,NULL,17,0,'open',1,'3','2026-12-20 05:19:21.584939',NULL,'2026-12-20 05:19:21.584939',NULL,NULL,NULL,'2026-12-20 05:19:21.584939',NULL,NULL,'secret about the inquiry, not for @noa','Secret about the inquiry, not for @noa');
INSERT INTO comments VALUES(18,'acme','requirement',5,NULL,18,0,'open',1,'1','2026-12-20 05:19:21.66244',NULL,'2026-12-20 05:19:21.66244',NULL,NULL,NULL,'2026-12-20 05:19:21.66244',NULL,'ana','secret about interviews, @ana','Secret about interviews, @ana');
INSERT INTO comments VALUES(19,'acme','member',5,NULL,19,0,'open',1,'1','2026-12-20 05:19:21.747587',NULL,'2026-12-20 05:19:21.747587',NULL,NULL,NULL,'2026-12-20 05:19:21.747587',NULL,NULL,'secret note: leaves in march.','Secret note: leaves in March.');
INSERT INTO comments VALUES(20,'birch','record',5,NULL,20,0,'open',1,'7','2026-12-20 05:19:21.922945',NULL,'2026-12-20 05:19:21.922945',NULL,NULL,NULL,'2026-12-20 05:19:21.922945',NULL,NULL,'ana in her other tenant','Ana in her other tenant');
INSERT INTO comments VALUES(21,'acme','record',1,12,11,2,NULL,1,'1','2026-12-20 05:19:30.798726',NULL,'2026-12-20 05:19:30.798726',NULL,NULL,NULL,NULL,NULL,'noa','still to be mailed to @noa','Still to be mailed to @noa');
CREATE TABLE IF NOT EXISTS "protection_keys" (
    "number" INTEGER NOT NULL CONSTRAINT "PK_protection_keys" PRIMARY KEY,
    "xml" TEXT NOT NULL
);
INSERT INTO protection_keys VALUES(1,'<key id="79a30577-e345-4c47-ab17-5b1bf318f368" version="1"><creationDate>2026-12-20T05:18:47.2882405Z</creationDate><activationDate>2026-12-20T05:18:47.2882405Z</activationDate><expirationDate>2027-03-20T05:18:47.2882405Z</expirationDate><descriptor deserializerType="Microsoft.AspNetCore.DataProtection.AuthenticatedEncryption.ConfigurationModel.AuthenticatedEncryptorDescriptorDeserializer, Microsoft.AspNetCore.DataProtection, Version=10.0.0.0, Culture=neutral, PublicKeyToken=adb9793829ddae60"><descriptor><encryption algorithm="AES_256_CBC" /><validation algorithm="HMACSHA256" /><masterKey p4:requiresEncryption="true" xmlns:p4="http://schemas.asp.net/2015/03/dataProtection"><!-- Warning: the key below is in an unencrypted form. --><value>6TeJlI8oM2qqPmfQVBBBYNveH9rZEptlPS4cpZyOXs8AAI9Yz3/gYqYnjZpg07NxU2UMtmIwowUDH6xcfWIZtQ==</value></masterKey></descriptor></descriptor></key>');
CREATE TABLE IF NOT EXISTS "tenants" (
    "id" TEXT NOT NULL CONSTRAINT "PK_tenants" PRIMARY KEY,
    "name" TEXT NOT NULL
);
INSERT INTO tenants VALUES('acme','Acme & Søn');
INSERT INTO tenants VALUES('birch','birch');
CREATE TABLE IF NOT EXISTS "account_claims" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_account_claims" PRIMARY KEY AUTOINCREMENT,
    "user_id" TEXT NOT NULL,
    "claim_type" TEXT NULL,
    "claim_value" TEXT NULL,
    CONSTRAINT "FK_account_claims_accounts_user_id" FOREIGN KEY ("user_id") REFERENCES "accounts" ("id") ON DELETE RESTRICT
);
CREATE TABLE IF NOT EXISTS "account_logins" (
    "login_provider" TEXT NOT NULL,
    "provider_key" TEXT NOT NULL,
    "provider_display_name" TEXT NULL,
    "user_id" TEXT NOT NULL,
    CONSTRAINT "PK_account_logins" PRIMARY KEY ("login_provider", "provider_key"),
    CONSTRAINT "FK_account_logins_accounts_user_id" FOREIGN KEY ("user_id") REFERENCES "accounts" ("id") ON DELETE RESTRICT
);
CREATE TABLE IF NOT EXISTS "account_tokens" (
    "user_id" TEXT NOT NULL,
    "login_provider" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "value" TEXT NULL,
    CONSTRAINT "PK_account_tokens" PRIMARY KEY ("user_id", "login_provider", "name"),
    CONSTRAINT "FK_account_tokens_accounts_user_id" FOREIGN KEY ("user_id") REFERENCES "accounts" ("id") ON DELETE RESTRICT
);
INSERT INTO account_tokens VALUES('aadea070-8e54-4a5a-99ad-fd0fd05926ba','[AspNetUserStore]','AuthenticatorKey','LBYNQ2MXWWPPUPC2LBZBT32FRVRC46TD');
INSERT INTO account_tokens VALUES('aadea070-8e54-4a5a-99ad-fd0fd05926ba','Authenticator','UsedCodes','854460');
INSERT INTO account_tokens VALUES('aadea070-8e54-4a5a-99ad-fd0fd05926ba','[AspNetUserStore]','RecoveryCodes','TD2RD-Q4JVX;KPBGX-QPR3F;YYKCQ-NXDHT;DWFM9-65VKC;N3G5V-FG2TB;3JX4T-3BJ7V;X8JF4-9WGYB;X6TGN-2K9FG;YN48W-DNW74;YT47F-PYKWC');
CREATE TABLE IF NOT EXISTS "comment_mentions" (
    "comment_id" INTEGER NOT NULL,
    "user_id" TEXT NOT NULL,
    "tenant_id" TEXT NOT NULL,
    "thread_id" INTEGER NOT NULL,
    CONSTRAINT "PK_comment_mentions" PRIMARY KEY ("comment_id", "user_id"),
    CONSTRAINT "FK_comment_mentions_comments_comment_id" FOREIGN KEY ("comment_id") REFERENCES "comments" ("id") ON DELETE RESTRICT
);
INSERT INTO comment_mentions VALUES(1,'4','acme',1);
INSERT INTO comment_mentions VALUES(13,'7','birch',13);
INSERT INTO comment_mentions VALUES(1,'1','acme',1);
INSERT INTO comment_mentions VALUES(18,'3','acme',18);
INSERT INTO comment_mentions VALUES(21,'4','acme',11);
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
INSERT INTO comment_notifications VALUES(1,'acme','4','mention','3','record',1,1,'2026-12-20 05:19:16.64621','2026-12-20 05:19:22.389235');
INSERT INTO comment_notifications VALUES(2,'acme','4','reply','5','record',1,2,'2026-12-20 05:19:17.519504',NULL);
INSERT INTO comment_notifications VALUES(3,'acme','3','reply','5','record',1,2,'2026-12-20 05:19:17.519504','2026-12-20 05:19:22.530952');
INSERT INTO comment_notifications VALUES(4,'acme','4','reply','1','record',1,3,'2026-12-20 05:19:17.693138',NULL);
INSERT INTO comment_notifications VALUES(5,'acme','3','reply','1','record',1,3,'2026-12-20 05:19:17.693138','2026-12-20 05:19:22.530952');
INSERT INTO comment_notifications VALUES(6,'acme','5','reply','1','record',1,3,'2026-12-20 05:19:17.693138',NULL);
INSERT INTO comment_notifications VALUES(7,'acme','4','reply','3','record',1,4,'2026-12-20 05:19:17.784998',NULL);
INSERT INTO comment_notifications VALUES(8,'acme','1','reply','3','record',1,4,'2026-12-20 05:19:17.784998',NULL);
INSERT INTO comment_notifications VALUES(9,'acme','5','reply','3','record',1,4,'2026-12-20 05:19:17.784998',NULL);
INSERT INTO comment_notifications VALUES(10,'acme','4','reply','5','record',1,5,'2026-12-20 05:19:17.853991',NULL);
INSERT INTO comment_notifications VALUES(11,'acme','1','reply','5','record',1,5,'2026-12-20 05:19:17.853991',NULL);
INSERT INTO comment_notifications VALUES(12,'acme','3','reply','5','record',1,5,'2026-12-20 05:19:17.853991','2026-12-20 05:19:22.530952');
INSERT INTO comment_notifications VALUES(13,'acme','4','reply','1','record',1,6,'2026-12-20 05:19:17.930112',NULL);
INSERT INTO comment_notifications VALUES(14,'acme','3','reply','1','record',1,6,'2026-12-20 05:19:17.930112','2026-12-20 05:19:22.530952');
INSERT INTO comment_notifications VALUES(15,'acme','5','reply','1','record',1,6,'2026-12-20 05:19:17.930112',NULL);
INSERT INTO comment_notifications VALUES(16,'acme','4','reply','3','record',1,7,'2026-12-20 05:19:18.047183',NULL);
INSERT INTO comment_notifications VALUES(17,'acme','1','reply','3','record',1,7,'2026-12-20 05:19:18.047183',NULL);
INSERT INTO comment_notifications VALUES(18,'acme','5','reply','3','record',1,7,'2026-12-20 05:19:18.047183',NULL);
INSERT INTO comment_notifications VALUES(19,'acme','4','reply','5','record',1,8,'2026-12-20 05:19:18.111449',NULL);
INSERT INTO comment_notifications VALUES(20,'acme','1','reply','5','record',1,8,'2026-12-20 05:19:18.111449',NULL);
INSERT INTO comment_notifications VALUES(21,'acme','3','reply','5','record',1,8,'2026-12-20 05:19:18.111449','2026-12-20 05:19:22.530952');
INSERT INTO comment_notifications VALUES(22,'acme','4','reply','1','record',1,9,'2026-12-20 05:19:18.179895',NULL);
INSERT INTO comment_notifications VALUES(23,'acme','3','reply','1','record',1,9,'2026-12-20 05:19:18.179895','2026-12-20 05:19:22.530952');
INSERT INTO comment_notifications VALUES(24,'acme','5','reply','1','record',1,9,'2026-12-20 05:19:18.179895',NULL);
INSERT INTO comment_notifications VALUES(25,'acme','4','reply','3','record',1,10,'2026-12-20 05:19:18.235673',NULL);
INSERT INTO comment_notifications VALUES(26,'acme','1','reply','3','record',1,10,'2026-12-20 05:19:18.235673',NULL);
INSERT INTO comment_notifications VALUES(27,'acme','5','reply','3','record',1,10,'2026-12-20 05:19:18.235673',NULL);
INSERT INTO comment_notifications VALUES(28,'acme','4','thread','1','record',1,11,'2026-12-20 05:19:18.375935',NULL);
INSERT INTO comment_notifications VALUES(29,'acme','1','reply','4','record',1,12,'2026-12-20 05:19:18.43918',NULL);
INSERT INTO comment_notifications VALUES(30,'acme','4','closed','1','record',1,11,'2026-12-20 05:19:18.542923',NULL);
INSERT INTO comment_notifications VALUES(31,'birch','7','mention','2','record',5,13,'2026-12-20 05:19:18.708127',NULL);
INSERT INTO comment_notifications VALUES(32,'acme','4','reopened','1','record',1,11,'2026-12-20 05:19:20.790514',NULL);
INSERT INTO comment_notifications VALUES(33,'acme','3','reopened','1','record',1,11,'2026-12-20 05:19:20.790514','2026-12-20 05:19:22.530952');
INSERT INTO comment_notifications VALUES(34,'acme','1','mention','3','record',1,1,'2026-12-20 05:19:21.039478',NULL);
INSERT INTO comment_notifications VALUES(35,'acme','5','reply','1','requirement',2,15,'2026-12-20 05:19:21.302121',NULL);
INSERT INTO comment_notifications VALUES(36,'acme','5','closed','1','requirement',2,14,'2026-12-20 05:19:21.306524',NULL);
INSERT INTO comment_notifications VALUES(37,'acme','3','mention','1','requirement',5,18,'2026-12-20 05:19:21.66244','2026-12-20 05:19:22.530952');
INSERT INTO comment_notifications VALUES(38,'acme','4','mention','1','record',1,21,'2026-12-20 05:19:30.798726',NULL);
INSERT INTO comment_notifications VALUES(39,'acme','3','reply','1','record',1,21,'2026-12-20 05:19:30.798726',NULL);
CREATE TABLE IF NOT EXISTS "comment_thread_follows" (
    "thread_id" INTEGER NOT NULL,
    "user_id" TEXT NOT NULL,
    "tenant_id" TEXT NOT NULL,
    "is_muted" INTEGER NOT NULL,
    CONSTRAINT "PK_comment_thread_follows" PRIMARY KEY ("thread_id", "user_id"),
    CONSTRAINT "FK_comment_thread_follows_comments_thread_id" FOREIGN KEY ("thread_id") REFERENCES "comments" ("id") ON DELETE RESTRICT
);
INSERT INTO comment_thread_follows VALUES(1,'3','acme',0);
INSERT INTO comment_thread_follows VALUES(1,'4','acme',0);
INSERT INTO comment_thread_follows VALUES(1,'1','acme',0);
INSERT INTO comment_thread_follows VALUES(1,'5','acme',1);
INSERT INTO comment_thread_follows VALUES(11,'1','acme',0);
INSERT INTO comment_thread_follows VALUES(11,'4','acme',0);
INSERT INTO comment_thread_follows VALUES(11,'3','acme',0);
INSERT INTO comment_thread_follows VALUES(13,'2','birch',0);
INSERT INTO comment_thread_follows VALUES(13,'7','birch',0);
INSERT INTO comment_thread_follows VALUES(14,'5','acme',0);
INSERT INTO comment_thread_follows VALUES(14,'1','acme',0);
INSERT INTO comment_thread_follows VALUES(16,'3','acme',0);
INSERT INTO comment_thread_follows VALUES(17,'3','acme',0);
INSERT INTO comment_thread_follows VALUES(18,'1','acme',0);
INSERT INTO comment_thread_follows VALUES(18,'3','acme',0);
INSERT INTO comment_thread_follows VALUES(19,'1','acme',0);
INSERT INTO comment_thread_follows VALUES(20,'7','birch',0);
CREATE TABLE IF NOT EXISTS "comment_versions" (
    "comment_id" INTEGER NOT NULL,
    "version" INTEGER NOT NULL,
    "tenant_id" TEXT NOT NULL,
    "created_at" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    CONSTRAINT "PK_comment_versions" PRIMARY KEY ("comment_id", "version"),
    CONSTRAINT "FK_comment_versions_comments_comment_id" FOREIGN KEY ("comment_id") REFERENCES "comments" ("id") ON DELETE RESTRICT
);
INSERT INTO comment_versions VALUES(1,1,'acme','2026-12-20 05:19:16.64621','Is the review quarterly? @noa');
INSERT INTO comment_versions VALUES(2,1,'acme','2026-12-20 05:19:17.519504','Reply at depth 1');
INSERT INTO comment_versions VALUES(3,1,'acme','2026-12-20 05:19:17.693138','Reply at depth 2');
INSERT INTO comment_versions VALUES(4,1,'acme','2026-12-20 05:19:17.784998','Reply at depth 3');
INSERT INTO comment_versions VALUES(5,1,'acme','2026-12-20 05:19:17.853991','Reply at depth 4');
INSERT INTO comment_versions VALUES(6,1,'acme','2026-12-20 05:19:17.930112','Reply at depth 5');
INSERT INTO comment_versions VALUES(7,1,'acme','2026-12-20 05:19:18.047183','Reply at depth 6');
INSERT INTO comment_versions VALUES(8,1,'acme','2026-12-20 05:19:18.111449','Reply at depth 7');
INSERT INTO comment_versions VALUES(9,1,'acme','2026-12-20 05:19:18.179895','Reply at depth 8');
INSERT INTO comment_versions VALUES(10,1,'acme','2026-12-20 05:19:18.235673','Reply at depth 9');
INSERT INTO comment_versions VALUES(11,1,'acme','2026-12-20 05:19:18.375935','=SUM(A1:A2) isn''t a formula; "quoted", <b>bold</b> \ 100%');
INSERT INTO comment_versions VALUES(12,1,'acme','2026-12-20 05:19:18.43918',replace('שלום עולם 👩🏽‍💻\n\n-- second paragraph\n	indented','\n',char(10)));
INSERT INTO comment_versions VALUES(13,1,'birch','2026-12-20 05:19:18.708127','Only for Birch, @ana');
INSERT INTO comment_versions VALUES(1,2,'acme','2026-12-20 05:19:20.93151','Is the review monthly? @noa');
INSERT INTO comment_versions VALUES(1,3,'acme','2026-12-20 05:19:21.039478','Is the review yearly? @noa and @ada');
INSERT INTO comment_versions VALUES(14,1,'acme','2026-12-20 05:19:21.128198','See https://example.test/evidence?a=1&b=2');
INSERT INTO comment_versions VALUES(15,1,'acme','2026-12-20 05:19:21.302121','Settled.');
INSERT INTO comment_versions VALUES(16,1,'acme','2026-12-20 05:19:21.504746','The café and the café are one supplier.');
INSERT INTO comment_versions VALUES(17,1,'acme','2026-12-20 05:19:21.584939','Secret about the inquiry, not for @noa');
INSERT INTO comment_versions VALUES(18,1,'acme','2026-12-20 05:19:21.66244','Secret about interviews, @ana');
INSERT INTO comment_versions VALUES(19,1,'acme','2026-12-20 05:19:21.747587','Secret note: leaves in March.');
INSERT INTO comment_versions VALUES(20,1,'birch','2026-12-20 05:19:21.922945','Ana in her other tenant');
INSERT INTO comment_versions VALUES(21,1,'acme','2026-12-20 05:19:30.798726','Still to be mailed to @noa');
CREATE TABLE IF NOT EXISTS "libraries" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_libraries" PRIMARY KEY AUTOINCREMENT,
    "tenant_id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    CONSTRAINT "FK_libraries_tenants_tenant_id" FOREIGN KEY ("tenant_id") REFERENCES "tenants" ("id") ON DELETE RESTRICT
);
INSERT INTO libraries VALUES(1,'acme','Small baseline',0);
CREATE TABLE IF NOT EXISTS "members" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_members" PRIMARY KEY AUTOINCREMENT,
    "tenant_id" TEXT NOT NULL,
    "account_id" TEXT NOT NULL,
    "handle" TEXT NOT NULL,
    "role" TEXT NOT NULL,
    "is_active" INTEGER NOT NULL,
    CONSTRAINT "FK_members_accounts_account_id" FOREIGN KEY ("account_id") REFERENCES "accounts" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_members_tenants_tenant_id" FOREIGN KEY ("tenant_id") REFERENCES "tenants" ("id") ON DELETE RESTRICT
);
INSERT INTO members VALUES(1,'acme','c037d322-7c9d-4a88-b88e-ab9218e8ae5e','ada','Admin',1);
INSERT INTO members VALUES(2,'birch','fdb485aa-3860-4391-9632-5d2a81d60f5b','bo','Admin',1);
INSERT INTO members VALUES(3,'acme','14a01a5c-a40c-46b5-a377-553ab6719948','ana','Analyst',1);
INSERT INTO members VALUES(4,'acme','9c3b2abc-07f3-41dd-936c-cc4eb92c37e6','noa','Analyst',1);
INSERT INTO members VALUES(5,'acme','62f5bf03-bf04-45fc-878e-9e1816fa8904','dan','Analyst',0);
INSERT INTO members VALUES(6,'acme','aadea070-8e54-4a5a-99ad-fd0fd05926ba','tia','Analyst',1);
INSERT INTO members VALUES(7,'birch','14a01a5c-a40c-46b5-a377-553ab6719948','ana','Analyst',1);
CREATE TABLE IF NOT EXISTS "records" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_records" PRIMARY KEY AUTOINCREMENT,
    "tenant_id" TEXT NOT NULL,
    "reference" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "search_text" TEXT NOT NULL,
    "archived_at" TEXT NULL,
    "restricted_at" TEXT NULL,
    "version" INTEGER NOT NULL,
    CONSTRAINT "FK_records_tenants_tenant_id" FOREIGN KEY ("tenant_id") REFERENCES "tenants" ("id") ON DELETE RESTRICT
);
INSERT INTO records VALUES(1,'acme','POL-1','Access policy','Policy',replace('Who gets in.\n\nAnd who doesn''t; 100% of them.','\n',char(10)),replace('pol-1\naccess policy\nwho gets in.\n\nand who doesn''t; 100% of them.','\n',char(10)),NULL,NULL,1);
INSERT INTO records VALUES(2,'acme','VEN-1','Café supplier','Vendor','',replace('ven-1\ncafé supplier\n','\n',char(10)),NULL,NULL,1);
INSERT INTO records VALUES(3,'acme','AUD-1','Sealed inquiry','Audit','',replace('aud-1\nsealed inquiry\n','\n',char(10)),NULL,'2026-12-20 05:19:14.4867474',1);
INSERT INTO records VALUES(4,'acme','RSK-1','=Retired risk 🔥','Risk','',replace('rsk-1\n=retired risk 🔥\n','\n',char(10)),'2026-12-20 05:19:14.9423786',NULL,1);
INSERT INTO records VALUES(5,'birch','POL-1','Birch''s own policy','Policy','',replace('pol-1\nbirch''s own policy\n','\n',char(10)),NULL,NULL,1);
CREATE TABLE IF NOT EXISTS "comment_outbox" (
    "notification_id" INTEGER NOT NULL CONSTRAINT "PK_comment_outbox" PRIMARY KEY,
    "tenant_id" TEXT NOT NULL,
    "due_at" TEXT NOT NULL,
    "attempts" INTEGER NOT NULL,
    CONSTRAINT "FK_comment_outbox_comment_notifications_notification_id" FOREIGN KEY ("notification_id") REFERENCES "comment_notifications" ("id") ON DELETE RESTRICT
);
INSERT INTO comment_outbox VALUES(38,'acme','2026-12-20 05:19:36.677521',1);
INSERT INTO comment_outbox VALUES(39,'acme','2026-12-20 05:19:36.778771',1);
CREATE TABLE IF NOT EXISTS "pending_imports" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_pending_imports" PRIMARY KEY AUTOINCREMENT,
    "tenant_id" TEXT NOT NULL,
    "file_name" TEXT NOT NULL,
    "content" BLOB NOT NULL,
    "library_id" INTEGER NULL,
    "uploaded_at" TEXT NOT NULL,
    "outcome" TEXT NULL,
    CONSTRAINT "FK_pending_imports_libraries_library_id" FOREIGN KEY ("library_id") REFERENCES "libraries" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_pending_imports_tenants_tenant_id" FOREIGN KEY ("tenant_id") REFERENCES "tenants" ("id") ON DELETE RESTRICT
);
INSERT INTO pending_imports VALUES(1,'acme','next-edition.csv',X'49442c5469746c652c4465736372697074696f6e0a412c4163636573732c57686f206d61792067657420696e2e0a412e312c53747261c39f6520616e6420ce9fce94ce9fcea32c2254776f206c696e65732c0a616e6420222271756f74657322222e220a412e322c526576696577732c5265766965772061636365737320657665727920717561727465722e0a422c496e7665737469676174696f6e732c4b65707420746f2061206665772e0a422e312c496e74657276696577732c54776f2070656f706c6520617474656e642e0a',NULL,'2026-12-20 05:19:15.0778184',NULL);
CREATE TABLE IF NOT EXISTS "requirements" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_requirements" PRIMARY KEY AUTOINCREMENT,
    "tenant_id" TEXT NOT NULL,
    "library_id" INTEGER NOT NULL,
    "custom_id" TEXT NOT NULL,
    "folded_id" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "search_text" TEXT NOT NULL,
    "is_withdrawn" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "end_position" INTEGER NOT NULL,
    "depth" INTEGER NOT NULL,
    "restricted_at" TEXT NULL,
    "version" INTEGER NOT NULL,
    CONSTRAINT "FK_requirements_libraries_library_id" FOREIGN KEY ("library_id") REFERENCES "libraries" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_requirements_tenants_tenant_id" FOREIGN KEY ("tenant_id") REFERENCES "tenants" ("id") ON DELETE RESTRICT
);
INSERT INTO requirements VALUES(1,'acme',1,'A','a','Access','Who may get in.',replace('a\naccess\nwho may get in.','\n',char(10)),0,0,2,0,NULL,1);
INSERT INTO requirements VALUES(2,'acme',1,'A.1','a.1','Straße and ΟΔΟΣ',replace('Two lines,\nand "quotes".','\n',char(10)),replace('a.1\nstraße and οδοσ\ntwo lines,\nand "quotes".','\n',char(10)),0,1,1,1,NULL,1);
INSERT INTO requirements VALUES(3,'acme',1,'A.2','a.2','Reviews','Review access every quarter.',replace('a.2\nreviews\nreview access every quarter.','\n',char(10)),0,2,2,1,NULL,1);
INSERT INTO requirements VALUES(4,'acme',1,'B','b','Investigations','Kept to a few.',replace('b\ninvestigations\nkept to a few.','\n',char(10)),0,3,4,0,'2026-12-20 05:19:14.6843337',1);
INSERT INTO requirements VALUES(5,'acme',1,'B.1','b.1','Interviews','Two people attend.',replace('b.1\ninterviews\ntwo people attend.','\n',char(10)),0,4,4,1,NULL,1);
CREATE TABLE IF NOT EXISTS "invitations" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_invitations" PRIMARY KEY AUTOINCREMENT,
    "tenant_id" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "role" TEXT NOT NULL,
    "token_hash" TEXT NOT NULL,
    "expires_at" TEXT NOT NULL,
    "invited_by_id" INTEGER NULL,
    CONSTRAINT "FK_invitations_members_invited_by_id" FOREIGN KEY ("invited_by_id") REFERENCES "members" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_invitations_tenants_tenant_id" FOREIGN KEY ("tenant_id") REFERENCES "tenants" ("id") ON DELETE RESTRICT
);
INSERT INTO invitations VALUES(8,'acme','invited@acme.test','Analyst','49b8dab3b891008d9533c8c01fa9963f1798de096e09cce673925a1dcf3f34a9','2026-12-27 05:19:12.1654783',1);
CREATE TABLE IF NOT EXISTS "record_grants" (
    "record_id" INTEGER NOT NULL,
    "member_id" INTEGER NOT NULL,
    "tenant_id" TEXT NOT NULL,
    CONSTRAINT "PK_record_grants" PRIMARY KEY ("record_id", "member_id"),
    CONSTRAINT "FK_record_grants_members_member_id" FOREIGN KEY ("member_id") REFERENCES "members" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_record_grants_records_record_id" FOREIGN KEY ("record_id") REFERENCES "records" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_record_grants_tenants_tenant_id" FOREIGN KEY ("tenant_id") REFERENCES "tenants" ("id") ON DELETE RESTRICT
);
INSERT INTO record_grants VALUES(3,3,'acme');
CREATE TABLE IF NOT EXISTS "record_links" (
    "tenant_id" TEXT NOT NULL,
    "record_id" INTEGER NOT NULL,
    "requirement_id" INTEGER NOT NULL,
    CONSTRAINT "PK_record_links" PRIMARY KEY ("tenant_id", "record_id", "requirement_id"),
    CONSTRAINT "FK_record_links_records_record_id" FOREIGN KEY ("record_id") REFERENCES "records" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_record_links_requirements_requirement_id" FOREIGN KEY ("requirement_id") REFERENCES "requirements" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_record_links_tenants_tenant_id" FOREIGN KEY ("tenant_id") REFERENCES "tenants" ("id") ON DELETE RESTRICT
);
INSERT INTO record_links VALUES('acme',1,1);
INSERT INTO record_links VALUES('acme',1,2);
INSERT INTO record_links VALUES('acme',1,3);
INSERT INTO record_links VALUES('acme',1,5);
CREATE TABLE IF NOT EXISTS "requirement_grants" (
    "requirement_id" INTEGER NOT NULL,
    "member_id" INTEGER NOT NULL,
    "tenant_id" TEXT NOT NULL,
    CONSTRAINT "PK_requirement_grants" PRIMARY KEY ("requirement_id", "member_id"),
    CONSTRAINT "FK_requirement_grants_members_member_id" FOREIGN KEY ("member_id") REFERENCES "members" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_requirement_grants_requirements_requirement_id" FOREIGN KEY ("requirement_id") REFERENCES "requirements" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_requirement_grants_tenants_tenant_id" FOREIGN KEY ("tenant_id") REFERENCES "tenants" ("id") ON DELETE RESTRICT
);
INSERT INTO requirement_grants VALUES(4,3,'acme');
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('invitations',8);
INSERT INTO sqlite_sequence VALUES('libraries',1);
INSERT INTO sqlite_sequence VALUES('requirements',5);
INSERT INTO sqlite_sequence VALUES('members',7);
INSERT INTO sqlite_sequence VALUES('records',5);
INSERT INTO sqlite_sequence VALUES('pending_imports',1);
INSERT INTO sqlite_sequence VALUES('comments',21);
INSERT INTO sqlite_sequence VALUES('comment_notifications',39);
CREATE INDEX "IX_account_claims_user_id" ON "account_claims" ("user_id");
CREATE INDEX "IX_account_logins_user_id" ON "account_logins" ("user_id");
CREATE INDEX "EmailIndex" ON "accounts" ("normalized_email");
CREATE UNIQUE INDEX "UserNameIndex" ON "accounts" ("normalized_user_name");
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
CREATE INDEX "IX_invitations_invited_by_id" ON "invitations" ("invited_by_id");
CREATE UNIQUE INDEX "IX_invitations_tenant_id_email" ON "invitations" ("tenant_id", "email");
CREATE UNIQUE INDEX "IX_invitations_token_hash" ON "invitations" ("token_hash");
CREATE INDEX "IX_libraries_tenant_id" ON "libraries" ("tenant_id");
CREATE UNIQUE INDEX "IX_members_account_id_tenant_id" ON "members" ("account_id", "tenant_id");
CREATE UNIQUE INDEX "IX_members_tenant_id_handle" ON "members" ("tenant_id", "handle");
CREATE INDEX "IX_pending_imports_library_id" ON "pending_imports" ("library_id");
CREATE INDEX "IX_pending_imports_tenant_id" ON "pending_imports" ("tenant_id");
CREATE INDEX "IX_pending_imports_uploaded_at" ON "pending_imports" ("uploaded_at");
CREATE INDEX "IX_record_grants_member_id" ON "record_grants" ("member_id");
CREATE INDEX "IX_record_grants_tenant_id" ON "record_grants" ("tenant_id");
CREATE INDEX "IX_record_links_record_id" ON "record_links" ("record_id");
CREATE INDEX "IX_record_links_requirement_id" ON "record_links" ("requirement_id");
CREATE INDEX "IX_records_tenant_id" ON "records" ("tenant_id");
CREATE INDEX "IX_requirement_grants_member_id" ON "requirement_grants" ("member_id");
CREATE INDEX "IX_requirement_grants_tenant_id" ON "requirement_grants" ("tenant_id");
CREATE INDEX "IX_requirements_in_order" ON "requirements" ("tenant_id", "library_id", "position", "end_position");
CREATE UNIQUE INDEX "IX_requirements_library_id_folded_id" ON "requirements" ("library_id", "folded_id");
CREATE INDEX "IX_requirements_restricted" ON "requirements" ("tenant_id", "library_id", "position", "end_position") WHERE restricted_at IS NOT NULL;
COMMIT;
