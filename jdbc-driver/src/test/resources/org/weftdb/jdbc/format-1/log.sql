INSERT INTO account (balance) VALUES (7);
UPDATE account SET visits = visits + 2 WHERE id = 1;
UPDATE account SET owner = 'Bob' WHERE id = 2;
DELETE FROM account WHERE id = 3;
CREATE TABLE dropped AS SELECT 1 AS one;
DROP TABLE dropped;
CREATE INDEX ON unkeyed (ticket);
INSERT INTO unkeyed VALUES ('short', nextval('ticket'));
