SELECT to_char(timestamp '2024-05-06 17:08:09', 'TMMonth TMDay TMMon|RM rm FMRM|Y,YYY A.M. p.m. B.C. a.d.|FXYYYY fmDD Mm Dd');
> May Monday May|V    v    V|2,024 P.M. p.m. A.D. a.d.|2024 6 Mm 22
SELECT to_char(timestamp '2024-12-30 17:08:09.012', 'IYY IY I IDDD FMMS FMMI \"YYYY\" "a\"b" DDTH');
> 025 25 5 001 012 8 "2024" a"b 30TH
SELECT to_char(timestamptz '2024-05-06 17:08', 'TZ tz OF TZH:TZM'), to_char(time '13:05', 'HH12:MI AM'), to_char(interval '-1 year -2 hours', 'YYYY HH24');
> UTC utc +00 +00:00|01:05 PM|-0001 -02
SELECT to_date('1st May 2024', 'DDth Month YYYY'), to_date('01JAN24', 'DDMONYY'), to_date('  2024 - 01 - 02', 'YYYY-MM-DD'), to_date('2024-00-00', 'YYYY-MM-DD'), to_date('2024年1月2日', 'YYYY"年"MM"月"DD"日"');
> 2024-05-01|2024-01-01|2024-01-02|2024-01-01|2024-01-02
SELECT to_timestamp('2024-01-02 01:00 p.m.', 'YYYY-MM-DD HH:MI p.m.'), to_timestamp('2024-01-02 10:00 -00:30', 'YYYY-MM-DD HH24:MI TZH:TZM'), to_timestamp('2024-01-02 10:00-0530', 'YYYY-MM-DD HH24:MITZHTZM'), to_timestamp('2024-01-02T10:00:00.5Z', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"');
> 2024-01-02 13:00:00+00|2024-01-02 10:30:00+00|2024-01-02 15:30:00+00|2024-01-02 10:00:00.5+00
SELECT to_timestamp('2024-01-02 13:00', 'YYYY-MM-DD HH:MI');
> ERROR 22007
SELECT to_number('12345', '999'), to_number('12.345', '99.9'), to_number('<12>', '99PR'), to_number('12-34', '9999'), to_number('$1,234.50', 'L9,999.99'), to_number('12,454.8-', '99G999D9S'), to_number('12-', '99MI'), to_number('1', ''), to_char(5, '');
> 123|12.3|-12|123|1234.50|-12454.8|-12|NULL|
SELECT interval '1:30' minute to second, interval '1:30' hour to second, interval '1 2:03:04.56' day to second(1), time '10:30.5', extract(julian FROM timestamp '2024-01-01 12:00');
> 00:01:30|01:30:00|1 day 02:03:04.6|00:10:30.5|2460311.50000000000000000000
SELECT make_time(24, 0, 0), make_timestamp(2024, 1, 1, 23, 59, 60), make_timestamptz(2024, 1, 1, 10, 0, 0, '+02'), timestamptz '2024-01-01 10:00 UTC+3', timestamp '2024-07-01 10:00' AT TIME ZONE 'MET';
> 24:00:00|2024-01-02 00:00:00|2024-01-01 08:00:00+00|2024-01-01 13:00:00+00|2024-07-01 09:00:00+00
SELECT timestamptz '2024-01-01 10:00 GMT-0500';
> ERROR 22023
SELECT (date '2024-01-01', NULL::date) OVERLAPS (date '2023-01-03', date '2024-02-01'), (date '2025-01-01', NULL::date) OVERLAPS (date '2023-01-03', date '2024-02-01');
> t|NULL
SELECT '$' ~ '[[:punct:]]', '٣' ~ '\d', 'a b' ~ '[[:<:]]b[[:>:]]', 'A' ~ '\101', E'\n' ~ '\v', 'a_' SIMILAR TO '[[:alpha:]_]+';
> t|f|t|t|f|t
SELECT '"a"'::jsonb ->> 0, '1'::json -> 0, ('[1]'::jsonb)['0'], ('{"0": 5}'::jsonb)[0], '[]'::jsonb #- '{a}';
> a|NULL|1|5|[]
SELECT '{"0": 1}'::jsonb - 0;
> ERROR 22023
CREATE VIEW shown AS SELECT concat(timestamptz '2024-07-01 00:00+00') AS text;
SELECT * FROM shown;
> 2024-07-01 00:00:00+00
SET TIME ZONE 'CET';
SELECT * FROM shown;
> 2024-07-01 02:00:00+02
SELECT timestamp '2024-07-01' AT TIME ZONE 'CET';
> 2024-07-01 01:00:00+02
CREATE TABLE event (at timestamptz);
CREATE INDEX ON event ((at || 'x'));
> ERROR 42P17
