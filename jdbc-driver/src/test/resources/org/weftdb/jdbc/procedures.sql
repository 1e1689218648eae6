-- Each block is followed by the last row or the SQLState that PostgreSQL 15 gives for it.
CREATE TABLE t (id int PRIMARY KEY, name text, n numeric(6,2) CHECK (n >= 0));
INSERT INTO t VALUES (1, 'a', 1), (2, 'b', 2), (3, 'c', 3)
--> ok

CREATE PROCEDURE modes(a int, OUT b text, INOUT c bigint, d int DEFAULT 4) LANGUAGE plpgsql AS $$
BEGIN b := a || '/' || $4; c := c + modes.a; END $$;
CALL modes(1, NULL, 2)
--> 1/4 3

CALL modes('7', NULL, d => 5, c => 1)
--> 7/5 8

CALL modes(1)
--> ERROR 42883

CALL nowhere()
--> ERROR 42883

CREATE PROCEDURE modes(a int, OUT b text, INOUT c bigint, d int DEFAULT 4) LANGUAGE plpgsql AS $$ BEGIN END $$
--> ERROR 42723

CREATE PROCEDURE p(INOUT r text DEFAULT '') LANGUAGE plpgsql AS $$
DECLARE i int := 0; k CONSTANT int = 2;
BEGIN
  WHILE i < 3 LOOP i := i + 1; r := r || i; END LOOP;
  FOR j IN REVERSE 9..1 BY k * 2 LOOP r := r || j; END LOOP;
  FOR j IN 2..1 LOOP r := 'never'; END LOOP;
  r := r || found;
  <<outer>> FOR x IN 1..3 LOOP
    FOR y IN 1..3 LOOP
      CONTINUE outer WHEN y > x; EXIT outer WHEN x = 3;
      r := r || ' ' || x || y;
    END LOOP;
  END LOOP outer;
  LOOP i := i - 1; IF i = 0 THEN RETURN; ELSIF i = 1 THEN r := r || '!'; ELSE NULL; END IF; END LOOP;
END $$;
CALL p()
--> 123951false 11 21 22!

CREATE OR REPLACE PROCEDURE p(INOUT r text DEFAULT '') LANGUAGE plpgsql AS $$
DECLARE row record; whole t%ROWTYPE; a t.n%TYPE; b text; changed int;
BEGIN
  FOR row IN SELECT id, name AS label FROM t ORDER BY id DESC LOOP r := r || row.id || row.label; END LOOP;
  FOR a, b IN SELECT id, name FROM t WHERE id < 3 ORDER BY id LOOP r := r || a || b; END LOOP;
  SELECT * INTO whole FROM t WHERE id = 2;
  whole.n := whole.n / 3;
  SELECT INTO a, b n, name FROM t WHERE id = 9;
  r := r || whole.n || found || coalesce(b, '-');
  UPDATE t SET n = n + 1 WHERE id > 1;
  GET DIAGNOSTICS changed = ROW_COUNT;
  INSERT INTO t VALUES (4, 'd', 4) RETURNING n * 2 INTO a;
  PERFORM 1 FROM t WHERE id = 4;
  r := r || changed || a || found;
  DELETE FROM t WHERE id = 4;
END $$;
CALL p()
--> 3c2b1a1.00a2.00b0.67false-28.00true

CREATE OR REPLACE PROCEDURE p(INOUT r text DEFAULT '') LANGUAGE plpgsql AS $$
DECLARE list int[] := ARRAY[5, 6]; item int;
BEGIN
  list[4] := 8;
  FOREACH item IN ARRAY list LOOP
    DECLARE fresh text;
    BEGIN
      r := r || coalesce(fresh, '.');
      CASE item WHEN 5, 6 THEN fresh := 'low'; WHEN 8 THEN fresh := 'high'; ELSE fresh := 'none'; END CASE;
      r := r || fresh || CASE WHEN item > 5 THEN '+' ELSE '' END;
    END;
  END LOOP;
  item := '12'; r := r || item; item := 2.5; r := r || item;
END $$;
CALL p()
--> .low.low+.none.high+123

CREATE OR REPLACE PROCEDURE p(INOUT r text DEFAULT '') LANGUAGE plpgsql AS $$
DECLARE b text; c bigint := 10;
BEGIN
  BEGIN
    UPDATE t SET name = 'lost' WHERE id = 1;
    INSERT INTO t VALUES (1, 'again', 0);
  EXCEPTION WHEN division_by_zero THEN r := 'wrong';
    WHEN check_violation OR unique_violation THEN r := SQLSTATE;
  END;
  BEGIN RAISE 'a % and a %%', NULL; EXCEPTION WHEN others THEN r := r || SQLERRM; END;
  CALL modes(3, b, c);
  r := r || b || c || (SELECT name FROM t WHERE id = 1);
  EXECUTE 'SELECT count(*) FROM t WHERE id > $1' INTO c USING 1;
  r := r || c;
END $$;
CALL p()
--> 23505a <NULL> and a %3/413a2

DO $$ BEGIN
  IF NOT EXISTS (SELECT 1 FROM t WHERE id = 7) THEN
    CREATE TABLE made (id serial PRIMARY KEY, v int);
    INSERT INTO made (v) VALUES (1), (2);
    EXECUTE 'ALTER TABLE made ADD COLUMN w int DEFAULT 3';
    UPDATE made SET v = v + w;
  END IF;
END $$;
SELECT sum(v), max(id) FROM made
--> 9 2

DO $$ BEGIN INSERT INTO made (v) VALUES (0); UPDATE made SET w = currval('made_id_seq') WHERE v = 0; END $$;
SELECT w, lastval() FROM made WHERE v = 0
--> 3 3

DO $$ BEGIN UPDATE t SET n = 9; RAISE EXCEPTION 'no % today', 'luck'; END $$
--> ERROR P0001

SELECT sum(n) FROM t
--> 8.00

DO $$ BEGIN RAISE EXCEPTION USING ERRCODE = 'W0042', MESSAGE = 'mine'; END $$
--> ERROR W0042

DO $$ BEGIN RAISE division_by_zero; END $$
--> ERROR 22012

DO $$ BEGIN RAISE NOTICE 'fine %', 1; ASSERT 1 > 2, 'not so'; END $$
--> ERROR P0004

DO $$ DECLARE x int; BEGIN SELECT id INTO STRICT x FROM t; END $$
--> ERROR P0003

DO $$ DECLARE x int; BEGIN SELECT id INTO STRICT x FROM t WHERE id = 0; END $$
--> ERROR P0002

DO $$ DECLARE x int; BEGIN UPDATE t SET name = name RETURNING id INTO x; END $$
--> ERROR P0003

DO $$ BEGIN SELECT 1; END $$
--> ERROR 42601

DO $$ DECLARE id int; BEGIN DELETE FROM t WHERE id = 1; END $$
--> ERROR 42702

DO $$ DECLARE x int NOT NULL := 1; BEGIN x := NULL; END $$
--> ERROR 22004

DO $$ DECLARE x CONSTANT int := 1; BEGIN x := 2; END $$
--> ERROR 22005

DO $$ DECLARE x varchar(2); BEGIN x := 'long'; END $$
--> ERROR 22001

DO $$ DECLARE x smallint; BEGIN x := 40000; END $$
--> ERROR 22003

DO $$ BEGIN y := 1; END $$
--> ERROR 42601

DO $$ BEGIN EXIT; END $$
--> ERROR 42601

DO $$ BEGIN IF true THEN END $$
--> ERROR 42601

DO $$ BEGIN FOR i IN 1..NULL LOOP END LOOP; END $$
--> ERROR 22004

DO $$ BEGIN CASE 1 WHEN 2 THEN NULL; END CASE; END $$
--> ERROR 20000

DO $$ DECLARE r record; BEGIN PERFORM r.x; END $$
--> ERROR 55000

DO $$ BEGIN IF false THEN DELETE FROM absent; END IF; END $$
--> ok

DO $$ BEGIN UPDATE t SET n = n - 2 WHERE id = 1; END $$
--> ERROR 23514

CREATE TABLE child (id int, parent int REFERENCES t DEFERRABLE INITIALLY DEFERRED)
--> ok

DO $$ BEGIN INSERT INTO child VALUES (1, 8); END $$
--> ERROR 23503

DO $$ BEGIN INSERT INTO child VALUES (1, 8); INSERT INTO t VALUES (8, 'h', 8); END $$
--> ok

CREATE PROCEDURE deep() LANGUAGE plpgsql AS $$ BEGIN CALL deep(); END $$;
CALL deep()
--> ERROR 54001

DROP PROCEDURE p;
CALL p()
--> ERROR 42883

DO $$ BEGIN IF '{"a": 1}'::jsonb ? 'a' THEN RAISE division_by_zero; END IF; END $$
--> ERROR 22012

CREATE PROCEDURE signed(a int, OUT b text, INOUT c varchar DEFAULT 'c') LANGUAGE plpgsql AS $$ BEGIN b := a; END $$
--> ok

DROP PROCEDURE signed(int)
--> ERROR 42883

COMMENT ON PROCEDURE signed() IS 'another one'
--> ERROR 42883

DROP PROCEDURE IF EXISTS signed(text), signed(no_such_type);
COMMENT ON PROCEDURE signed(int4, varchar(9)) IS 'by its inputs';
COMMENT ON PROCEDURE signed(int, text, varchar) IS 'by all its parameters';
CALL signed(1, NULL)
--> 1 c

CALL signed(a => 1, NULL)
--> ERROR 42601

CREATE OR REPLACE PROCEDURE signed(a int, OUT b int, INOUT c varchar DEFAULT 'c') LANGUAGE plpgsql AS $$ BEGIN END $$
--> ERROR 42P13

CREATE OR REPLACE PROCEDURE signed(z int, OUT b text, INOUT c varchar DEFAULT 'c') LANGUAGE plpgsql AS $$ BEGIN END $$
--> ERROR 42P13

CREATE OR REPLACE PROCEDURE signed(a int, OUT b text, INOUT c varchar) LANGUAGE plpgsql AS $$ BEGIN END $$
--> ERROR 42P13

CREATE PROCEDURE bad(a int DEFAULT 1, b int) LANGUAGE plpgsql AS $$ BEGIN END $$
--> ERROR 42P13

CREATE PROCEDURE bad(OUT a int DEFAULT 1) LANGUAGE plpgsql AS $$ BEGIN END $$
--> ERROR 42P13

CREATE PROCEDURE bad(a int, a int) LANGUAGE plpgsql AS $$ BEGIN END $$
--> ERROR 42P13

CREATE OR REPLACE PROCEDURE p(INOUT r text DEFAULT '') LANGUAGE plpgsql AS $$
<<top>> DECLARE pair record; n int; m int; k CONSTANT int := 5; five ALIAS FOR k;
BEGIN
  SELECT ''::text AS b, 'x'::varchar AS c INTO pair;
  CALL signed(five, pair.b, pair.c);
  r := top.pair.b;
  EXECUTE 'CALL signed($1, NULL)' INTO pair USING 6;
  r := r || pair.b || pair.c;
  EXECUTE 'SELECT 0; SELECT generate_series(7, 9)' INTO n;
  GET DIAGNOSTICS m = ROW_COUNT;
  r := r || n || m;
  CREATE TABLE series AS SELECT generate_series(1, 4) AS i;
  GET DIAGNOSTICS n = ROW_COUNT, m = ROW_COUNT;
  r := r || n || m;
  EXECUTE 'UPDATE series SET i = 2 RETURNING i' INTO n;
  EXECUTE 'DROP TABLE series';
  GET DIAGNOSTICS m = ROW_COUNT;
  r := r || n || m;
  BEGIN RAISE USING ERRCODE = 'restrict_violation';
  EXCEPTION WHEN deadlock_detected OR integrity_constraint_violation THEN r := r || sqlerrm; END;
END $$;
CALL p()
--> 56c734420restrict_violation

DO $$ DECLARE b CONSTANT text := ''; c varchar; BEGIN CALL signed(1, b, c); END $$
--> ERROR 22005

DO $$ BEGIN EXECUTE 'SELECT generate_series(1, 2)' INTO STRICT found; END $$
--> ERROR P0003

DO $$ BEGIN RAISE; END $$
--> ERROR 0Z002

DO $$ BEGIN RAISE others; END $$
--> ERROR 42704

DO $$ BEGIN RAISE 'one' USING MESSAGE = 'two'; END $$
--> ERROR 42601

DO $$ BEGIN RAISE 'one' USING HINT = NULL; END $$
--> ERROR 22004

CREATE TYPE mood AS ENUM ('sad');
CREATE PROCEDURE feel(INOUT m mood, others mood[]) LANGUAGE plpgsql AS $$ BEGIN m := greatest(m, others[1]); END $$
--> ok

ALTER TYPE mood ADD VALUE 'glad'
--> ok

ALTER TYPE mood RENAME TO temper;
CALL feel('sad', '{glad}')
--> glad

DROP TYPE temper
--> ERROR 2BP01

DROP TYPE temper CASCADE;
CALL feel(NULL, NULL)
--> ERROR 42883

DROP SCHEMA elsewhere.public
--> ERROR 42601

DROP TABLE CONCURRENTLY child
--> ERROR 42601
