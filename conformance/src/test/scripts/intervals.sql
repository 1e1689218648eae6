SELECT interval '1:30' minute to second, interval '1:30' hour to second, interval '1 2:03:04.56' day to second(1), time '10:30.5', extract(julian FROM timestamp '2024-01-01 12:00');
> 00:01:30|01:30:00|1 day 02:03:04.6|00:10:30.5|2460311.50000000000000000000
SELECT interval 'P0001-02-03T04:05:06.5', interval 'P00010203T040506', interval 'P1-2', interval 'PT4:05', interval 'P1.5Y2W', interval 'PT-1.5H', interval 'P1DT';
> 1 year 2 mons 3 days 04:05:06.5|1 year 2 mons 3 days 04:05:06|1 year 2 mons|04:05:00|1 year 6 mons 14 days|-01:30:00|1 day
SELECT interval '1-2 3 4:05:06', interval '-1-2 +3 -4:05', interval '1 2' day to hour, interval '@ 1.5 weeks 2 hrs ago', interval '1day2h', interval '1.5 mon', interval '.5 century', interval '-2147483648 days';
> ERROR 22007
SELECT interval '1 2';
> ERROR 22007
SELECT interval '1 day 2 days';
> ERROR 22007
SELECT interval '1 hour 2:03';
> ERROR 22007
SELECT interval '1.5 s 2 ms';
> ERROR 22007
SELECT interval 'p1d';
> ERROR 22007
SELECT interval 'P1H';
> ERROR 22007
SELECT interval 'P';
> ERROR 22007
SELECT interval '1-12';
> ERROR 22015
SELECT interval '2147483648 days';
> ERROR 22015
SELECT interval '178956971 years';
> ERROR 22008
SELECT justify_days(interval '65 days'), justify_hours(interval '1 day -50 hours'), justify_interval(interval '1 mon -1 hour'), make_interval(weeks => 1, secs => 1.5);
> 2 mons 5 days|-1 days -02:00:00|29 days 23:00:00|7 days 00:00:01.5
SELECT justify_interval(interval '-2147483648 mon -30 days');
> ERROR 22008
SELECT justify_days(interval '2147483647 mon 30 days');
> ERROR 22008
SELECT justify_hours(interval '2147483647 days 24 hours');
> ERROR 22008
SELECT interval '-1 day' - interval '-2147483648 days', interval '-2147483648 mon' * 1, interval '1 mon' / 7;
> 2147483647 days|-178956970 years -8 mons|4 days 06:51:25.6896
SELECT -interval '-2147483648 days';
> ERROR 22008
SELECT interval '2147483647 days' * 2;
> ERROR 22008
SELECT interval '2562047788 hours' * 1.1;
> ERROR 22008
SELECT make_interval(days => 1, days => 2);
> ERROR 42601
