-- The release made stored-texts/ from these lines, whose texts mean more than they say.
CREATE SCHEMA app;
CREATE SCHEMA tenant;
CREATE TABLE t (a int PRIMARY KEY, b text, c int);
CREATE TABLE u (a int, z int);
INSERT INTO t VALUES (1, 'x', 2), (2, 'y', 3);
INSERT INTO u VALUES (1, 5);
CREATE VIEW star AS SELECT * FROM t;
CREATE VIEW joined AS SELECT * FROM t NATURAL JOIN u;
CREATE VIEW correlated AS SELECT (SELECT z FROM u WHERE a = c - 1) FROM t;
CREATE VIEW above (p, q) AS SELECT * FROM star;
ALTER TABLE t ADD z int DEFAULT 7;
ALTER TABLE u ADD c int DEFAULT 0;
ALTER TABLE t RENAME b TO bb;
ALTER TABLE t RENAME c TO b;
ALTER TABLE t SET SCHEMA app;
CREATE TABLE t (other int);
CREATE TABLE "app.t" AS SELECT 9 AS dotted;
CREATE VIEW alike AS SELECT dotted, a FROM "app.t", app.t WHERE a = 1;
CREATE VIEW deep AS SELECT a+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1 AS total FROM u;

CREATE VIEW commits AS SELECT name FROM weft_stats WHERE name = 'commits';
CREATE VIEW all_of_u AS SELECT * FROM information_schema.columns WHERE table_name = 'u';
CREATE VIEW aliased AS SELECT i FROM information_schema.tables x (c, s, n, t, i) WHERE n = 'u';
CREATE TABLE rules (tablename text, hasrules int);
INSERT INTO rules VALUES ('u', 1);
CREATE VIEW unqualified AS SELECT hasrules FROM pg_tables NATURAL JOIN rules;

CREATE SEQUENCE app.ids START 100;
CREATE SEQUENCE tenant.ids START 200;
CREATE TYPE app.color AS ENUM ('red');
SET search_path = app, public;
CREATE PROCEDURE public.draw(INOUT n bigint DEFAULT nextval('ids')) LANGUAGE plpgsql AS $$ BEGIN END $$;
CREATE PROCEDURE public.paint(INOUT c text DEFAULT 'red'::color) LANGUAGE plpgsql AS $$ BEGIN END $$;
RESET search_path;

CREATE TYPE size AS ENUM ('big');
CREATE VIEW lost_label AS SELECT 'big'::size::text AS label;
ALTER TYPE size RENAME VALUE 'big' TO 'large';
CREATE TYPE gone AS ENUM ('x');
CREATE VIEW lost_type AS SELECT 'x'::gone::text AS label;
DROP TYPE gone;
