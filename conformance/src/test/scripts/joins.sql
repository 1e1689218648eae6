\include staff;
SELECT d.name, e.name FROM dept d FULL JOIN emp e ON e.dept = d.id ORDER BY 1, 2;
> eng|ann
> eng|bob
> ops|cy
> void|NULL
> NULL|di
> NULL|ed
SELECT d.name, e.name FROM emp e RIGHT JOIN dept d ON e.dept = d.id AND e.pay > 90 ORDER BY 1, 2;
> eng|ann
> ops|NULL
> void|NULL
SELECT * FROM dept FULL JOIN emp USING (id) ORDER BY id;
> 1|eng|NULL|1|ann|100.00|2020-01-01
> 2|ops|1|1|bob|80.00|2021-06-30
> 3|void|2|2|cy|80.00|NULL
> 4|NULL|NULL|NULL|di|NULL|2019-03-03
> 5|NULL|NULL|9|ed|50.50|2020-01-01
SELECT count(*) FROM dept NATURAL JOIN emp;
> 0
SELECT d.id, x.one FROM dept d LEFT JOIN (SELECT 1 AS one, dept FROM emp) x ON x.dept = d.id ORDER BY 1;
> 1|1
> 1|1
> 2|1
> 3|NULL
SELECT d.name, top.name FROM dept d LEFT JOIN LATERAL (SELECT name FROM emp WHERE dept = d.id ORDER BY pay DESC LIMIT 1) top ON true ORDER BY 1;
> eng|ann
> ops|cy
> void|NULL
