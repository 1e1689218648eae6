SELECT 7 / 2, -7 % 3, 7.0 / 2, 1 / 3.0, 2 ^ 10, 1e3, 0.1::float8 + 0.2, 1.5::real * 2, 5::smallint * 2, 10 / 4::float8;
> 3|-1|3.5000000000000000|0.33333333333333333333|1024|1000|0.30000000000000004|3|10|2.5
SELECT 2147483647 + 1;
> ERROR 22003
SELECT 1 / 0;
> ERROR 22012
SELECT 123.456::numeric(4,2);
> ERROR 22003
SELECT 2.5::int, 2.5::float8::int, '12'::int, 1::boolean, true::text, 'abcdef'::varchar(3), 'a'::char(3) || 'b', 'a'::char(3) = 'a  ';
> 3|2|12|t|true|abc|ab|t
SELECT round(2.345, 2), round(2.5::float8), trunc(-2.7), ceil(2.1), abs(-3), mod(7, 4), sqrt(2.0), power(2, 0.5), ln(10.0), exp(1.0), log(100), sign(-2.0), gcd(12, 18), 5 & 3, 1 << 4;
> 2.35|2|-2|3|3|3|1.414213562373095|1.4142135623730950|2.3025850929940457|2.7182818284590452|2|-1|6|1|16
SELECT coalesce(NULL, 2, 1 / 1), nullif(1, 1), greatest(1, NULL, 2.5), least('b', 'a'), CASE 2 WHEN 1 THEN 'a' ELSE 'b' END, NULL IS DISTINCT FROM NULL, NULL::bool IS NOT TRUE, 2 BETWEEN SYMMETRIC 3 AND 1;
> 2|NULL|2.5|a|b|f|t|t
SELECT length('añ😀'), upper('añ'), substring('hello' FROM 2 FOR 3), substr('hello', -1, 3), left('hello', -1), right('hello', 2), position('l' IN 'hello'), trim(BOTH 'x' FROM 'xax'), lpad('7', 3, '0'), replace('aXa', 'a', 'bb'), split_part('a,b', ',', -1), initcap('hi there'), translate('abc', 'ab', 'x'), overlay('hello' PLACING 'J' FROM 1);
> 3|AÑ|ell|h|hell|lo|3|a|007|bbXbb|b|Hi There|xc|Jello
SELECT concat('a', NULL, 1, true), concat_ws('-', 'a', NULL, 'b'), 'n' || 1, format('%s %I %L %%', 1, 'A b', 'it''s'), md5('a'), encode('\x01ff', 'base64'), decode('6869', 'hex'), repeat('ab', 2), reverse('ab'), chr(65), to_hex(255);
> a1t|a-b|n1|1 "A b" 'it''s' %|0cc175b9c0f1b6a831c399e269772661|Af8=|\x6869|abab|ba|A|ff
SELECT 'abc' LIKE 'a_c', 'ABC' ILIKE '%b%', 'a%' LIKE 'a!%' ESCAPE '!', 'abc' SIMILAR TO '(a|b)%', 'a1' ~ '^[[:alpha:]]\d$', 'A' !~* 'a', regexp_replace('a1b22', '(\d+)', '<\1>', 'g'), regexp_match('k=v', '(.)=(.)'), substring('ab12' FROM '\d+'), regexp_split_to_array('a b  c', '\s+');
> t|t|t|t|t|f|a<1>b<22>|{k,v}|12|{a,b,c}
SELECT 'a' ~ '(';
> ERROR 2201B
SELECT date '2024-01-31' + 30, date '2024-03-01' - date '2024-02-01', date '2024-01-31' + interval '1 month', timestamp '2024-01-01 10:00' - timestamp '2023-12-30 12:30', time '23:00' + interval '2 hours', interval '1 day 2 hours' * 1.5, interval '3' day, -interval '1 year 2 months';
> 2024-03-01|29|2024-02-29 00:00:00|1 day 21:30:00|01:00:00|1 day 15:00:00|3 days|-1 years -2 mons
SELECT extract(year FROM date '2024-05-06'), extract(dow FROM date '2024-05-06'), extract(epoch FROM timestamp '2024-01-01 00:00:01.5'), date_part('second', time '01:02:03.25'), extract(epoch FROM interval '1 day'), date_trunc('quarter', timestamp '2024-05-06 07:08'), date_trunc('week', date '2024-05-08'), age(timestamp '2024-03-01', timestamp '2023-01-31');
> 2024|1|1704067201.500000|3.25|86400.000000|2024-04-01 00:00:00|2024-05-06 00:00:00+00|1 year 1 mon 1 day
SELECT to_char(timestamp '2024-05-06 17:08:09.123', 'YYYY-MM-DD"T"HH24:MI:SS.MS Dy FMMonth HH12 am FMDDth'), to_date('06/05/2024', 'DD/MM/YYYY'), to_timestamp('20240506 0708', 'YYYYMMDD HH24MI'), to_timestamp(86400.5), make_date(2024, 2, 29), make_interval(days => 2, secs => 1.5);
> 2024-05-06T17:08:09.123 Mon May 05 pm 6th|2024-05-06|2024-05-06 07:08:00+00|1970-01-02 00:00:00.5+00|2024-02-29|2 days 00:00:01.5
SELECT to_char(1234.5, '9,999.00'), to_char(-5, '000'), to_char(0.5, 'FM990.99'), to_char(42, 'FM00000'), to_char(12345, '99');
>  1,234.50|-005|0.5|00042| ##
SELECT '2024-02-30'::date;
> ERROR 22008
SELECT 'soon'::timestamp;
> ERROR 22007
SET TIME ZONE 'Europe/Berlin';
SELECT timestamptz '2024-03-30 12:00+00' + interval '1 day', timestamptz '2024-07-01 12:00' AT TIME ZONE 'UTC', timestamp '2024-07-01 12:00' AT TIME ZONE 'Asia/Tokyo', timestamptz '2024-07-01 23:30+00'::date;
> 2024-03-31 13:00:00+02|2024-07-01 10:00:00|2024-07-01 05:00:00+02|2024-07-02
SELECT g FROM generate_series(timestamp '2024-01-01', '2024-01-02', '12 hours') g;
> 2024-01-01 00:00:00
> 2024-01-01 12:00:00
> 2024-01-02 00:00:00
SELECT now() = current_timestamp, current_date = now()::date, clock_timestamp() >= now();
> t|t|t
SELECT 'A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11'::uuid, gen_random_uuid() = gen_random_uuid();
> a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11|f
SELECT ARRAY[1, 2] || 3, (ARRAY[1, 2, 3])[2], (ARRAY[1, 2, 3])[2:], '{a,"b c",NULL}'::text[], 2 = ANY ('{1,2}'), 3 > ALL (ARRAY[1, NULL]), ARRAY[1, 2] @> ARRAY[2], ARRAY[1] && '{3}', cardinality('{}'::int[]), array_position(ARRAY['a', 'b'], 'b'), array_remove(ARRAY[1, 2, 1], 1), array_to_string(ARRAY[1, NULL, 2], '-'), string_to_array('a,b', ','), ARRAY(SELECT generate_series(1, 2)), 'ab' LIKE ANY (ARRAY['x%', 'a%']);
> {1,2,3}|2|{2,3}|{a,"b c",NULL}|t|NULL|t|f|0|2|{2}|1-2|{a,b}|{1,2}|t
SELECT '{"b": 1,  "a": [1, {"c": null}]}'::jsonb, '{"b": 1,  "a": 2}'::json, '{"a": {"b": "x"}}'::json -> 'a' ->> 'b', '[1, 2]'::jsonb -> -1, '{"a": [5]}'::jsonb #>> '{a,0}', '{"a": 1, "b": 2}'::jsonb @> '{"a": 1.0}', '{"a": 1}'::jsonb || '{"b": 2}', '{"a": 1, "b": 2}'::jsonb - 'a', ('{"n": 3}'::jsonb -> 'n')::int;
> {"a": [1, {"c": null}], "b": 1}|{"b": 1,  "a": 2}|x|2|5|t|{"a": 1, "b": 2}|{"b": 2}|3
SELECT jsonb_build_object('a', 1, 'b', ARRAY['x']), json_build_array(1, 'a', NULL), to_jsonb('x'::text), jsonb_set('{"a": {"b": 1}}', '{a,c}', '2'), jsonb_typeof('[]'), jsonb_array_length('[1]'), jsonb_strip_nulls('{"a": null}'), jsonb_pretty('{"a": [1]}');
> {"a": 1, "b": ["x"]}|[1, "a", null]|"x"|{"a": {"b": 1, "c": 2}}|array|1|{}|{\n    "a": [\n        1\n    ]\n}
SELECT json_agg(g), jsonb_object_agg(g, g * 2) FROM generate_series(1, 2) g;
> [1, 2]|{"1": 2, "2": 4}
SELECT * FROM jsonb_each_text('{"a": 1, "b": "x"}'), jsonb_array_elements('[true]') e;
> a|1|true
> b|x|true
SELECT '{'::json;
> ERROR 22P02
SELECT '{}'::json = '{}'::json;
> ERROR 42883
SELECT lower(1);
> ERROR 42883
SELECT no_such_function();
> ERROR 42883
SELECT 1::uuid;
> ERROR 42846
SELECT pg_typeof(1 + 1.0), pg_typeof(1::real + 1), pg_typeof(sum(1)), pg_typeof(avg(1)), pg_typeof(now() - now());
> numeric|double precision|bigint|numeric|interval
SELECT x ->> 'a', x FROM jsonb_array_elements('[{"a": 1}]') x;
> 1|{"a": 1}
SELECT array_fill(7, ARRAY[2]);
> {7,7}
SELECT 'a%true'::date;
> ERROR 22007
SELECT 'a/b'::date;
> ERROR 22007
SELECT '2020-01-01 a_b'::date;
> ERROR 22007
SELECT '2020-01-01 foo/bar'::timestamptz;
> ERROR 22023
SELECT '10:00 a/b'::time;
> ERROR 22023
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
