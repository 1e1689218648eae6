\include shop;
CREATE VIEW named AS SELECT id, lower(name) AS name FROM customer;
EXPLAIN SELECT * FROM named WHERE name LIKE 'n12%';
> Index Scan using by_name on customer
>   Index Cond: (lower(name) ~~ 'n12%')
>   Filter: (lower(name) ~~ 'n12%')
-- The expression must be null for a purchase without a customer.
EXPLAIN SELECT * FROM purchase p LEFT JOIN named n ON n.id = p.customer WHERE p.id = 1;
> Hash Left Join
>   ->  Index Scan using purchase_pkey on purchase p
>         Index Cond: (id = 1)
>   ->  Hash
>         Hash Cond: (id) = (customer)
>         ->  Seq Scan on customer
EXPLAIN SELECT * FROM (SELECT id, random() AS r FROM customer) c WHERE id = 1;
> Filter: (id = 1)
>   ->  Seq Scan on customer
EXPLAIN SELECT * FROM (SELECT id FROM customer LIMIT 5) c WHERE id = 1;
> Filter: (id = 1)
>   ->  Limit
>         ->  Seq Scan on customer
