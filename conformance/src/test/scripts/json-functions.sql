SELECT jsonb_build_object('a', 1, 'b', ARRAY['x']), json_build_array(1, 'a', NULL), to_jsonb('x'::text), jsonb_set('{"a": {"b": 1}}', '{a,c}', '2'), jsonb_typeof('[]'), jsonb_array_length('[1]'), jsonb_strip_nulls('{"a": null}'), jsonb_pretty('{"a": [1]}');
> {"a": 1, "b": ["x"]}|[1, "a", null]|"x"|{"a": {"b": 1, "c": 2}}|array|1|{}|{\n    "a": [\n        1\n    ]\n}
SELECT json_agg(g), jsonb_object_agg(g, g * 2) FROM generate_series(1, 2) g;
> [1, 2]|{"1": 2, "2": 4}
SELECT * FROM jsonb_each_text('{"a": 1, "b": "x"}'), jsonb_array_elements('[true]') e;
> a|1|true
> b|x|true
SELECT x ->> 'a', x FROM jsonb_array_elements('[{"a": 1}]') x;
> 1|{"a": 1}
SELECT '"a"'::jsonb ->> 0, '1'::json -> 0, ('[1]'::jsonb)['0'], ('{"0": 5}'::jsonb)[0], '[]'::jsonb #- '{a}';
> a|NULL|1|5|[]
SELECT '{"0": 1}'::jsonb - 0;
> ERROR 22023
SELECT j ? 'a', j ?| ARRAY['x', 'a'], j ?& ARRAY['a', NULL], jsonb_exists(j, 'b'), jsonb_exists_any(j, '{b}'), jsonb_exists_all(j, '{a,b}'), j <@ '["a", "b", 1]', jsonb_typeof(j) FROM (VALUES ('{"a": "b"}'::jsonb), ('["a", "b"]'), ('"a"')) v(j);
> t|t|t|f|f|f|f|object
> t|t|t|t|t|t|t|array
> t|t|t|f|f|f|t|string
SELECT j #> '{a,+1}', j #>> '{a,-1,b}', j #- '{a,0}', jsonb_extract_path(j, 'a', '0'), jsonb_extract_path_text(j, 'a', '1', 'b'), jsonb_strip_nulls(j), jsonb_array_length(j -> 'a'), (j -> 'a') - 2147483647, jsonb_pretty(j) FROM (VALUES ('{"a": [null, {"b": "x", "c": null}]}'::jsonb)) v(j);
> {"b": "x", "c": null}|x|{"a": [{"b": "x", "c": null}]}|null|x|{"a": [null, {"b": "x"}]}|2|[null, {"b": "x", "c": null}]|{\n    "a": [\n        null,\n        {\n            "b": "x",\n            "c": null\n        }\n    ]\n}
SELECT json_extract_path(j, 'a'), json_extract_path_text(j, 'a', '1'), json_strip_nulls(j), json_array_length(j -> 'a') FROM (VALUES ('{"a": [1,  "x"], "n": null}'::json)) v(j);
> [1,  "x"]|x|{"a":[1,"x"]}|2
SELECT json_each('{"b": 1, "a": "x"}'), json_each_text('{"b": null, "a": "x"}'), jsonb_each('{"b": 1, "a": "x"}'), json_object_keys('{"b": 1, "a": 2}'), jsonb_object_keys('{"b": 1, "a": 2}');
> (b,1)|(b,)|(a,"""x""")|b|a
> (a,"""x""")|(a,x)|(b,1)|a|b
SELECT json_array_elements('[1, "a"]'), json_array_elements_text('[null, "a"]'), jsonb_array_elements_text('[[1], "a"]');
> 1|NULL|[1]
> "a"|a|a
SELECT to_json(timestamp '2020-01-02 03:04'), to_jsonb(ARRAY[1.0]), jsonb_build_array(1, NULL, 'a'), json_build_object(timestamp '2020-01-02 03:04', 1, true, 2, 1.5, 3);
> "2020-01-02T03:04:00"|[1.0]|[1, null, "a"]|{"2020-01-02T03:04:00" : 1, "true" : 2, "1.5" : 3}
SELECT json_build_object(ROW(1), 1);
> ERROR 22023
SELECT jsonb_build_object('1'::jsonb, 1);
> ERROR 22023
SELECT json_build_object(NULL, 1);
> ERROR 22023
