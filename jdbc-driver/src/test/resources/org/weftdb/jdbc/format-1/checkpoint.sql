-- How database/ was made, once: this script was run in memory, followed by BACKUP TO 'database',
-- which wrote the checkpoint; then log.sql was run on the backup. Never make it again.
CREATE SCHEMA shop;
CREATE TYPE shop.mood AS ENUM ('calm', 'cross');
CREATE SEQUENCE ticket START 100 INCREMENT 5;
CREATE TABLE shop.every (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  a boolean, b smallint, c integer, d numeric(12,3), e real, f double precision, g char(3),
  h varchar(10), i text, j bytea, k date, l time, m timestamp, n timestamptz, o interval, p uuid,
  q json, r jsonb, s shop.mood, t integer[],
  twice integer GENERATED ALWAYS AS (c * 2) STORED,
  UNIQUE (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, r, s, t)
);
INSERT INTO shop.every (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t) VALUES
  (true, -2, 3, -1234.567, 0.5, 1e100, 'x', 'naïve', '🧵', '\x00ff', '1969-07-20', '20:17:40.5',
   '2024-02-29 12:00:00.000001', '2024-01-01 00:00+09', '1 year 2 days 03:04:05',
   '00000000-0000-0001-0000-000000000002', '{"b":  1}', '{"b":  1}', 'cross', '{1,NULL}');
INSERT INTO shop.every DEFAULT VALUES;
CREATE TABLE account (
  id serial PRIMARY KEY,
  owner text NOT NULL DEFAULT 'nobody',
  balance numeric CONSTRAINT solvent CHECK (balance >= 0),
  visits integer DEFAULT 0,
  every bigint REFERENCES shop.every ON DELETE SET NULL
);
CREATE INDEX by_owner ON account (lower(owner) DESC) WHERE balance > 0;
INSERT INTO account (owner, balance, every) VALUES ('Ada', 100, 1), ('Bo', 5, 2), ('Cy', 0, NULL);
CREATE TABLE unkeyed AS SELECT repeat('long ', 2000) AS body, nextval('ticket') AS ticket;
CREATE VIEW total AS SELECT sum(balance) FROM account;
CREATE PROCEDURE pay(payer integer, amount numeric DEFAULT 1) LANGUAGE plpgsql AS $$
BEGIN
  UPDATE account SET balance = balance - amount WHERE id = payer;
END $$;
COMMENT ON TABLE account IS 'who has what';
