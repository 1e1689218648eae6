-- The whole row of a table in a view has the columns that the table has now.
CREATE TABLE t (a int, b text);
INSERT INTO t VALUES (1, 'x');
> COUNT 1
CREATE VIEW uses (way, result) AS
  SELECT 'alone', to_jsonb(t) FROM t
  UNION ALL SELECT 'aggregate', jsonb_agg(t) FROM t
  UNION ALL SELECT 'array', to_jsonb(ARRAY[t]) FROM t
  UNION ALL SELECT 'array of a query', to_jsonb(ARRAY(SELECT t FROM t))
  UNION ALL SELECT 'case', to_jsonb(CASE WHEN random() < 2 THEN t END) FROM t
  UNION ALL SELECT 'case of a value', to_jsonb(CASE 1 WHEN 2 THEN NULL ELSE t END) FROM t
  UNION ALL SELECT 'coalesce', to_jsonb(coalesce(NULL, t)) FROM t
  UNION ALL SELECT 'in', to_jsonb(t IN (SELECT t FROM t)) FROM t
  UNION ALL SELECT 'outer join', to_jsonb(t) FROM (SELECT) s LEFT JOIN t ON true
  UNION ALL SELECT 'row', to_jsonb(ROW(t, 0)) FROM t
  UNION ALL SELECT 'union', to_jsonb(s) FROM (SELECT t FROM t UNION SELECT t FROM t) s
  UNION ALL SELECT 'union with null', jsonb_agg(r ORDER BY r) FROM (SELECT NULL AS r UNION ALL SELECT t FROM t) s
  UNION ALL SELECT 'values', to_jsonb(s) FROM t, LATERAL (VALUES (t), (t) LIMIT 1) s;
ALTER TABLE t ADD c date DEFAULT '2020-01-02';
SELECT * FROM uses ORDER BY way;
> aggregate|[{"a": 1, "b": "x", "c": "2020-01-02"}]
> alone|{"a": 1, "b": "x", "c": "2020-01-02"}
> array|[{"a": 1, "b": "x", "c": "2020-01-02"}]
> array of a query|[{"a": 1, "b": "x", "c": "2020-01-02"}]
> case|{"a": 1, "b": "x", "c": "2020-01-02"}
> case of a value|{"a": 1, "b": "x", "c": "2020-01-02"}
> coalesce|{"a": 1, "b": "x", "c": "2020-01-02"}
> in|true
> outer join|{"a": 1, "b": "x", "c": "2020-01-02"}
> row|{"f1": {"a": 1, "b": "x", "c": "2020-01-02"}, "f2": 0}
> union|{"t": {"a": 1, "b": "x", "c": "2020-01-02"}}
> union with null|[{"a": 1, "b": "x", "c": "2020-01-02"}, null]
> values|{"column1": {"a": 1, "b": "x", "c": "2020-01-02"}}
ALTER TABLE t DROP a;
ALTER TABLE t RENAME b TO d;
ALTER TABLE t ALTER d TYPE int USING 5;
SELECT * FROM uses ORDER BY way;
> aggregate|[{"c": "2020-01-02", "d": 5}]
> alone|{"c": "2020-01-02", "d": 5}
> array|[{"c": "2020-01-02", "d": 5}]
> array of a query|[{"c": "2020-01-02", "d": 5}]
> case|{"c": "2020-01-02", "d": 5}
> case of a value|{"c": "2020-01-02", "d": 5}
> coalesce|{"c": "2020-01-02", "d": 5}
> in|true
> outer join|{"c": "2020-01-02", "d": 5}
> row|{"f1": {"c": "2020-01-02", "d": 5}, "f2": 0}
> union|{"t": {"c": "2020-01-02", "d": 5}}
> union with null|[{"c": "2020-01-02", "d": 5}, null]
> values|{"column1": {"c": "2020-01-02", "d": 5}}
