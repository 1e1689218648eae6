CREATE TABLE dept (id int PRIMARY KEY, name text NOT NULL, boss int);
CREATE TABLE emp (id int PRIMARY KEY, dept int, name varchar(10), pay numeric(8,2), hired date);
CREATE INDEX ON emp (dept, pay DESC);
INSERT INTO dept VALUES (1, 'eng', NULL), (2, 'ops', 1), (3, 'void', 2);
> COUNT 3
INSERT INTO emp VALUES (1, 1, 'ann', 100, '2020-01-01'), (2, 1, 'bob', 80, '2021-06-30'), (3, 2, 'cy', 80, NULL), (4, NULL, 'di', NULL, '2019-03-03'), (5, 9, 'ed', 50.5, '2020-01-01');
> COUNT 5
SELECT e.id FROM emp e JOIN dept d ON d.id = e.dept ORDER BY e.pay, e.id LIMIT 2 FOR UPDATE OF e;
> 2
> 3
SELECT id FROM emp WHERE pay > 60 ORDER BY name DESC LIMIT 1 FOR NO KEY UPDATE SKIP LOCKED;
> 3
SELECT id FROM emp WHERE id = 2 FOR SHARE NOWAIT;
> 2
SELECT count(*) FROM emp FOR UPDATE;
> ERROR 0A000
BEGIN;
LOCK emp IN ROW MODE;
> ERROR 42601
ROLLBACK;
