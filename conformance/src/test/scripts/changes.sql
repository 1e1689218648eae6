CREATE TABLE item (id serial PRIMARY KEY, code text UNIQUE, qty int NOT NULL DEFAULT 0 CHECK (qty >= 0), seen smallint DEFAULT 0, twice int GENERATED ALWAYS AS (qty * 2) STORED);
INSERT INTO item (code, qty) VALUES ('a', 1), ('b', DEFAULT), (NULL, 3) RETURNING *;
> 1|a|1|0|2
> 2|b|0|0|0
> 3|NULL|3|0|6
INSERT INTO item DEFAULT VALUES RETURNING id, code;
> 4|NULL
INSERT INTO item (id, code) VALUES (10, 'c'), (11, 'a');
> ERROR 23505
INSERT INTO item (id, qty) VALUES (10, NULL);
> ERROR 23502
INSERT INTO item (id, qty) VALUES (10, -1);
> ERROR 23514
INSERT INTO item (id, twice) VALUES (10, 1);
> ERROR 428C9
INSERT INTO item (id, qty) VALUES (10, 'x'::text);
> ERROR 42804
INSERT INTO item (id, code, qty) VALUES (20, 'a', 5), (21, 'z', 5) ON CONFLICT (code) DO UPDATE SET qty = item.qty + excluded.qty RETURNING id, qty, twice;
> 1|6|12
> 21|5|10
INSERT INTO item (id, code) VALUES (22, 'a'), (23, 'a') ON CONFLICT (code) DO UPDATE SET qty = 0;
> ERROR 21000
INSERT INTO item (id, code) VALUES (24, 'y'), (25, 'y'), (1, 'q') ON CONFLICT DO NOTHING;
> COUNT 1
INSERT INTO item (id) VALUES (1) ON CONFLICT ON CONSTRAINT item_pkey DO UPDATE SET qty = 0 WHERE item.qty > 100;
INSERT INTO item (id) VALUES (1) ON CONFLICT (qty) DO NOTHING;
> ERROR 42P10
INSERT INTO item (id, qty) SELECT id + 100, qty FROM item;
> COUNT 6
UPDATE item SET seen = seen + 1, qty = qty + seen WHERE id < 3 RETURNING id, seen, qty, twice;
> 1|1|6|12
> 2|1|0|0
UPDATE item SET seen = seen + 40000 WHERE id = 1;
> ERROR 22003
UPDATE item SET seen = seen - NULL WHERE id = 2;
> COUNT 1
UPDATE item SET id = id + 1000 WHERE id > 100;
> COUNT 6
UPDATE item i SET qty = v.q FROM (VALUES (3, 30), (4, 40)) v(id, q) WHERE v.id = i.id;
> COUNT 2
UPDATE item SET (qty, seen) = (SELECT max(qty), count(*) FROM item) WHERE id = 21;
> COUNT 1
DELETE FROM item i USING item j WHERE i.id = j.id + 1100;
> COUNT 6
SELECT * FROM item ORDER BY id;
> 1|a|6|1|12
> 2|b|0|NULL|0
> 3|NULL|30|0|60
> 4|NULL|40|0|80
> 21|z|40|12|80
> 24|y|0|0|0
WITH gone AS (DELETE FROM item WHERE id > 20 RETURNING id) SELECT (SELECT count(*) FROM gone), count(*) FROM item;
> 2|6
WITH gone AS (DELETE FROM item WHERE id = 1 RETURNING *) INSERT INTO item (id, code) SELECT id, 'again' FROM gone;
> COUNT 1
WITH made AS (INSERT INTO item (id) VALUES (1), (7) ON CONFLICT DO NOTHING RETURNING id) SELECT id FROM made UNION ALL SELECT id FROM item WHERE id IN (1, 7) ORDER BY 1;
> 1
> 7
MERGE INTO item t USING (VALUES (1, 9), (2, 0), (8, 8)) s(id, q) ON t.id = s.id WHEN MATCHED AND s.q = 0 THEN DELETE WHEN MATCHED THEN UPDATE SET qty = s.q WHEN NOT MATCHED THEN INSERT (id, qty) VALUES (s.id, s.q);
> COUNT 3
MERGE INTO item t USING (VALUES (1), (1)) s(id) ON t.id = s.id WHEN MATCHED THEN UPDATE SET qty = 1;
> ERROR 21000
BEGIN;
DELETE FROM item WHERE id = 1;
> COUNT 1
INSERT INTO item (id, code) VALUES (1, 'again');
> COUNT 1
UPDATE item SET id = 50, code = 'moved' WHERE id = 1;
> COUNT 1
INSERT INTO item (id, code) VALUES (1, 'again');
> COUNT 1
SAVEPOINT s;
TRUNCATE item;
ROLLBACK TO s;
COMMIT;
SELECT id, code, qty FROM item ORDER BY id;
> 1|again|0
> 3|NULL|30
> 4|NULL|40
> 7|NULL|0
> 8|NULL|8
> 50|moved|0
ALTER TABLE item ALTER twice TYPE bigint USING qty + 1;
> ERROR 42611
ALTER TABLE item ADD FOREIGN KEY (twice) REFERENCES item ON DELETE SET NULL;
> ERROR 42601
ALTER TABLE item ADD FOREIGN KEY (twice) REFERENCES item ON UPDATE CASCADE;
> ERROR 42601
