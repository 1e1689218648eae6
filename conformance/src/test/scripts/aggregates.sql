CREATE TABLE n (i int, f float8, b boolean, t text);
INSERT INTO n VALUES (6, 1.5, true, 'x'), (3, 2.5, false, 'y'), (7, 4, true, 'x'), (NULL, NULL, NULL, NULL);
> COUNT 4
SELECT bit_and(i), bit_or(i), bit_xor(i), bool_or(b), every(b), bool_and(b), count(i), min(t), max(t) FROM n;
> 2|7|2|t|f|f|3|x|y
SELECT stddev_pop(i), stddev_samp(i), var_samp(i), variance(i), stddev_pop(f), var_samp(f) FROM n;
> 1.6996731711975949|2.0816659994661327|4.3333333333333333|4.3333333333333333|1.0274023338281628|1.5833333333333333
SELECT stddev_samp(i), var_pop(i), bit_or(i), every(b), sum(i), array_agg(i) FROM n WHERE false;
> NULL|NULL|NULL|NULL|NULL|NULL
SELECT percentile_disc(0.5) WITHIN GROUP (ORDER BY i), percentile_cont(0.25) WITHIN GROUP (ORDER BY f DESC), mode() WITHIN GROUP (ORDER BY t) FROM n;
> 6|3.25|x
SELECT percentile_disc(2) WITHIN GROUP (ORDER BY i) FROM n;
> ERROR 22003
SELECT string_agg(t, ',' ORDER BY i), array_agg(i ORDER BY i DESC), json_object_agg(i, t ORDER BY i) FROM n WHERE i > 0;
> y,x,x|{7,6,3}|{ "3" : "y", "6" : "x", "7" : "x" }
SELECT json_object_agg(t, i) FROM n;
> ERROR 22023
SELECT jsonb_object_agg(ARRAY[i], i) FROM n;
> ERROR 22023
SELECT variance(x) FROM (VALUES (1e308::float8), (-1e308)) v(x);
> ERROR 22003
SELECT stddev(x) FROM (VALUES ('Infinity'::float8), (1)) v(x);
> NaN
SELECT avg(x) FROM (VALUES (interval '2562047788:00:54.775807')) v(x);
> ERROR 22008
SELECT sum(x) FROM (VALUES (interval '2147483647 days'), ('1 day')) v(x);
> ERROR 22008
SELECT avg(x), sum(x) FROM (VALUES (interval '1 mon'), ('2 days')) v(x);
> 16 days|1 mon 2 days
SELECT percentile_cont(f / 10) WITHIN GROUP (ORDER BY i) FROM n;
> ERROR 42803
SELECT percentile_cont(f / 10) WITHIN GROUP (ORDER BY i) FROM n GROUP BY f ORDER BY f;
> 6
> 3
> 7
> NULL
