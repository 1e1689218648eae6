SELECT to_char(timestamp '2024-05-06 17:08:09.123', 'YYYY-MM-DD"T"HH24:MI:SS.MS Dy FMMonth HH12 am FMDDth'), to_date('06/05/2024', 'DD/MM/YYYY'), to_timestamp('20240506 0708', 'YYYYMMDD HH24MI'), to_timestamp(86400.5), make_date(2024, 2, 29), make_interval(days => 2, secs => 1.5);
> 2024-05-06T17:08:09.123 Mon May 05 pm 6th|2024-05-06|2024-05-06 07:08:00+00|1970-01-02 00:00:00.5+00|2024-02-29|2 days 00:00:01.5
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
SELECT to_char(interval '-1 year -2 mon -3 days -26:05:06.7', 'YYYY MM DD DDD HH24 HH12 MI SS MS RM Q'), to_char(timestamp '0044-03-15 BC', 'YYYY BC CC J Y,YYY');
> -0001 -02 -3 -423 -26 -02 -05 -06 -700 XI   0|0044 BC -01 1705428 0,044
SELECT to_char(interval '1 day', 'Day');
> ERROR 22007
SELECT to_date('2020-W10-3', 'IYYY-"W"IW-ID'), to_date('2020 060', 'YYYY DDD'), to_date('2459000', 'J'), to_date('21 07', 'CC YY'), to_date('44 BC III', 'YYYY BC RM'), to_date('1,999 10', 'Y,YYY WW'), to_date('5', 'Y'), to_date('995', 'YYY'), to_date('2020 03 03', 'YYYY MM MM');
> 2020-03-04|2020-02-29|2020-05-30|2007-01-01|0044-03-01 BC|1999-03-05|2005-01-01|1995-01-01|2020-03-01
SELECT to_timestamp('2020 45296', 'YYYY SSSS'), to_timestamp('2020 59.96', 'YYYY SS.FF1'), to_timestamp('2020 1.5 7', 'YYYY SS.MS US'), to_timestamp('2020 -03:30', 'YYYY TZH:TZM'), to_timestamp('2020/05', 'FXYYYY MM');
> ERROR 22008
SELECT to_timestamp('2020-05-06 07:08', 'YYYY-MM-DD HH24:MM');
> ERROR 22007
SELECT to_date('2020 May 06', 'YYYY Mon MM');
> ERROR 22007
SELECT to_date('2020 10', 'IYYY MM');
> ERROR 22007
SELECT to_date('20201', 'YYYYMMDD');
> ERROR 22007
SELECT to_date('2020  05', 'FXYYYY Mon');
> ERROR 22007
SELECT to_date('2020 Sept', 'YYYY Month');
> ERROR 22007
SELECT to_date('2021 366', 'YYYY DDD');
> ERROR 22008
SELECT to_date('100', 'DDD');
> ERROR 22007
SELECT to_timestamp('2020 +16', 'YYYY TZH');
> ERROR 22009
