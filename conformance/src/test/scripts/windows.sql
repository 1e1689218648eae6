\include staff;
SELECT id, row_number() OVER w, rank() OVER (ORDER BY pay), sum(pay) OVER (ORDER BY pay), lag(name, 1, '-') OVER w, ntile(2) OVER w FROM emp WINDOW w AS (ORDER BY id) ORDER BY id;
> 1|1|4|310.50|-|1
> 2|2|2|210.50|ann|1
> 3|3|2|210.50|bob|1
> 4|4|5|310.50|cy|2
> 5|5|1|50.50|di|2
SELECT id, sum(id) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING EXCLUDE CURRENT ROW), count(*) OVER (ORDER BY hired RANGE BETWEEN interval '1 year' PRECEDING AND CURRENT ROW), last_value(id) OVER (PARTITION BY dept ORDER BY id GROUPS BETWEEN CURRENT ROW AND 1 FOLLOWING) FROM emp ORDER BY id;
> 1|2|3|2
> 2|4|1|2
> 3|6|1|3
> 4|8|1|4
> 5|4|3|5
SELECT id FROM emp WHERE rank() OVER () = 1;
> ERROR 42P20
SELECT id, dense_rank() OVER w, percent_rank() OVER w, cume_dist() OVER w FROM emp WINDOW w AS (ORDER BY pay) ORDER BY id;
> 1|3|0.75|0.8
> 2|2|0.25|0.6
> 3|2|0.25|0.6
> 4|4|1|1
> 5|1|0|0.2
SELECT id, ntile(2) OVER w, lag(id, 2, 0) OVER w, lead(id) OVER w, first_value(id) OVER w, last_value(id) OVER w, nth_value(id, 2) OVER w FROM emp WINDOW w AS (ORDER BY id) ORDER BY id;
> 1|1|0|2|1|1|NULL
> 2|1|0|3|1|2|2
> 3|1|1|4|1|3|2
> 4|2|2|5|1|4|2
> 5|2|3|NULL|1|5|2
SELECT sum(id) OVER a FROM emp WINDOW a AS (ORDER BY id), b AS (), a AS ();
> ERROR 42P20
SELECT id FROM emp WINDOW a AS (), a AS ();
> ERROR 42P20
SELECT id FROM emp WINDOW a AS (b);
> ERROR 42704
SELECT id FROM emp WINDOW a AS (ORDER BY nothing);
> ERROR 42703
SELECT count(*) OVER () FROM emp WINDOW a AS (PARTITION BY nothing);
> ERROR 42703
SELECT id FROM emp WINDOW a AS (ORDER BY id), b AS (a ORDER BY pay);
> ERROR 42P20
SELECT count(*) OVER (ROWS BETWEEN 1 FOLLOWING AND CURRENT ROW) FROM emp;
> ERROR 42P20
-- A window with a frame can be used, but not copied.
SELECT sum(x) OVER w FROM generate_series(1, 3) x WINDOW w AS (ORDER BY x ROWS 1 PRECEDING);
> 1
> 3
> 5
SELECT sum(x) OVER (w) FROM generate_series(1, 3) x WINDOW w AS (ORDER BY x ROWS 1 PRECEDING);
> ERROR 42P20
SELECT sum(x) OVER v FROM generate_series(1, 3) x WINDOW w AS (ORDER BY x ROWS 1 PRECEDING), v AS (w);
> ERROR 42P20
SELECT sum(x) OVER (w) FROM generate_series(1, 3) x WINDOW w AS (ORDER BY x);
> 1
> 3
> 6
