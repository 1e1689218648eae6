-- The release made stale-indexes/ from these lines. In its patterns the first alternative wins.
CREATE TABLE words (id int PRIMARY KEY, word text);
INSERT INTO words VALUES (1, 'abcd'), (2, 'abx'), (3, 'xyz');
CREATE INDEX by_prefix ON words (substring(word FROM 'a|ab|abc'));
CREATE INDEX only_ab ON words (word) WHERE substring(word FROM 'a|ab|abc') = 'ab';
CREATE UNIQUE INDEX still_unique ON words (upper(word));
CREATE SCHEMA app;
CREATE TABLE app.codes (id int PRIMARY KEY, code text);
INSERT INTO app.codes VALUES (1, 'a1'), (2, 'ab');
CREATE UNIQUE INDEX now_collides ON app.codes (length(substring(code FROM 'a1|a|ab')));
CREATE INDEX now_fails ON app.codes ((1 / (length(substring(code FROM 'a|ab')) - 2)));
CREATE INDEX now_invalid ON app.codes (id) WHERE code ~ 'a*+';
CREATE INDEX by_length ON app.codes (length(substring(code FROM 'a|ab')));
-- These cannot be created any more, and go on working.
CREATE UNIQUE INDEX unique_hash ON words USING hash (word);
CREATE VIEW sums AS SELECT sum(id) OVER (w) FROM words WINDOW w AS (ORDER BY id ROWS 1 PRECEDING);
CREATE PROCEDURE last_sum(INOUT r bigint) LANGUAGE plpgsql AS $$ BEGIN SELECT sum(id) OVER (w) INTO r FROM words WINDOW w AS (ORDER BY id ROWS 1 PRECEDING) OFFSET 2; END $$;
