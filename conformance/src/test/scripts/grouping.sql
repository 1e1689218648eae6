\include staff;
SELECT dept, count(*), count(pay) FILTER (WHERE pay < 90), sum(pay), avg(id), string_agg(name, ',' ORDER BY name DESC), array_agg(DISTINCT pay) FROM emp GROUP BY 1 HAVING count(*) > 0 ORDER BY 1 NULLS FIRST;
> NULL|1|0|NULL|4.0000000000000000|di|{NULL}
> 1|2|1|180.00|1.5000000000000000|bob,ann|{80.00,100.00}
> 2|1|1|80.00|3.0000000000000000|cy|{80.00}
> 9|1|1|50.50|5.0000000000000000|ed|{50.50}
SELECT d.id, d.name, count(e.id) FROM dept d LEFT JOIN emp e ON e.dept = d.id GROUP BY d.id ORDER BY 1;
> 1|eng|2
> 2|ops|1
> 3|void|0
SELECT name, count(*) FROM emp GROUP BY dept;
> ERROR 42803
SELECT min(id), max(id) FROM emp WHERE id > 100;
> NULL|NULL
SELECT min(pay), max(pay) FROM emp WHERE dept = 1;
> 80.00|100.00
SELECT stddev(pay), var_pop(id), bool_and(pay > 60), percentile_cont(0.5) WITHIN GROUP (ORDER BY pay), mode() WITHIN GROUP (ORDER BY pay) FROM emp;
> 20.3935242989860223|2.0000000000000000|f|80|80.00
SELECT dept, sum(sum(pay)) OVER (ORDER BY dept) FROM emp GROUP BY dept ORDER BY 1;
> 1|180.00
> 2|260.00
> 9|310.50
> NULL|310.50
SELECT unnest(ARRAY[1, 1, 2]) AS v, count(*) FROM dept GROUP BY 1 ORDER BY 1;
> 1|6
> 2|3
SELECT sum(n) FROM (SELECT floor(random() * 3) AS k, count(*) AS n FROM generate_series(1, 50) GROUP BY 1) s;
> 50
SELECT unnest(ARRAY[rank() OVER ()]), count(*) FROM dept GROUP BY 1;
> ERROR 42P20
SELECT (SELECT sum(count(pay)) FROM dept) FROM emp;
> ERROR 42803
SELECT (SELECT max(pay) FILTER (WHERE count(pay) > 0) FROM dept) FROM emp;
> ERROR 42803
SELECT (SELECT array_agg(pay ORDER BY count(pay)) FROM dept) FROM emp;
> ERROR 42803
SELECT (SELECT max((SELECT min(pay))) FROM dept) FROM emp;
> ERROR 42803
SELECT (SELECT (SELECT avg(sum(e.pay)))) FROM emp e;
> ERROR 42803
SELECT sum((SELECT count(e.pay))) FROM emp e;
> ERROR 42803
SELECT (SELECT sum(count(pay) + boss) FROM dept) FROM emp;
> 11
SELECT (SELECT sum(count(pay)) OVER () FROM dept LIMIT 1) FROM emp;
> 12
SELECT id FROM emp WHERE (SELECT max(pay)) > 1;
> ERROR 42803
SELECT count(*) FROM emp e HAVING (SELECT max(min(e.pay)) FROM dept) > 0;
> ERROR 42803
SELECT (SELECT max(e.pay) FROM dept WHERE count(e.id) > 1 LIMIT 1) FROM emp e;
> 100.00
SELECT 1 FROM emp e, LATERAL (SELECT max(e.pay)) x;
> ERROR 42803
UPDATE emp SET pay = (SELECT max(emp.pay));
> ERROR 42803
