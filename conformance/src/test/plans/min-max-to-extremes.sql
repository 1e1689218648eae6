\include shop;
EXPLAIN SELECT min(id), max(customer) FROM purchase;
> Aggregate
>   ->  Append
>         ->  Limit
>               ->  Seq Scan on purchase
>                     Filter: (id IS NOT NULL)
>         ->  Limit
>               ->  Index Scan Backward using by_customer on purchase
>                     Filter: (customer IS NOT NULL)
EXPLAIN SELECT min(id), max(amount) FROM purchase;
> Aggregate
>   ->  Seq Scan on purchase
EXPLAIN SELECT min(id), count(*) FROM purchase;
> Aggregate
>   ->  Seq Scan on purchase
