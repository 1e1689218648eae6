CREATE TABLE dept (id int PRIMARY KEY, name text NOT NULL, boss int);
CREATE TABLE emp (id int PRIMARY KEY, dept int, name varchar(10), pay numeric(8,2), hired date);
CREATE INDEX ON emp (dept, pay DESC);
INSERT INTO dept VALUES (1, 'eng', NULL), (2, 'ops', 1), (3, 'void', 2);
> COUNT 3
INSERT INTO emp VALUES (1, 1, 'ann', 100, '2020-01-01'), (2, 1, 'bob', 80, '2021-06-30'), (3, 2, 'cy', 80, NULL), (4, NULL, 'di', NULL, '2019-03-03'), (5, 9, 'ed', 50.5, '2020-01-01');
> COUNT 5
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
