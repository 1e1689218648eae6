\include staff;
SELECT * FROM unnest(ARRAY['a', 'b'], ARRAY[1]) WITH ORDINALITY;
> a|1|1
> b|NULL|2
SELECT g, generate_series(1, g) FROM generate_series(1, 3, 2) g;
> 1|1
> 3|1
> 3|2
> 3|3
SELECT DISTINCT ON (dept) dept, unnest(ARRAY[name, 'x']) FROM emp ORDER BY dept, id;
> 1|ann
> 1|x
> 2|cy
> 2|x
> 9|ed
> 9|x
> NULL|di
> NULL|x
SELECT DISTINCT ON (dept) dept, generate_series(1, 2) FROM emp;
> 1|1
> 2|1
> 9|1
> NULL|1
SELECT DISTINCT ON (dept) dept, generate_series(1, 2) g FROM emp ORDER BY dept, g DESC;
> 1|2
> 2|2
> 9|2
> NULL|2
SELECT DISTINCT ON (dept) dept, generate_series(2, id) FROM emp ORDER BY dept, id LIMIT 3;
> 2|2
> 2|3
> 9|2
SELECT DISTINCT ON (g) generate_series(1, 2) g, id FROM dept ORDER BY g, id DESC;
> 1|3
> 2|3
SELECT DISTINCT generate_series(1, 2) g, 1 FROM dept ORDER BY 2, 1;
> 1|1
> 2|1
SELECT id, generate_series(2, id) FROM dept ORDER BY name LIMIT 2;
> 2|2
> 3|2
SELECT dept, generate_series(1, count(*)) FROM emp GROUP BY dept ORDER BY dept DESC;
> NULL|1
> 9|1
> 2|1
> 1|1
> 1|2
SELECT id, generate_series(1, 2), rank() OVER (ORDER BY id) FROM dept ORDER BY id DESC OFFSET 3;
> 2|2|2
> 1|1|1
> 1|2|1
SELECT generate_subscripts(ARRAY['a', 'b'], 1), string_to_table('a,,c', ',', '');
> 1|a
> 2|NULL
> NULL|c
SELECT generate_series(1.5, 3), generate_series(9223372036854775806, 9223372036854775807);
> 1.5|9223372036854775806
> 2.5|9223372036854775807
SELECT generate_series(1, 2, 0);
> ERROR 22023
