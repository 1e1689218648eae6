\include shop;
EXPLAIN SELECT * FROM purchase p LEFT JOIN customer c ON c.id = p.customer WHERE c.region = 1;
> Nested Loop
>   ->  Index Scan using by_region on customer c
>         Index Cond: (region = 1)
>   ->  Index Scan using by_customer on purchase p
>         Index Cond: (customer = id)
EXPLAIN SELECT * FROM purchase p LEFT JOIN customer c ON c.id = p.customer WHERE c.region IS NULL;
> Filter: (region IS NULL)
>   ->  Nested Loop Left Join
>         ->  Seq Scan on purchase p
>         ->  Index Scan using customer_pkey on customer c
>               Index Cond: (id = customer)
-- The second join, once it is inner, makes the first so.
EXPLAIN SELECT * FROM purchase p LEFT JOIN customer c ON c.id = p.customer LEFT JOIN purchase q ON q.id = c.region WHERE q.id = 7;
> Nested Loop
>   ->  Nested Loop
>         ->  Index Scan using purchase_pkey on purchase q
>               Index Cond: (id = 7)
>         ->  Index Scan using by_region on customer c
>               Index Cond: (region = id)
>   ->  Index Scan using by_customer on purchase p
>         Index Cond: (customer = id)
