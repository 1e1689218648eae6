SELECT date '2024-01-31' + 30, date '2024-03-01' - date '2024-02-01', date '2024-01-31' + interval '1 month', timestamp '2024-01-01 10:00' - timestamp '2023-12-30 12:30', time '23:00' + interval '2 hours', interval '1 day 2 hours' * 1.5, interval '3' day, -interval '1 year 2 months';
> 2024-03-01|29|2024-02-29 00:00:00|1 day 21:30:00|01:00:00|1 day 15:00:00|3 days|-1 years -2 mons
SELECT extract(year FROM date '2024-05-06'), extract(dow FROM date '2024-05-06'), extract(epoch FROM timestamp '2024-01-01 00:00:01.5'), date_part('second', time '01:02:03.25'), extract(epoch FROM interval '1 day'), date_trunc('quarter', timestamp '2024-05-06 07:08'), date_trunc('week', date '2024-05-08'), age(timestamp '2024-03-01', timestamp '2023-01-31');
> 2024|1|1704067201.500000|3.25|86400.000000|2024-04-01 00:00:00|2024-05-06 00:00:00+00|1 year 1 mon 1 day
SELECT g FROM generate_series(timestamp '2024-01-01', '2024-01-02', '12 hours') g;
> 2024-01-01 00:00:00
> 2024-01-01 12:00:00
> 2024-01-02 00:00:00
SELECT make_time(24, 0, 0), make_timestamp(2024, 1, 1, 23, 59, 60), make_timestamptz(2024, 1, 1, 10, 0, 0, '+02'), timestamptz '2024-01-01 10:00 UTC+3', timestamp '2024-07-01 10:00' AT TIME ZONE 'MET';
> 24:00:00|2024-01-02 00:00:00|2024-01-01 08:00:00+00|2024-01-01 13:00:00+00|2024-07-01 09:00:00+00
SELECT (date '2024-01-01', NULL::date) OVERLAPS (date '2023-01-03', date '2024-02-01'), (date '2025-01-01', NULL::date) OVERLAPS (date '2023-01-03', date '2024-02-01');
> t|NULL
SELECT make_date(-44, 3, 15), date_part('doy', date '2020-12-31'), date_part('year', date '-infinity'), date_part('day', timestamp 'infinity'), isfinite(date 'infinity'), isfinite(interval '1 day'), isfinite(timestamp '2020-01-01');
> 0044-03-15 BC|366|-Infinity|NULL|f|t|t
SELECT date_bin('15 min', timestamp '2020-02-11 15:44:17', '2001-01-01 00:02:30'), date_bin('1 hour', timestamp '1999-12-31 23:30', '2000-01-01'), date_bin('1 hour', timestamp 'infinity', '2000-01-01');
> 2020-02-11 15:32:30|1999-12-31 23:00:00|infinity
SELECT date_bin('1 hour', timestamp '2000-01-01', 'infinity');
> ERROR 22008
SELECT "timestamp"(date '2021-05-06', time '07:08'), timestamptz(date '2021-05-06', time '24:00'), time '07:08' + date '2021-05-06';
> 2021-05-06 07:08:00|2021-05-07 00:00:00+00|2021-05-06 07:08:00
SELECT to_timestamp('-infinity'::float8), to_timestamp(1600000000.1234565), to_timestamp(-210866803200);
> -infinity|2020-09-13 12:26:40.123456+00|4714-11-24 00:00:00+00 BC
SELECT to_timestamp('NaN'::float8);
> ERROR 22008
SELECT to_timestamp(1e13);
> ERROR 22008
SELECT (date '2020-01-01', interval '10 days') OVERLAPS (date '2020-01-09', date '2020-02-01'), (time '10:00', interval '1 hour') OVERLAPS (time '11:00', interval '1 hour');
> t|f
SELECT date '4714-11-24 BC' - 1;
> ERROR 22008
SELECT make_time(2147483647, 0, 0);
> ERROR 22008
SELECT extract(hour FROM date 'infinity');
> ERROR 0A000
SELECT date_part('j', date '2020-01-01'), date_part('mm', time '01:02'), date_part('timezone_h', now());
> 2458850|2|0
