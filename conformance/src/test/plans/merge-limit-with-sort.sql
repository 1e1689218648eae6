\include shop;
EXPLAIN SELECT * FROM purchase ORDER BY amount LIMIT 3;
> Limit
>   ->  Top-N Sort
>         Sort Key: amount
>         ->  Seq Scan on purchase
EXPLAIN SELECT * FROM purchase ORDER BY amount FETCH FIRST 3 ROWS WITH TIES;
> Limit
>   ->  Sort
>         Sort Key: amount
>         ->  Seq Scan on purchase
-- A row that is skipped must leave room for another.
EXPLAIN SELECT * FROM purchase ORDER BY amount LIMIT 3 FOR UPDATE SKIP LOCKED;
> Limit
>   ->  LockRows
>         ->  Sort
>               Sort Key: amount
>               ->  Seq Scan on purchase
