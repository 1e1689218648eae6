SELECT 'abc' LIKE 'a_c', 'ABC' ILIKE '%b%', 'a%' LIKE 'a!%' ESCAPE '!', 'abc' SIMILAR TO '(a|b)%', 'a1' ~ '^[[:alpha:]]\d$', 'A' !~* 'a', regexp_replace('a1b22', '(\d+)', '<\1>', 'g'), regexp_match('k=v', '(.)=(.)'), substring('ab12' FROM '\d+'), regexp_split_to_array('a b  c', '\s+');
> t|t|t|t|t|f|a<1>b<22>|{k,v}|12|{a,b,c}
SELECT 'a%' LIKE 'a😀%' ESCAPE '😀', '😀' LIKE '_', 'a\' LIKE 'a\' ESCAPE '', 'É' ILIKE 'é';
> t|t|t|t
SELECT 'a' LIKE 'a' ESCAPE 'xy';
> ERROR 22025
SELECT repeat('a', 3000) LIKE repeat('%a', 50) || '%b', repeat('a', 3000) LIKE repeat('%a', 50), repeat('ab', 2000) LIKE 'a%' || repeat('ba', 100) || '%b', repeat('a', 300) LIKE repeat('a', 200) || '%' || repeat('a', 200);
> f|t|t|f
