CREATE TABLE t (id int PRIMARY KEY, a int, "offset" int);
INSERT INTO t VALUES (1, 2, 0), (2, 1, 0);
> COUNT 2
SELECT id, a FROM t ORDER BY t.offset, 2;
> 2|1
> 1|2
SELECT id AS limit, a + 1 FROM t GROUP BY id, a + 1 ORDER BY a + 1;
> 2|2
> 1|3
SELECT row_to_json(x), x, x IS NULL, ROW(x.*, 1) FROM (SELECT max(a) AS m FROM t WHERE false) x;
> {"m":null}|()|t|(,1)
SELECT t.id, row_to_json(x) FROM t LEFT JOIN LATERAL (SELECT max(a) FROM t u WHERE u.id > t.id) x ON true ORDER BY 1;
> 1|{"max":1}
> 2|{"max":null}
SELECT row_to_json(x), row_to_json(y) FROM (SELECT NULL::int AS a) x FULL JOIN (SELECT 1 AS b) y ON x.a = y.b ORDER BY y.b;
> NULL|{"b":1}
> {"a":null}|NULL
CREATE TABLE loose (a int, b int);
CREATE INDEX ON loose (a);
INSERT INTO loose VALUES (NULL, NULL), (1, NULL);
> COUNT 2
SELECT t.id, count(loose), json_agg(loose) FROM t LEFT JOIN loose ON t.id = 1 AND loose.a IS NULL GROUP BY t.id ORDER BY 1;
> 1|1|[{"a":null,"b":null}]
> 2|0|[null]
SELECT t.id, x FROM t LEFT JOIN (SELECT b FROM loose WHERE a = 1) x ON t.id = 1 ORDER BY 1;
> 1|()
> 2|NULL
SELECT t.id, loose FROM loose RIGHT JOIN t ON loose.a = t.id ORDER BY 1;
> 1|(1,)
> 2|NULL
SELECT x = y, x < y, (x.a, x.b) = (y.a, y.b) FROM loose x, loose y ORDER BY x.a, y.a;
> t|f|NULL
> f|t|NULL
> f|f|NULL
> t|f|NULL
SELECT count(*) FROM loose x JOIN loose y ON x = y;
> 2
SELECT count(*) FROM generate_series(DISTINCT 1, 2);
> ERROR 42809
SELECT date('2024-01-01') OVER ();
> ERROR 42809
CREATE TABLE dept (id int PRIMARY KEY, name text);
INSERT INTO dept VALUES (1, 'eng');
> COUNT 1
SELECT row_to_json(d) FROM dept d WHERE id = 1;
> {"id":1,"name":"eng"}
