CREATE VIEW shown AS SELECT concat(timestamptz '2024-07-01 00:00+00') AS text;
SELECT * FROM shown;
> 2024-07-01 00:00:00+00
SET TIME ZONE 'CET';
SELECT * FROM shown;
> 2024-07-01 02:00:00+02
SELECT timestamp '2024-07-01' AT TIME ZONE 'CET';
> 2024-07-01 01:00:00+02
SET TIME ZONE 'Europe/Berlin';
SELECT timestamptz '2024-03-30 12:00+00' + interval '1 day', timestamptz '2024-07-01 12:00' AT TIME ZONE 'UTC', timestamp '2024-07-01 12:00' AT TIME ZONE 'Asia/Tokyo', timestamptz '2024-07-01 23:30+00'::date;
> 2024-03-31 13:00:00+02|2024-07-01 10:00:00|2024-07-01 05:00:00+02|2024-07-02
SET TIME ZONE 'UTC';
SELECT z, ('2013-07-01 12:00 ' || z)::timestamptz, ('2005-07-01 12:00 ' || z)::timestamptz, timestamptz '1975-01-01 00:00Z' AT TIME ZONE z FROM unnest('{MSK,MSD,SGT,NPT,ACST,NDT,VET,YEKT,WAT,IST,japan,UTC+3}'::text[]) z;
> MSK|2013-07-01 08:00:00+00|2005-07-01 09:00:00+00|1975-01-01 03:00:00
> MSD|2013-07-01 08:00:00+00|2005-07-01 08:00:00+00|1975-01-01 04:00:00
> SGT|2013-07-01 04:00:00+00|2005-07-01 04:00:00+00|1975-01-01 07:30:00
> NPT|2013-07-01 06:15:00+00|2005-07-01 06:15:00+00|1975-01-01 05:45:00
> ACST|2013-07-01 02:30:00+00|2005-07-01 02:30:00+00|1975-01-01 09:30:00
> NDT|2013-07-01 14:30:00+00|2005-07-01 14:30:00+00|1974-12-31 21:30:00
> VET|2013-07-01 16:30:00+00|2005-07-01 16:00:00+00|1974-12-31 20:00:00
> YEKT|2013-07-01 06:00:00+00|2005-07-01 06:00:00+00|1975-01-01 05:00:00
> WAT|2013-07-01 11:00:00+00|2005-07-01 11:00:00+00|1975-01-01 01:00:00
> IST|2013-07-01 10:00:00+00|2005-07-01 10:00:00+00|1975-01-01 02:00:00
> japan|2013-07-01 03:00:00+00|2005-07-01 03:00:00+00|1975-01-01 09:00:00
> UTC+3|2013-07-01 15:00:00+00|2005-07-01 15:00:00+00|1974-12-31 21:00:00
SELECT timestamptz '2020-01-01 12:00 CET DST', timestamp '2020-01-01' AT TIME ZONE interval '5:30', timestamp '2020-01-01' AT TIME ZONE '+5:30', make_timestamptz(2012, 1, 1, 0, 0, 0, 'MSK'), make_timestamptz(2020, 1, 1, 0, 0, 0, '+0530'), date_trunc('day', timestamptz '2012-06-01 20:30Z', 'MSK');
> 2020-01-01 10:00:00+00|2019-12-31 18:30:00+00|2020-01-01 05:30:00+00|2011-12-31 20:00:00+00|2019-12-31 18:30:00+00|2012-06-01 20:00:00+00
SELECT now() AT TIME ZONE 'Nowhere';
> ERROR 22023
SELECT now() AT TIME ZONE interval '1 day';
> ERROR 22023
SET TIME ZONE -3.5;
SELECT current_setting('timezone'), timestamptz '2020-01-01 00:00Z', to_char(timestamptz '2020-01-01', 'TZ OF');
> <-03:30>+03:30|2019-12-31 20:30:00-03:30|-03:30 -03:30
SET TIME ZONE INTERVAL '+05:45' HOUR TO MINUTE;
SHOW timezone;
> <+05:45>-05:45
SET TIME ZONE 'europe/istanbul';
SELECT current_setting('timezone'), to_char(timestamptz '2015-07-01', 'TZ'), to_char(timestamptz '2020-07-01', 'TZ');
> Europe/Istanbul|EEST|+03
SET TIME ZONE 'America/Sao_Paulo';
SELECT to_char(timestamptz '2020-07-01', 'TZ'), to_char(timestamptz '1900-07-01', 'tz OF');
> -03|lmt -03:06
SET TIME ZONE 'Asia/Kathmandu';
SELECT to_char(timestamptz '2020-07-01', 'TZ');
> +0545
SET TIME ZONE 'Europe/Dublin';
SELECT to_char(timestamptz '2020-07-01', 'TZ'), to_char(timestamptz '2020-01-01', 'TZ');
> IST|GMT
SET TIME ZONE 'abc-2';
SELECT to_char(timestamptz '2020-07-01', 'TZ OF');
> ABC +02
SET TIME ZONE 'PDT';
> ERROR 22023
SET TIME ZONE 200;
> ERROR 22023
-- Before it has a standard time, a region has its local mean time.
SET TIME ZONE 'America/New_York';
SELECT to_char(timestamptz '1880-01-01', 'TZ tz OF'), to_char(timestamptz '1884-01-01', 'TZ');
> LMT lmt -04:56|EST
SET TIME ZONE 'Asia/Dubai';
SELECT to_char(timestamptz '1900-01-01', 'TZ'), to_char(timestamptz '1930-01-01', 'TZ');
> LMT|+04
SET TIME ZONE 'Etc/GMT-3';
SELECT to_char(timestamptz '1800-01-01', 'TZ');
> +03
