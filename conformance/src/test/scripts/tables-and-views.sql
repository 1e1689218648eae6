CREATE SCHEMA app;
CREATE SCHEMA app;
> ERROR 42P06
CREATE TABLE nowhere.t (a int);
> ERROR 3F000
CREATE TABLE t (a int, a int);
> ERROR 42701
CREATE TABLE t (a integr);
> ERROR 42704
CREATE TABLE t (id int GENERATED ALWAYS AS IDENTITY (START WITH 5 INCREMENT BY 5), a int CHECK (a > 0), b varchar(3));
CREATE TABLE t (a int);
> ERROR 42P07
CREATE TABLE app.t (z int);
INSERT INTO t (a, b) VALUES (1, 'x'), (2, 'x'), (NULL, 'y');
> COUNT 3
INSERT INTO t VALUES (1, 1, 'x');
> ERROR 428C9
INSERT INTO t (b) VALUES ('long');
> ERROR 22001
SET search_path = app, public;
SELECT count(*), current_schema() FROM t;
> 0|app
RESET search_path;
SELECT count(*), current_schema() FROM t;
> 3|public
ALTER TABLE t ADD UNIQUE (b);
> ERROR 23505
ALTER TABLE t ALTER a SET NOT NULL;
> ERROR 23502
ALTER TABLE t ADD CHECK (a > 1);
> ERROR 23514
ALTER TABLE t ADD c int NOT NULL;
> ERROR 23502
ALTER TABLE t ADD PRIMARY KEY (id), ADD c int, ADD d text DEFAULT 'dd' NOT NULL, ADD e int;
UPDATE t SET e = 7 WHERE id = 5;
> COUNT 1
CREATE UNIQUE INDEX one_x ON t (lower(b)) WHERE a > 1;
INSERT INTO t (a, b) VALUES (3, 'X');
> ERROR 23505
INSERT INTO t (a, b) VALUES (3, 'X') ON CONFLICT (lower(b)) WHERE a > 1 DO UPDATE SET c = 1 RETURNING id;
> 10
CREATE VIEW v AS SELECT id, a + 1 AS next, b FROM t WHERE a IS NOT NULL;
CREATE VIEW w (n) AS SELECT * FROM v;
ALTER TABLE t RENAME a TO amount;
ALTER TABLE t RENAME TO u;
ALTER TABLE u DROP c;
SELECT * FROM w ORDER BY n;
> 5|2|x
> 10|3|x
INSERT INTO u (amount) VALUES (0);
> ERROR 23514
ALTER TABLE u DROP b;
> ERROR 2BP01
ALTER TABLE u ALTER b TYPE text;
> ERROR 0A000
DROP VIEW v;
> ERROR 2BP01
DROP TABLE v;
> ERROR 42809
ALTER TABLE u DROP b CASCADE;
SELECT * FROM w;
> ERROR 42P01
ALTER TABLE u ALTER d TYPE int;
> ERROR 42804
ALTER TABLE u ALTER d DROP DEFAULT, ALTER d TYPE int USING length(d), ALTER amount TYPE numeric(5,1);
SELECT * FROM u ORDER BY id;
> 5|1.0|2|7
> 10|2.0|2|NULL
> 15|NULL|2|NULL
BEGIN;
DROP TABLE u;
CREATE TABLE u (other text);
INSERT INTO u VALUES ('new');
> COUNT 1
ROLLBACK;
SELECT count(*) FROM u;
> 3
CREATE TABLE r (id bigserial PRIMARY KEY, u int CONSTRAINT to_u REFERENCES u);
CREATE TABLE bad (u text REFERENCES u);
> ERROR 42804
CREATE TABLE bad (u int REFERENCES u (e));
> ERROR 42830
DROP TABLE u;
> ERROR 2BP01
DROP INDEX t_pkey;
> ERROR 2BP01
COMMENT ON TABLE r IS 'refers';
SELECT obj_description('r'::regclass), pg_get_serial_sequence('r', 'id');
> refers|public.r_id_seq
SELECT table_name, column_name, ordinal_position, data_type, is_nullable, column_default, numeric_precision, is_identity FROM information_schema.columns WHERE table_name = 'r' ORDER BY 3;
> r|id|1|bigint|NO|nextval('r_id_seq'::regclass)|64|NO
> r|u|2|integer|YES|NULL|32|NO
SELECT c.constraint_name, c.constraint_type, k.column_name FROM information_schema.table_constraints c JOIN information_schema.key_column_usage k USING (constraint_name) WHERE c.table_name = 'r' ORDER BY 1;
> r_pkey|PRIMARY KEY|id
> to_u|FOREIGN KEY|u
SELECT unique_constraint_name, delete_rule FROM information_schema.referential_constraints;
> t_pkey|NO ACTION
SELECT table_schema, table_name, table_type FROM information_schema.tables WHERE table_schema IN ('app', 'public') ORDER BY 1, 2;
> app|t|BASE TABLE
> public|r|BASE TABLE
> public|u|BASE TABLE
SELECT indexdef FROM pg_indexes WHERE tablename = 'r';
> CREATE UNIQUE INDEX r_pkey ON public.r USING btree (id)
DROP TABLE u CASCADE;
INSERT INTO r (u) VALUES (404) RETURNING id;
> 1
DROP SEQUENCE r_id_seq;
> ERROR 2BP01
