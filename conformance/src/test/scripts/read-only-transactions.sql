CREATE TABLE t (a int);
SHOW default_transaction_read_only;
> off
SET default_transaction_read_only = true;
SELECT current_setting('default_transaction_read_only'), current_setting('transaction_read_only');
> on|on
INSERT INTO t VALUES (1);
> ERROR 25006
BEGIN READ WRITE;
INSERT INTO t VALUES (2);
> COUNT 1
COMMIT;
RESET default_transaction_read_only;
SET default_transaction_read_only = perhaps;
> ERROR 22023
BEGIN;
INSERT INTO t VALUES (3);
> COUNT 1
SAVEPOINT s;
SET TRANSACTION READ ONLY;
INSERT INTO t VALUES (4);
> ERROR 25006
ROLLBACK TO s;
INSERT INTO t VALUES (5);
> COUNT 1
COMMIT;
SELECT * FROM t ORDER BY a;
> 2
> 3
> 5
BEGIN;
SET default_transaction_read_only = on;
INSERT INTO t VALUES (6);
> COUNT 1
COMMIT;
INSERT INTO t VALUES (7);
> ERROR 25006
RESET ALL;
SHOW default_transaction_read_only;
> off
BEGIN;
SET default_transaction_read_only = on;
SHOW default_transaction_read_only;
> on
ROLLBACK;
INSERT INTO t VALUES (8);
> COUNT 1
BEGIN;
SET SESSION CHARACTERISTICS AS TRANSACTION READ ONLY;
SAVEPOINT s;
RESET ALL;
SHOW default_transaction_read_only;
> off
ROLLBACK TO s;
SHOW default_transaction_read_only;
> on
COMMIT;
BEGIN;
RESET ALL;
INSERT INTO t VALUES (9);
> ERROR 25006
ROLLBACK;
INSERT INTO t VALUES (10);
> ERROR 25006
DISCARD ALL;
-- A commit that fails is a rollback.
CREATE TABLE tree (id int PRIMARY KEY, parent int REFERENCES tree DEFERRABLE INITIALLY DEFERRED);
BEGIN;
INSERT INTO tree VALUES (1, 2);
> COUNT 1
SET default_transaction_read_only = on;
COMMIT;
> ERROR 23503
SHOW default_transaction_read_only;
> off
