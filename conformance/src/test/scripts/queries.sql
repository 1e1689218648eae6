CREATE TABLE dept (id int PRIMARY KEY, name text NOT NULL, boss int);
CREATE TABLE emp (id int PRIMARY KEY, dept int, name varchar(10), pay numeric(8,2), hired date);
CREATE INDEX ON emp (dept, pay DESC);
INSERT INTO dept VALUES (1, 'eng', NULL), (2, 'ops', 1), (3, 'void', 2);
> COUNT 3
INSERT INTO emp VALUES (1, 1, 'ann', 100, '2020-01-01'), (2, 1, 'bob', 80, '2021-06-30'), (3, 2, 'cy', 80, NULL), (4, NULL, 'di', NULL, '2019-03-03'), (5, 9, 'ed', 50.5, '2020-01-01');
> COUNT 5
SELECT d.name, e.name FROM dept d FULL JOIN emp e ON e.dept = d.id ORDER BY 1, 2;
> eng|ann
> eng|bob
> ops|cy
> void|NULL
> NULL|di
> NULL|ed
SELECT d.name, e.name FROM emp e RIGHT JOIN dept d ON e.dept = d.id AND e.pay > 90 ORDER BY 1, 2;
> eng|ann
> ops|NULL
> void|NULL
SELECT * FROM dept FULL JOIN emp USING (id) ORDER BY id;
> 1|eng|NULL|1|ann|100.00|2020-01-01
> 2|ops|1|1|bob|80.00|2021-06-30
> 3|void|2|2|cy|80.00|NULL
> 4|NULL|NULL|NULL|di|NULL|2019-03-03
> 5|NULL|NULL|9|ed|50.50|2020-01-01
SELECT count(*) FROM dept NATURAL JOIN emp;
> 0
SELECT d.id, x.one FROM dept d LEFT JOIN (SELECT 1 AS one, dept FROM emp) x ON x.dept = d.id ORDER BY 1;
> 1|1
> 1|1
> 2|1
> 3|NULL
SELECT d.name, top.name FROM dept d LEFT JOIN LATERAL (SELECT name FROM emp WHERE dept = d.id ORDER BY pay DESC LIMIT 1) top ON true ORDER BY 1;
> eng|ann
> ops|cy
> void|NULL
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
SELECT dept, count(*), count(pay) FILTER (WHERE pay < 90), sum(pay), avg(id), string_agg(name, ',' ORDER BY name DESC), array_agg(DISTINCT pay) FROM emp GROUP BY 1 HAVING count(*) > 0 ORDER BY 1 NULLS FIRST;
> NULL|1|0|NULL|4.0000000000000000|di|{NULL}
> 1|2|1|180.00|1.5000000000000000|bob,ann|{80.00,100.00}
> 2|1|1|80.00|3.0000000000000000|cy|{80.00}
> 9|1|1|50.50|5.0000000000000000|ed|{50.50}
SELECT d.id, d.name, count(e.id) FROM dept d LEFT JOIN emp e ON e.dept = d.id GROUP BY d.id ORDER BY 1;
> 1|eng|2
> 2|ops|1
> 3|void|0
SELECT name, count(*) FROM emp GROUP BY dept;
> ERROR 42803
SELECT min(id), max(id) FROM emp WHERE id > 100;
> NULL|NULL
SELECT min(pay), max(pay) FROM emp WHERE dept = 1;
> 80.00|100.00
SELECT stddev(pay), var_pop(id), bool_and(pay > 60), percentile_cont(0.5) WITHIN GROUP (ORDER BY pay), mode() WITHIN GROUP (ORDER BY pay) FROM emp;
> 20.3935242989860223|2.0000000000000000|f|80|80.00
SELECT DISTINCT ON (dept) dept, name FROM emp ORDER BY dept, pay DESC;
> 1|ann
> 2|cy
> 9|ed
> NULL|di
SELECT DISTINCT dept FROM emp ORDER BY pay;
> ERROR 42P10
SELECT pay FROM emp ORDER BY pay OFFSET 1 ROW FETCH FIRST 1 ROW WITH TIES;
> 80.00
> 80.00
SELECT id FROM emp ORDER BY id LIMIT -1;
> ERROR 2201W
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
WITH RECURSIVE chain(id, path) AS (SELECT id, name FROM dept WHERE boss IS NULL UNION ALL SELECT d.id, path || '/' || d.name FROM dept d JOIN chain c ON d.boss = c.id) SELECT * FROM chain ORDER BY 1;
> 1|eng
> 2|eng/ops
> 3|eng/ops/void
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i FROM n LIMIT 3;
> 1
> 2
> 3
WITH RECURSIVE n(i) AS (SELECT 0 UNION SELECT (i + 1) % 3 FROM n) SELECT sum(i) FROM n;
> 3
SELECT id, (WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < d.id) SELECT sum(i) FROM n) FROM dept d ORDER BY 1;
> 1|1
> 2|3
> 3|6
WITH t AS (SELECT id FROM dept) SELECT count(*) FROM t a, t b WHERE a.id < b.id;
> 3
SELECT id, row_number() OVER w, rank() OVER (ORDER BY pay), sum(pay) OVER (ORDER BY pay), lag(name, 1, '-') OVER w, ntile(2) OVER w FROM emp WINDOW w AS (ORDER BY id) ORDER BY id;
> 1|1|4|310.50|-|1
> 2|2|2|210.50|ann|1
> 3|3|2|210.50|bob|1
> 4|4|5|310.50|cy|2
> 5|5|1|50.50|di|2
SELECT id, sum(id) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING EXCLUDE CURRENT ROW), count(*) OVER (ORDER BY hired RANGE BETWEEN interval '1 year' PRECEDING AND CURRENT ROW), last_value(id) OVER (PARTITION BY dept ORDER BY id GROUPS BETWEEN CURRENT ROW AND 1 FOLLOWING) FROM emp ORDER BY id;
> 1|2|3|2
> 2|4|1|2
> 3|6|1|3
> 4|8|1|4
> 5|4|3|5
SELECT dept, sum(sum(pay)) OVER (ORDER BY dept) FROM emp GROUP BY dept ORDER BY 1;
> 1|180.00
> 2|260.00
> 9|310.50
> NULL|310.50
SELECT id FROM emp WHERE rank() OVER () = 1;
> ERROR 42P20
SELECT * FROM unnest(ARRAY['a', 'b'], ARRAY[1]) WITH ORDINALITY;
> a|1|1
> b|NULL|2
SELECT g, generate_series(1, g) FROM generate_series(1, 3, 2) g;
> 1|1
> 3|1
> 3|2
> 3|3
SELECT unnest(ARRAY[1, 1, 2]) AS v, count(*) FROM dept GROUP BY 1 ORDER BY 1;
> 1|6
> 2|3
SELECT sum(n) FROM (SELECT floor(random() * 3) AS k, count(*) AS n FROM generate_series(1, 50) GROUP BY 1) s;
> 50
SELECT row_to_json(d) FROM dept d WHERE id = 1;
> {"id":1,"name":"eng","boss":null}
SELECT e.id FROM emp e JOIN dept d ON d.id = e.dept ORDER BY e.pay, e.id LIMIT 2 FOR UPDATE OF e;
> 2
> 3
SELECT id FROM emp WHERE pay > 60 ORDER BY name DESC LIMIT 1 FOR NO KEY UPDATE SKIP LOCKED;
> 3
SELECT id FROM emp WHERE id = 2 FOR SHARE NOWAIT;
> 2
SELECT count(*) FROM emp FOR UPDATE;
> ERROR 0A000
SELECT name FROM emp, dept;
> ERROR 42702
SELECT nam FROM emp;
> ERROR 42703
SELECT x.id FROM emp;
> ERROR 42P01
SELECT * FROM emp, emp;
> ERROR 42712
SELECT * FROM emps;
> ERROR 42P01
SELECT id FROM emp WHERE name = 1;
> ERROR 42883
SELECT id FROM emp WHERE id = 'one';
> ERROR 22P02
SELECT id FROM emp WHERE id;
> ERROR 42804
SELECT unnest(ARRAY[rank() OVER ()]), count(*) FROM dept GROUP BY 1;
> ERROR 42P20
CREATE TABLE many (g int, n int);
INSERT INTO many SELECT g, nullif(g * 7919 % 301 - 150, 0) AS n FROM generate_series(1, 900) g;
> COUNT 900
SELECT md5(string_agg(g::text, ',' ORDER BY n DESC, g)), md5(string_agg(g::text, ',' ORDER BY n * 61489146912365172 NULLS FIRST, g DESC)), md5(string_agg(g::text, ',' ORDER BY n / 7.0, g)), md5(string_agg(g::text, ',' ORDER BY CASE n WHEN 1 THEN 'NaN' ELSE n::float8 END DESC NULLS LAST, g)), md5(string_agg(g::text, ',' ORDER BY substr('aé😀zÿ~', 1 + g % 7) || n, g)), md5(string_agg(g::text, ',' ORDER BY timestamp '2024-01-01' + n * interval '0.3 s', g)), md5(string_agg(g::text, ',' ORDER BY md5(n::text)::uuid, g)), md5(string_agg(g::text, ',' ORDER BY NULL::int, g DESC)) FROM many;
> 2efaa52e3ee3d915a6015209340b746d|b0ec8f2af6d1502e843645adb459eb63|607c46e27c0fdb08d6bfbf49ea581757|796da23cc867e285964f83302d78cb91|8ed7a3633599522301ad4a25674f4faf|607c46e27c0fdb08d6bfbf49ea581757|d0a619757e14f519febdc53b7827dc0a|4af57e7570810a100d331a27fcad0082
SELECT g, n FROM many ORDER BY n, g DESC LIMIT 3 OFFSET 2;
> 725|-149
> 424|-149
> 123|-149
SELECT "user", "end", "desc" FROM (SELECT 1 user, CASE WHEN true THEN 2 END end, 3 desc) t;
> 1|2|3
SELECT 1 grant;
> ERROR 42601
