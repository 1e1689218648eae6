\include shop;
EXPLAIN SELECT * FROM purchase WHERE amount = ANY (ARRAY[1, 2]);
> Seq Scan on purchase
>   Filter: (amount IN (1, 2))
EXPLAIN SELECT * FROM purchase WHERE amount <> ALL (ARRAY[1, 2]);
> Seq Scan on purchase
>   Filter: NOT((amount IN (1, 2)))
CREATE INDEX few ON purchase (amount) WHERE amount = ANY (ARRAY[1, 2]);
EXPLAIN SELECT * FROM purchase WHERE amount IN (1, 2);
> Index Scan using few on purchase
>   Index Cond: (amount IN (1, 2))
