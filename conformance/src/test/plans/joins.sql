\include shop;
EXPLAIN SELECT * FROM purchase p JOIN customer c ON c.id = p.customer WHERE c.region = 1;
> Nested Loop
>   ->  Index Scan using by_region on customer c
>         Index Cond: (region = 1)
>   ->  Index Scan using by_customer on purchase p
>         Index Cond: (customer = id)
EXPLAIN SELECT * FROM customer c JOIN purchase p ON c.region + 1 = p.amount;
> Hash Join
>   ->  Seq Scan on customer c
>   ->  Hash
>         Hash Cond: (amount) = ((region + 1))
>         ->  Seq Scan on purchase p
EXPLAIN SELECT * FROM customer c FULL JOIN purchase p ON c.id = p.customer;
> Hash Full Join
>   ->  Seq Scan on customer c
>   ->  Hash
>         Hash Cond: (customer) = (id)
>         ->  Seq Scan on purchase p
EXPLAIN WITH big AS (SELECT customer FROM purchase GROUP BY 1 HAVING sum(amount) > 1000) SELECT name FROM customer JOIN big ON id = customer;
> Nested Loop
>   ->  CTE Scan on big
>         ->  Filter: (sum(amount) > 1000)
>               ->  HashAggregate
>                     Group Key: customer
>                     ->  Seq Scan on purchase
>   ->  Index Scan using customer_pkey on customer
>         Index Cond: (id = customer)
EXPLAIN MERGE INTO customer c USING purchase p ON c.id = p.id WHEN MATCHED THEN DELETE;
> Merge on customer
>   ->  Nested Loop Left Join
>         ->  Seq Scan on purchase p
>         ->  Index Scan using customer_pkey on customer c
>               Index Cond: (id = id)
