-- A question to a line. The answers are the same whether the database was closed or killed.
SET TIME ZONE 'UTC'
SELECT * FROM shop.every WHERE id < 4 ORDER BY id
SELECT * FROM shop.arrays ORDER BY id
SELECT * FROM late.every ORDER BY id
SELECT id FROM shop.every WHERE d < 0
SELECT id FROM shop.every WHERE f > 0
SELECT id FROM shop.every WHERE i = '🧵'
SELECT id FROM shop.every WHERE n < '2000-01-01'
SELECT id FROM shop.every WHERE o = '362 days 03:04:05'
SELECT id FROM shop.every WHERE p = 'ffffffff-ffff-ffff-ffff-ffffffffffff'
SELECT s FROM shop.every WHERE s > 'calm' ORDER BY s
SELECT owner, balance, calls, every, code, note FROM account ORDER BY id
SELECT owner FROM account WHERE lower(owner) = 'bob' AND balance > 0
SELECT balance FROM account WHERE calls = 2
SELECT * FROM "Entry ""line""" WHERE "Number" <= 30 ORDER BY 1, 2
SELECT length(body), md5(body) FROM unkeyed ORDER BY ticket
SELECT count(*), sum(id), md5(string_agg(label, ',' ORDER BY id)) FROM many
SELECT id FROM many WHERE label = 'row 599'
SELECT (SELECT count(*) FROM emptied), (SELECT min(n) FROM lax)
SELECT * FROM total, shop.report, late.sizes
SELECT * FROM accounts WHERE id = 1
SELECT enum_range(NULL::shop.mood), enum_range(NULL::late.size)
CALL late.twice(21, NULL)
SELECT table_schema, table_name, table_type FROM information_schema.tables WHERE table_schema IN ('public', 'shop', 'late') ORDER BY 1, 2
SELECT string_agg(concat_ws(' ', column_name, udt_name, character_maximum_length, numeric_scale, is_nullable, identity_generation), ', ' ORDER BY ordinal_position) FROM information_schema.columns WHERE table_name IN ('account', 'every', 'arrays') GROUP BY table_schema, table_name ORDER BY table_schema, table_name
SELECT string_agg(indexname, ', ' ORDER BY indexname) FROM pg_indexes WHERE schemaname IN ('public', 'shop', 'late')
SELECT constraint_name, update_rule, delete_rule FROM information_schema.referential_constraints ORDER BY 1
SELECT sequencename, data_type, start_value, min_value, max_value, increment_by, cycle FROM pg_sequences ORDER BY 1
SELECT obj_description('account'::regclass), col_description('account'::regclass, 2), obj_description('total'::regclass)
