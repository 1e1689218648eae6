-- One of everything that a dump has to carry, under names and values that could break out of it.
CREATE SCHEMA "My; schema";
CREATE TYPE "My; schema".mood AS ENUM ('calm', 'it''s');
ALTER TYPE "My; schema".mood ADD VALUE 'first' BEFORE 'calm';
CREATE SEQUENCE down INCREMENT -2 START -5 CYCLE;
CREATE TABLE "order" (
  id serial PRIMARY KEY,
  "a ""b""
\q" text UNIQUE NULLS NOT DISTINCT DEFAULT 'x''y',
  parent int REFERENCES "order" ON DELETE SET NULL DEFERRABLE INITIALLY DEFERRED,
  n numeric(6,2) CHECK (n <> 13),
  twice numeric GENERATED ALWAYS AS (n * 2) STORED
);
CREATE INDEX ON "order" (abs(n) DESC NULLS LAST, id) WHERE n > 0;
CREATE TABLE "My; schema".things (
  id bigint GENERATED ALWAYS AS IDENTITY (START 10),
  mood "My; schema".mood[], f float8, r real, b bytea, ok boolean, c char(3), d date,
  at timestamptz(3), i interval, j jsonb, u uuid, tags text[], ticket bigint DEFAULT nextval('down')
);
INSERT INTO "order" VALUES (DEFAULT, E'''); DROP TABLE x; --\r\n\\.\n\\', 2, -1.5), (DEFAULT, '', NULL, 0);
INSERT INTO "My; schema".things (mood, f, r, b, ok, c, d, at, i, j, u, tags) VALUES
  ('{first,it''s}', '-0', 'NaN', '\x00ff', true, 'a', '0044-03-15 BC', '2024-01-01 00:00:00.123+09',
   '-1 year 2 days -03:00', '{"a": [1, "\n"]}', '00000000-0000-0000-0000-000000000001', '{NULL,"NULL","a,b"}'),
  (NULL, 1e-300, 0.1, '', NULL, NULL, 'infinity', NULL, NULL, 'null', NULL, '{}');
ALTER TABLE "My; schema".things ADD CHECK (j ? 'a' OR j ??| '{??}' OR j = 'null');
CREATE TABLE old (a int);
INSERT INTO old VALUES (1);
CREATE VIEW z_inner AS SELECT * FROM public.old WHERE a > 0;
CREATE VIEW a_outer (total) AS SELECT sum(a) FROM z_inner;
ALTER TABLE old RENAME a TO b;
ALTER TABLE old RENAME TO renamed;
ALTER TABLE renamed ADD c int;
CREATE PROCEDURE bump(step int DEFAULT 1) LANGUAGE plpgsql AS $p$ BEGIN UPDATE renamed SET b = b + step + length($$;$$); END $p$;
COMMENT ON TABLE "order" IS E'it''s\n-- here';
COMMENT ON COLUMN "order".n IS 'a number';
