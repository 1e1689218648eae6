\include shop;
EXPLAIN UPDATE customer SET spent = spent + 5, state = 'new' WHERE id = 1;
> Update on customer
>   Added at Commit: spent
>   ->  Index Scan using customer_pkey on customer
>         Index Cond: (id = 1)
EXPLAIN UPDATE customer SET spent = spent + 5 WHERE id = 1 RETURNING spent;
> Update on customer
>   ->  Index Scan using customer_pkey on customer
>         Index Cond: (id = 1)
EXPLAIN UPDATE customer SET region = region + 1 WHERE id = 1;
> Update on customer
>   ->  Index Scan using customer_pkey on customer
>         Index Cond: (id = 1)
