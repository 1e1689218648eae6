-- Open when the database was closed, or its process killed.
BEGIN;
UPDATE account SET balance = 0;
DELETE FROM many WHERE id < 100;
INSERT INTO emptied VALUES (666);
CREATE TABLE ghost AS SELECT 1 AS n;
