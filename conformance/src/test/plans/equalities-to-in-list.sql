\include shop;
EXPLAIN SELECT * FROM customer WHERE id = 1 OR id = 2;
> Index Scan using customer_pkey on customer
>   Index Cond: (id IN (1, 2))
EXPLAIN SELECT * FROM customer WHERE id = 1 OR region = 2;
> Seq Scan on customer
>   Filter: ((id = 1) OR (region = 2))
