\include shop;
EXPLAIN SELECT id FROM customer WHERE (region, name) IN ((1, 'N1'), (2, 'N2'));
> Index Scan using by_region on customer
>   Index Cond: (region IN (1, 2))
>   Filter: (ROW(region, name) IN (ROW(1, 'N1'), ROW(2, 'N2')))
