\include staff;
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
CREATE TABLE many (g int, n int);
INSERT INTO many SELECT g, nullif(g * 7919 % 301 - 150, 0) AS n FROM generate_series(1, 900) g;
> COUNT 900
SELECT md5(string_agg(g::text, ',' ORDER BY n DESC, g)), md5(string_agg(g::text, ',' ORDER BY n * 61489146912365172 NULLS FIRST, g DESC)), md5(string_agg(g::text, ',' ORDER BY n / 7.0, g)), md5(string_agg(g::text, ',' ORDER BY CASE n WHEN 1 THEN 'NaN' ELSE n::float8 END DESC NULLS LAST, g)), md5(string_agg(g::text, ',' ORDER BY substr('aé😀zÿ~', 1 + g % 7) || n, g)), md5(string_agg(g::text, ',' ORDER BY timestamp '2024-01-01' + n * interval '0.3 s', g)), md5(string_agg(g::text, ',' ORDER BY md5(n::text)::uuid, g)), md5(string_agg(g::text, ',' ORDER BY NULL::int, g DESC)) FROM many;
> 2efaa52e3ee3d915a6015209340b746d|b0ec8f2af6d1502e843645adb459eb63|607c46e27c0fdb08d6bfbf49ea581757|796da23cc867e285964f83302d78cb91|8ed7a3633599522301ad4a25674f4faf|607c46e27c0fdb08d6bfbf49ea581757|d0a619757e14f519febdc53b7827dc0a|4af57e7570810a100d331a27fcad0082
SELECT g, n FROM many ORDER BY n, g DESC LIMIT 3 OFFSET 2;
> 725|-149
> 424|-149
> 123|-149
-- Equal outputs of one name are not ambiguous.
SELECT id + 1 AS x, id + 1 AS x FROM dept ORDER BY x DESC;
> 4|4
> 3|3
> 2|2
SELECT id + 1 AS x, id + 2 AS x FROM dept ORDER BY x DESC;
> ERROR 42702
SELECT name || '!' AS x, name || '!' AS x, 1.5 AS y, 1.5 AS y FROM dept ORDER BY y, x;
> eng!|eng!|1.5|1.5
> ops!|ops!|1.5|1.5
> void!|void!|1.5|1.5
SELECT date '2020-01-01' + id AS x, date '2020-01-01' + id AS x FROM dept ORDER BY x;
> 2020-01-02|2020-01-02
> 2020-01-03|2020-01-03
> 2020-01-04|2020-01-04
SELECT (SELECT 1) AS x, (SELECT 1) AS x FROM dept ORDER BY x;
> 1|1
> 1|1
> 1|1
SELECT id AS x, boss AS x FROM dept ORDER BY x;
> ERROR 42702
SELECT id % 2 AS x, id % 2 AS x FROM dept GROUP BY x ORDER BY x;
> 0|0
> 1|1
SELECT sum(id + 1) AS x, sum(id + 1) AS x FROM dept ORDER BY x;
> 9|9
SELECT sum(id + 1) OVER () AS x, sum(id + 1) OVER () AS x FROM dept ORDER BY x;
> 9|9
> 9|9
> 9|9
SELECT generate_series(1, 2) AS x, generate_series(1, 2) AS x ORDER BY x DESC;
> 2|2
> 1|1
-- An output with an effect has it after the sort, and only for the rows that the limit reads.
CREATE SEQUENCE s;
SELECT name, nextval('s') FROM emp ORDER BY name DESC;
> ed|1
> di|2
> cy|3
> bob|4
> ann|5
SELECT name, nextval('s') + id FROM emp ORDER BY name DESC LIMIT 1 OFFSET 2;
> cy|11
SELECT nextval('s') FROM dept ORDER BY id OFFSET 2;
> 11
SELECT nextval('s') FROM dept OFFSET 2;
> 14
SELECT nextval('s') AS n, name FROM dept ORDER BY n DESC LIMIT 1;
> 17|void
SELECT dept, count(*), nextval('s') FROM emp GROUP BY dept ORDER BY 2, 1 DESC;
> NULL|1|18
> 9|1|19
> 2|1|20
> 1|2|21
SELECT DISTINCT ON (dept) dept, nextval('s') FROM emp ORDER BY dept DESC;
> NULL|22
> 9|23
> 2|24
> 1|25
SELECT DISTINCT id, nextval('s') > 0 FROM dept ORDER BY id LIMIT 1;
> 1|t
SELECT rank() OVER (ORDER BY id), nextval('s') FROM dept ORDER BY name DESC;
> 3|29
> 2|30
> 1|31
SELECT name, (SELECT nextval('s') + id * 0) FROM dept ORDER BY name DESC;
> void|34
> ops|33
> eng|32
SELECT * FROM (SELECT name, nextval('s') n FROM dept ORDER BY name DESC) x ORDER BY name;
> eng|37
> ops|36
> void|35
SELECT n, n FROM (SELECT nextval('s') n FROM dept ORDER BY name DESC LIMIT 2) x;
> 38|38
> 39|39
SELECT name, nextval('s') FROM dept ORDER BY name DESC LIMIT 2 FOR UPDATE;
> void|40
> ops|41
SELECT pay, nextval('s') FROM emp ORDER BY pay FETCH FIRST 2 ROWS WITH TIES;
> 50.50|42
> 80.00|43
> 80.00|44
SELECT id, ARRAY(SELECT nextval('s') * 0 + e.id + d.id FROM emp e ORDER BY e.name DESC LIMIT 2) FROM dept d ORDER BY id;
> 1|{6,5}
> 2|{7,6}
> 3|{8,7}
CREATE TABLE numbered (n bigint DEFAULT nextval('s'), name text);
INSERT INTO numbered SELECT nextval('s'), name FROM dept ORDER BY name DESC RETURNING *;
> 52|void
> 53|ops
> 54|eng
INSERT INTO numbered (name) SELECT name FROM dept ORDER BY name DESC RETURNING *;
> 55|void
> 56|ops
> 57|eng
SELECT currval('s');
> 57
SELECT id FROM dept ORDER BY true;
> ERROR 42601
SELECT id FROM dept ORDER BY id FETCH FIRST NULL ROWS WITH TIES;
> ERROR 2201W
SELECT id FROM dept ORDER BY id COLLATE "C";
> ERROR 42804
SELECT nextval('s') * 10 FROM dept ORDER BY nextval('s') * 10 DESC;
> 600
> 590
> 580
