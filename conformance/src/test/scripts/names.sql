\include staff;
SELECT name FROM emp, dept;
> ERROR 42702
SELECT nam FROM emp;
> ERROR 42703
SELECT x.id FROM emp;
> ERROR 42P01
SELECT * FROM emp, emp;
> ERROR 42712
SELECT * FROM emps;
> ERROR 42P01
SELECT id FROM emp WHERE name = 1;
> ERROR 42883
SELECT id FROM emp WHERE id = 'one';
> ERROR 22P02
SELECT id FROM emp WHERE id;
> ERROR 42804
SELECT "user", "end", "desc" FROM (SELECT 1 user, CASE WHEN true THEN 2 END end, 3 desc) t;
> 1|2|3
SELECT 1 grant;
> ERROR 42601
SELECT lower(1);
> ERROR 42883
SELECT no_such_function();
> ERROR 42883
SELECT 1::uuid;
> ERROR 42846
SELECT pg_typeof(1 + 1.0), pg_typeof(1::real + 1), pg_typeof(sum(1)), pg_typeof(avg(1)), pg_typeof(now() - now());
> numeric|double precision|bigint|numeric|interval
SELECT substr('abc', 'b'::text);
> ERROR 42883
SELECT json_no_such_function(1);
> ERROR 42883
SELECT pg_no_such_function();
> ERROR 42883
