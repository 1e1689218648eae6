-- A change to a line. A kill may make a sequence skip numbers, but never repeat one.
INSERT INTO account (owner) VALUES (NULL)
INSERT INTO account (owner, balance) VALUES ('Di', -1)
INSERT INTO account (owner, code) VALUES ('Di', 'ab')
INSERT INTO account (owner, code) VALUES ('Di', 'ABCDE')
INSERT INTO account (owner, balance) VALUES ('ADA', 1)
INSERT INTO account (owner) VALUES ('Bob')
INSERT INTO account (owner, every) VALUES ('Di', 99)
INSERT INTO many VALUES (1, 'again')
INSERT INTO many VALUES (1000, 'row 1')
INSERT INTO lax VALUES (0)
INSERT INTO shop.every (id) VALUES (9)
INSERT INTO shop.every (s) VALUES ('glad')
INSERT INTO shop.every (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, r, s, t, u, v) SELECT a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, r, s, t, u, v FROM shop.every WHERE id = 2
UPDATE account SET id = 22 WHERE id = 2
CALL pay(2, NULL, 6)
DROP TABLE account
DROP TYPE shop.mood
BEGIN
UPDATE "Entry ""line""" SET partner = 99
COMMIT
SELECT nextval('ticket') > 105, nextval('untouched'), nextval('late.counter') > 500
SELECT nextval('shop.wheel') FROM generate_series(1, 3)
INSERT INTO account (owner, balance) VALUES ('ADA', 0) RETURNING id > 4, calls
INSERT INTO shop.every (c, d, w) VALUES (4, 1.23456, '2000-01-01 00:00:00.456') RETURNING id > 3, twice, d, w
INSERT INTO "Entry ""line""" (account) VALUES (1) RETURNING "Number" > 30, witness, mood
INSERT INTO unkeyed VALUES ('newest', nextval('ticket'))
INSERT INTO many SELECT i, 'new ' || i FROM generate_series(3, 600, 3) i
UPDATE shop.every SET c = 8 WHERE id = 1 RETURNING twice
CALL pay(1, NULL)
DELETE FROM shop.every WHERE id = 3; SELECT every FROM account WHERE id = 2
DELETE FROM account WHERE id = 2
ALTER TYPE shop.mood ADD VALUE 'wary' AFTER 'calm'
ALTER TABLE account ADD COLUMN since date DEFAULT '2020-01-01'; SELECT DISTINCT since FROM account
CREATE TABLE ghost (id serial PRIMARY KEY, account int REFERENCES account); INSERT INTO ghost (account) VALUES (1) RETURNING id
