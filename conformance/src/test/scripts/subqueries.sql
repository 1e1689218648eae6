CREATE TABLE dept (id int PRIMARY KEY, name text NOT NULL, boss int);
CREATE TABLE emp (id int PRIMARY KEY, dept int, name varchar(10), pay numeric(8,2), hired date);
CREATE INDEX ON emp (dept, pay DESC);
INSERT INTO dept VALUES (1, 'eng', NULL), (2, 'ops', 1), (3, 'void', 2);
> COUNT 3
INSERT INTO emp VALUES (1, 1, 'ann', 100, '2020-01-01'), (2, 1, 'bob', 80, '2021-06-30'), (3, 2, 'cy', 80, NULL), (4, NULL, 'di', NULL, '2019-03-03'), (5, 9, 'ed', 50.5, '2020-01-01');
> COUNT 5
SELECT name FROM emp e WHERE pay > ALL (SELECT pay FROM emp WHERE dept = e.dept AND id <> e.id) ORDER BY 1;
> ann
> cy
> di
> ed
SELECT id FROM dept WHERE id NOT IN (SELECT dept FROM emp);
SELECT id, (dept, pay) IN (SELECT id, 80 FROM dept), (dept, pay) IN ((1, 100), (2, NULL)) FROM emp ORDER BY 1;
> 1|f|t
> 2|t|f
> 3|t|NULL
> 4|NULL|NULL
> 5|f|f
SELECT id FROM emp WHERE (dept, id) > (1, 1) ORDER BY dept, id;
> 2
> 3
> 5
SELECT (SELECT id FROM emp);
> ERROR 21000
SELECT dept, (SELECT max(e.pay) + d.id FROM dept d WHERE d.id = 1) FROM emp e GROUP BY dept ORDER BY 1;
> 1|101.00
> 2|81.00
> 9|51.50
> NULL|NULL
