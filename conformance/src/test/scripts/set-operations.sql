CREATE TABLE dept (id int PRIMARY KEY, name text NOT NULL, boss int);
CREATE TABLE emp (id int PRIMARY KEY, dept int, name varchar(10), pay numeric(8,2), hired date);
CREATE INDEX ON emp (dept, pay DESC);
INSERT INTO dept VALUES (1, 'eng', NULL), (2, 'ops', 1), (3, 'void', 2);
> COUNT 3
INSERT INTO emp VALUES (1, 1, 'ann', 100, '2020-01-01'), (2, 1, 'bob', 80, '2021-06-30'), (3, 2, 'cy', 80, NULL), (4, NULL, 'di', NULL, '2019-03-03'), (5, 9, 'ed', 50.5, '2020-01-01');
> COUNT 5
SELECT dept FROM emp UNION SELECT id FROM dept ORDER BY 1;
> 1
> 2
> 3
> 9
> NULL
SELECT dept FROM emp EXCEPT ALL SELECT id FROM dept ORDER BY 1;
> 1
> 9
> NULL
SELECT dept FROM emp INTERSECT SELECT 1::bigint;
> 1
SELECT 1 UNION SELECT 'a'::text;
> ERROR 42804
VALUES (1, 'a'), (2.5, NULL) ORDER BY 1 DESC;
> 2.5|NULL
> 1|a
