-- A default keeps the value that it had in the old type.
CREATE TABLE t (day date DEFAULT '2021-05-06 07:08', flag boolean DEFAULT 'on', n int DEFAULT 2.6);
ALTER TABLE t ALTER day TYPE timestamp, ALTER flag TYPE text, ALTER n TYPE numeric;
INSERT INTO t DEFAULT VALUES RETURNING *;
> 2021-05-06 00:00:00|true|2.6
-- USING converts the rows, but not the default.
CREATE TABLE u (code text DEFAULT '7');
INSERT INTO u DEFAULT VALUES;
> COUNT 1
ALTER TABLE u ALTER code TYPE int USING code::int;
> ERROR 42804
ALTER TABLE u ALTER code DROP DEFAULT, ALTER code TYPE int USING code::int, ALTER code SET DEFAULT 8;
INSERT INTO u DEFAULT VALUES;
> COUNT 1
SELECT code + 1 FROM u ORDER BY 1;
> 8
> 9
-- Each USING reads the old row.
CREATE TABLE pair (a int, b text);
INSERT INTO pair VALUES (1, '2');
> COUNT 1
ALTER TABLE pair ALTER a TYPE text USING b, ALTER b TYPE int USING a;
TABLE pair;
> 2|1
-- Checks and indexes are read again for the new type.
CREATE TABLE half (n int CHECK (n / 2 < 1));
CREATE UNIQUE INDEX halves ON half ((n / 2));
INSERT INTO half VALUES (1);
> COUNT 1
INSERT INTO half VALUES (0);
> ERROR 23505
ALTER TABLE half ALTER n TYPE numeric;
INSERT INTO half VALUES (0);
> COUNT 1
INSERT INTO half VALUES (2);
> ERROR 23514
SELECT indexdef FROM pg_indexes WHERE indexname = 'halves';
> CREATE UNIQUE INDEX halves ON public.half USING btree (((n / (2)::numeric)))
ALTER TABLE half ALTER n TYPE text;
> ERROR 42883
-- Views and generated columns hold a type fast.
CREATE TABLE held (a int, b int, c int GENERATED ALWAYS AS (b + 1) STORED);
CREATE VIEW holder AS SELECT 1 AS one FROM held WHERE a > 0;
ALTER TABLE held ALTER a TYPE bigint;
> ERROR 0A000
ALTER TABLE held ALTER b TYPE bigint;
> ERROR 0A000
ALTER TABLE held ALTER c TYPE bigint;

-- An index that casts a column to text keeps it from a type whose text is not immutable.
CREATE TYPE styled_mood AS ENUM ('p');
CREATE TABLE styled (a varchar(20), b varchar(20));
CREATE INDEX styled_a ON styled (a) WHERE a <> '2020-01-02';
CREATE INDEX styled_b ON styled (lower(b));
ALTER TABLE styled ALTER a TYPE timestamp USING NULL;
> ERROR 42P17
ALTER TABLE styled ALTER a TYPE date USING NULL;
> ERROR 42P17
ALTER TABLE styled ALTER a TYPE interval USING NULL;
> ERROR 42P17
ALTER TABLE styled ALTER a TYPE styled_mood USING NULL;
> ERROR 42P17
ALTER TABLE styled ALTER a TYPE int[] USING NULL;
> ERROR 42P17
ALTER TABLE styled ALTER b TYPE date USING NULL;
> ERROR 42P17
ALTER TABLE styled ALTER a TYPE time USING NULL;
ALTER TABLE styled ALTER b TYPE uuid USING NULL;
