-- A view that groups by a primary key needs that key.
CREATE TABLE author (id int CONSTRAINT author_key PRIMARY KEY, name text, born int);
INSERT INTO author VALUES (1, 'Ann', 1970);
> COUNT 1
CREATE VIEW grouped AS SELECT name FROM author GROUP BY id;
ALTER TABLE author DROP CONSTRAINT author_key;
> ERROR 2BP01
TABLE grouped;
> Ann
ALTER TABLE author DROP CONSTRAINT author_key CASCADE;
TABLE grouped;
> ERROR 42P01
-- A view needs the columns that it reads, and no others.
CREATE VIEW names AS SELECT name FROM author;
CREATE VIEW loud AS SELECT upper(name) FROM names;
ALTER TABLE author DROP born;
ALTER TABLE author DROP name;
> ERROR 2BP01
DROP VIEW names;
> ERROR 2BP01
BEGIN;
ALTER TABLE author DROP name CASCADE;
TABLE loud;
> ERROR 42P01
ROLLBACK;
TABLE loud;
> ANN
DROP VIEW names, loud;
-- A foreign key needs the index that it was made with.
CREATE UNIQUE INDEX first_index ON author (id);
CREATE TABLE book (author int REFERENCES author (id));
CREATE UNIQUE INDEX second_index ON author (id);
DROP INDEX first_index;
> ERROR 2BP01
DROP INDEX second_index;
DROP INDEX first_index CASCADE;
INSERT INTO book VALUES (9);
> COUNT 1
-- An enum takes along columns, defaults, checks, views and procedures.
CREATE TYPE state AS ENUM ('new', 'old');
CREATE TABLE item (id int, s state, history state[], note text DEFAULT 'new'::state CHECK (note::state <> 'old'));
CREATE VIEW newest AS SELECT 'new'::state AS s;
CREATE PROCEDURE mark(s state) LANGUAGE plpgsql AS $$ BEGIN END $$;
DROP TYPE state;
> ERROR 2BP01
ALTER TYPE state RENAME VALUE 'new' TO 'fresh';
ALTER TYPE state RENAME TO age;
TABLE newest;
> fresh
INSERT INTO item DEFAULT VALUES RETURNING *;
> NULL|NULL|NULL|fresh
DROP TYPE age CASCADE;
INSERT INTO item (note) VALUES ('old'), (DEFAULT) RETURNING *;
> NULL|old
> NULL|NULL
TABLE newest;
> ERROR 42P01
CALL mark(NULL);
> ERROR 42883
-- A sequence is followed through a rename, unless its name is a text.
CREATE SEQUENCE numbers;
CREATE VIEW early AS SELECT nextval('numbers');
CREATE VIEW late AS SELECT nextval('numbers'::text);
ALTER SEQUENCE numbers RENAME TO figures;
TABLE early;
> 1
TABLE late;
> ERROR 42P01
DROP SEQUENCE figures;
> ERROR 2BP01
ALTER SEQUENCE figures OWNED BY item.id;
ALTER TABLE item DROP id;
> ERROR 2BP01
ALTER TABLE item DROP id CASCADE;
SELECT table_name FROM information_schema.views WHERE table_schema = 'public' ORDER BY 1;
> late
-- A schema's members go with it, and what needs them elsewhere.
CREATE SCHEMA a;
CREATE TABLE a.t (id serial PRIMARY KEY);
CREATE TABLE outside (id int DEFAULT nextval('a.t_id_seq') REFERENCES a.t);
ALTER SCHEMA a RENAME TO b;
INSERT INTO outside DEFAULT VALUES;
> ERROR 23503
DROP SCHEMA b;
> ERROR 2BP01
DROP SCHEMA b CASCADE;
INSERT INTO outside DEFAULT VALUES RETURNING *;
> NULL
