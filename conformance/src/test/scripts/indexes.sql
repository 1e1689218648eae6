CREATE TABLE event (at timestamptz);
CREATE INDEX ON event ((at || 'x'));
> ERROR 42P17
CREATE INDEX by_tree ON event USING "btree" (at);
CREATE INDEX by_hash ON event USING "hash" (at);
CREATE INDEX ON event USING BTREE ("at" DESC);
CREATE INDEX ON event USING "BTREE" (at);
> ERROR 42704
CREATE INDEX ON event USING nothing (at);
> ERROR 42704
CREATE TABLE "word" ("w" "text" COLLATE "pg_catalog"."C" DEFAULT "lower"('A'::"text"), "n" "pg_catalog"."int4", "v" character varying(3), "t" "timestamptz");
CREATE INDEX "word_w" ON "public"."word" USING "btree" ("w" "text_pattern_ops") WITH ("fillfactor"='70');
CREATE INDEX "word_lower" ON "public"."word" USING "btree" ("lower"(("v")::"text"));
CREATE PROCEDURE "noop"() LANGUAGE "plpgsql" AS $$ BEGIN NULL; END $$;
SELECT "count"(*), "max"("n"), "left"('abc', 1), "substring"('abc', 2) FROM "word";
> 0|NULL|a|bc
SELECT indexname FROM pg_indexes WHERE schemaname = 'public' ORDER BY 1;
> by_hash
> by_tree
> event_at_idx
> word_lower
> word_w
CREATE TABLE hashed (a int);
CREATE UNIQUE INDEX ON hashed USING hash (a);
> ERROR 0A000
CREATE INDEX ON hashed USING hash (a);
