-- A script to a line, each with one mistake, in the order of their SQLStates. SqlStates.SCHEMA comes first.
-- Add lines, and change none: a release's file of SQLStates quotes them.
SELECT count(*) FROM t GROUP BY n FOR UPDATE
DO $$ BEGIN RAISE; END $$
DO $$ BEGIN CASE 1 WHEN 2 THEN NULL; END CASE; END $$
SELECT (SELECT id FROM t)
DO $$ BEGIN RAISE data_exception; END $$
CREATE TABLE u (v varchar(1)); INSERT INTO u VALUES ('ab')
SELECT 2147483647 + n FROM t
DO $$ DECLARE v int NOT NULL := 1; BEGIN v := NULL; END $$
DO $$ DECLARE v CONSTANT int := 1; BEGIN v := 2; END $$
SELECT 'soon'::date
SELECT '2023-02-30'::date
SELECT '2023-02-01 00:00+17'::timestamptz
CREATE SEQUENCE s MAXVALUE 2; SELECT nextval('s') FROM generate_series(1, 3)
SELECT substring('abc', 1, -1)
SELECT 1 / 0
SELECT sum(n) OVER (ORDER BY n ROWS -1 PRECEDING) FROM t
SELECT ntile(0) OVER () FROM t
SELECT '99999999999 days'::interval
SELECT nth_value(n, 0) OVER () FROM t
SELECT 'a' ~ '('
SELECT ln(0)
SELECT sqrt(-1)
SELECT width_bucket(1.0, 0, 2, 0)
SELECT * FROM t LIMIT -1
SELECT * FROM t OFFSET -1
SELECT convert_from('\xff', 'UTF8')
SELECT generate_series(1, 2, 0)
SELECT 'a' LIKE 'a' ESCAPE 'xy'
SELECT get_byte('\x00', 5)
SELECT 'one'::int
SELECT '"\u0000"'::jsonb
INSERT INTO t (id) VALUES (3)
INSERT INTO t (id, n, up) VALUES (3, 3, 9)
INSERT INTO t (id, n) VALUES (1, 1)
INSERT INTO t (id, n) VALUES (3, -1)
BEGIN READ ONLY; TABLE t; SET TRANSACTION READ WRITE
BEGIN READ ONLY; DELETE FROM t
SAVEPOINT s
CREATE VIEW v AS TABLE t; DROP TABLE t
BEGIN; ROLLBACK TO nowhere
CREATE TABLE nowhere.u (n int)
CREATE TABLE pg_catalog.u (n int)
SELEC 1
SELECT nextval('a b')
ALTER TABLE t ALTER g TYPE bigint USING 1
CREATE TABLE u (n int, n int)
SELECT id FROM t a, t b
SELECT missing FROM t
SELECT 1::missing
CREATE TYPE e AS ENUM (); CREATE TYPE e AS ENUM ()
SELECT * FROM t, t
CREATE PROCEDURE p() LANGUAGE plpgsql AS 'BEGIN END'; CREATE PROCEDURE p() LANGUAGE plpgsql AS 'BEGIN END'
SELECT '1' + '1'
SELECT id, count(*) FROM t
SELECT * FROM t WHERE n
DROP VIEW t
CREATE TABLE u (n int REFERENCES t (n))
SELECT current_date::int
SELECT missing(1)
UPDATE t SET g = 1
CREATE SCHEMA pg_mine
TABLE missing
DO $$ BEGIN EXECUTE 'SELECT $2' USING 1; END $$
CREATE SCHEMA public
CREATE TABLE t (n int)
CREATE SCHEMA s; CREATE TABLE s.t (id int); SELECT t.id FROM public.t, s.t
SELECT id FROM t ORDER BY 2
CREATE PROCEDURE p(a int, a int) LANGUAGE plpgsql AS 'BEGIN END'
CREATE TABLE u (a int PRIMARY KEY, b int PRIMARY KEY)
ALTER TABLE t ADD h int GENERATED ALWAYS AS (g) STORED
SELECT ARRAY[]
WITH RECURSIVE r AS (TABLE r UNION SELECT 1) TABLE r
SELECT * FROM t WHERE row_number() OVER () = 1
SELECT count(DISTINCT repeat('x', 1000000) || i) FROM generate_series(1, 100000) i
SELECT repeat('x', 2000000000)
SELECT (repeat('[', 100000) || repeat(']', 100000))::jsonb
DO $$ BEGIN EXECUTE (SELECT 'CREATE TABLE u (' || string_agg('c' || i || ' int', ',') || ')' FROM generate_series(1, 1601) i); END $$
DO $$ BEGIN EXECUTE 'SELECT concat(1' || repeat(', 1', 100) || ')'; END $$
CREATE SEQUENCE s; SELECT currval('s')
DO $$ BEGIN RAISE cant_change_runtime_param; END $$
SET statement_timeout = 1; SELECT count(*) FROM generate_series(1, 100000000000)
DO $$ BEGIN RAISE 'no'; END $$
DO $$ DECLARE v int; BEGIN SELECT n INTO STRICT v FROM t WHERE id = 9; END $$
DO $$ DECLARE v int; BEGIN SELECT n INTO STRICT v FROM t; END $$
DO $$ BEGIN ASSERT false; END $$
