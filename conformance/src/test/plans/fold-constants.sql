\include shop;
CREATE VIEW v AS SELECT * FROM customer WHERE region = 2 * 3 + 1 AND name <> upper('n');
EXPLAIN TABLE v;
> Index Scan using by_region on customer
>   Index Cond: (region = 7)
>   Filter: (name <> 'N')
EXPLAIN SELECT * FROM purchase WHERE amount + NULL > 0;
> Nested Loop
>   ->  Filter: null
>         ->  Result
>   ->  Seq Scan on purchase
-- What fails is left for a row to reach.
CREATE VIEW w AS SELECT * FROM purchase WHERE id < 0 AND amount = 1 / 0;
EXPLAIN TABLE w;
> Index Scan using purchase_pkey on purchase
>   Index Cond: (id < 0)
>   Filter: (amount = (1 / 0))
TABLE w;
