\include shop;
EXPLAIN SELECT * FROM customer WHERE id IN (1, 2);
> Index Scan using customer_pkey on customer
>   Index Cond: (id IN (1, 2))
EXPLAIN SELECT * FROM customer WHERE region = 3 AND name > 'N1';
> Index Scan using by_region on customer
>   Index Cond: (region = 3) AND (name > 'N1')
EXPLAIN SELECT * FROM customer WHERE name = 'N1' AND state = 'new';
> Index Scan using fresh on customer
>   Index Cond: (name = 'N1')
>   Filter: (state = 'new')
EXPLAIN DELETE FROM customer WHERE id IN (SELECT customer FROM purchase WHERE id = 3);
> Delete on customer
>   ->  Index Scan using customer_pkey on customer
>         Index Cond: (id = ANY SubPlan())
>         ->  SubPlan
>               ->  Index Scan using purchase_pkey on purchase
>                     Index Cond: (id = 3)
EXPLAIN SELECT * FROM customer WHERE region = 3 ORDER BY name LIMIT 1;
> Limit
>   ->  Index Scan Backward using by_region on customer
>         Index Cond: (region = 3)
EXPLAIN SELECT * FROM purchase ORDER BY customer, id LIMIT 1;
> Limit
>   ->  Index Scan using by_customer on purchase
