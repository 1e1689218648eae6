\include staff;
SELECT name FROM emp e WHERE pay > ALL (SELECT pay FROM emp WHERE dept = e.dept AND id <> e.id) ORDER BY 1;
> ann
> cy
> di
> ed
SELECT id FROM dept WHERE id NOT IN (SELECT dept FROM emp);
SELECT id, (dept, pay) IN (SELECT id, 80 FROM dept), (dept, pay) IN ((1, 100), (2, NULL)) FROM emp ORDER BY 1;
> 1|f|t
> 2|t|f
> 3|t|NULL
> 4|NULL|NULL
> 5|f|f
SELECT id FROM emp WHERE (dept, id) > (1, 1) ORDER BY dept, id;
> 2
> 3
> 5
SELECT (SELECT id FROM emp);
> ERROR 21000
SELECT dept, (SELECT max(e.pay) + d.id FROM dept d WHERE d.id = 1) FROM emp e GROUP BY dept ORDER BY 1;
> 1|101.00
> 2|81.00
> 9|51.50
> NULL|NULL
