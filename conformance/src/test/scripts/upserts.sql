CREATE TABLE stock (id int PRIMARY KEY, note text, CONSTRAINT short CHECK (length(note) < 20));
CREATE UNIQUE INDEX ON stock (lower(note)) WHERE id > 10;
INSERT INTO stock VALUES (1, 'a'), (2, 'b'), (11, 'c');
> COUNT 3
INSERT INTO stock AS s VALUES (12, 'C') ON CONFLICT (lower(s.note)) WHERE s.id > 10 DO UPDATE SET note = s.note || '!' RETURNING *;
> 11|c!
INSERT INTO stock AS s VALUES (12, 'C') ON CONFLICT (lower(note)) WHERE stock.id > 10 DO NOTHING;
> ERROR 42P01
INSERT INTO stock VALUES (1, 'x') ON CONFLICT ON CONSTRAINT short DO NOTHING;
> ERROR 42809
-- Two parts of one statement meet at one row.
WITH w AS (UPDATE stock SET note = 'with' WHERE id = 1 RETURNING note) INSERT INTO stock VALUES (1, 'x') ON CONFLICT (id) DO UPDATE SET note = (SELECT note || '2' FROM w) RETURNING *;
WITH w AS (UPDATE stock SET note = 'source' WHERE id = 1 RETURNING id) INSERT INTO stock SELECT id, 'x' FROM w ON CONFLICT (id) DO UPDATE SET note = 'main';
> ERROR 21000
WITH w AS (INSERT INTO stock VALUES (2, 'x') ON CONFLICT (id) DO UPDATE SET note = 'with') INSERT INTO stock VALUES (2, 'x') ON CONFLICT (id) DO UPDATE SET note = 'main';
> ERROR 21000
WITH w AS (INSERT INTO stock VALUES (3, 'with') RETURNING id) INSERT INTO stock SELECT id, 'x' FROM w ON CONFLICT (id) DO UPDATE SET note = 'main';
> ERROR 21000
WITH w AS (INSERT INTO stock VALUES (3, 'with') RETURNING id) INSERT INTO stock SELECT id, 'main' FROM w ON CONFLICT DO NOTHING;
WITH w AS (INSERT INTO stock VALUES (4, 'with') ON CONFLICT DO NOTHING) INSERT INTO stock VALUES (4, 'main') ON CONFLICT DO NOTHING;
> COUNT 1
WITH w AS (DELETE FROM stock WHERE id = 2) INSERT INTO stock VALUES (2, 'x') ON CONFLICT (id) DO UPDATE SET note = 'kept' RETURNING *;
> 2|kept
SELECT * FROM stock ORDER BY id;
> 1|with
> 2|kept
> 3|with
> 4|main
> 11|c!
WITH w AS (UPDATE stock SET note = 'with' WHERE id < 3) UPDATE stock SET note = 'main' WHERE id = 1 RETURNING *;
> 1|main
WITH w AS (UPDATE stock SET note = 'first' WHERE id = 3 RETURNING id) UPDATE stock SET note = 'second' WHERE id IN (SELECT id FROM w) RETURNING *;
WITH w AS (UPDATE stock SET note = 'lives' WHERE id = 4 RETURNING id) DELETE FROM stock WHERE id IN (SELECT id FROM w);
WITH a AS (UPDATE stock SET note = 'a' WHERE id = 11), b AS (UPDATE stock SET note = 'b' WHERE id = 11) SELECT 1;
> 1
WITH a AS (INSERT INTO stock VALUES (5, 'a') ON CONFLICT DO NOTHING RETURNING 1), b AS (INSERT INTO stock VALUES (5, 'b') ON CONFLICT DO NOTHING RETURNING 2) SELECT * FROM a UNION ALL SELECT * FROM b;
> 1
SELECT * FROM stock ORDER BY id;
> 1|main
> 2|with
> 3|first
> 4|lives
> 5|a
> 11|b
