\include staff;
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
WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT min(i) FROM n) SELECT * FROM n;
> ERROR 42P19
WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT id FROM dept WHERE boss IN (SELECT i FROM n)) SELECT * FROM n;
> ERROR 42P19
WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT id FROM dept LEFT JOIN n ON boss = i) SELECT * FROM n;
> ERROR 42P19
WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT id FROM n LEFT JOIN dept ON boss = i WHERE i < (SELECT max(id) FROM dept)) SELECT * FROM n ORDER BY i;
> 1
> 2
> 3
