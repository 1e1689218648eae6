\include shop;
EXPLAIN SELECT id FROM customer WHERE (region, name) > (48, 'N2');
> Index Scan using by_region on customer
>   Index Cond: (region >= 48)
>   Filter: ((region > 48) OR ((region = 48) AND (name > 'N2')))
EXPLAIN SELECT id FROM customer WHERE (region, name) <= (0, 'N2');
> Index Scan using by_region on customer
>   Index Cond: (region <= 0)
>   Filter: ((region < 0) OR ((region = 0) AND (name <= 'N2')))
EXPLAIN SELECT id FROM customer WHERE region > 48 OR (id = 48 AND name > 'N2');
> Seq Scan on customer
>   Filter: ((region > 48) OR ((id = 48) AND (name > 'N2')))
