SELECT '{"b": 1,  "a": [1, {"c": null}]}'::jsonb, '{"b": 1,  "a": 2}'::json, '{"a": {"b": "x"}}'::json -> 'a' ->> 'b', '[1, 2]'::jsonb -> -1, '{"a": [5]}'::jsonb #>> '{a,0}', '{"a": 1, "b": 2}'::jsonb @> '{"a": 1.0}', '{"a": 1}'::jsonb || '{"b": 2}', '{"a": 1, "b": 2}'::jsonb - 'a', ('{"n": 3}'::jsonb -> 'n')::int;
> {"a": [1, {"c": null}], "b": 1}|{"b": 1,  "a": 2}|x|2|5|t|{"a": 1, "b": 2}|{"b": 2}|3
SELECT '{'::json;
> ERROR 22P02
SELECT '{}'::json = '{}'::json;
> ERROR 42883
SELECT jsonb_agg(x ORDER BY x) FROM (VALUES ('[1]'::jsonb), ('[[]]'), ('[]'), ('null'), ('{}'), ('true'), ('[null]')) v (x);
> [[], null, true, [null], [1], [[]], {}]
SELECT '"\ud83d\ude00"'::jsonb, '"\ud800"'::json, json_typeof('"\u0000"'), json_array_length('["\ud800"]'), json_array_elements('["\udc00"]');
> "😀"|"\ud800"|string|1|"\udc00"
SELECT '"\ud800"'::jsonb;
> ERROR 22P02
SELECT '{"\udc00": 1}'::jsonb;
> ERROR 22P02
SELECT '"\ud800\u0041"'::jsonb;
> ERROR 22P02
SELECT '["\ud800"]'::json ->> 0;
> ERROR 22P02
SELECT json_array_elements_text('["\u0000"]');
> ERROR 22P05
SELECT json_object_keys('{"\u0000": 1}');
> ERROR 22P05
