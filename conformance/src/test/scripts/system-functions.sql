SELECT now() = current_timestamp, current_date = now()::date, clock_timestamp() >= now();
> t|t|t
SELECT 'A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11'::uuid, gen_random_uuid() = gen_random_uuid();
> a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11|f
CREATE TABLE noted (a int, b text UNIQUE NULLS NOT DISTINCT);
COMMENT ON COLUMN noted.b IS 'second';
CREATE SEQUENCE counted;
COMMENT ON SEQUENCE counted IS 'counts';
SELECT col_description('noted'::regclass, 2), col_description('noted'::regclass, 1), obj_description('counted'::regclass, 'pg_class'), to_regclass('noted'), to_regclass('nothing');
> second|NULL|counts|noted|NULL
SELECT current_schemas(false), current_schemas(true), current_database() = current_catalog, version() LIKE 'PostgreSQL 15.%';
> {public}|{pg_catalog,public}|t|t
SELECT current_user = session_user, current_role = user;
> t|t
SELECT transaction_timestamp() = now(), statement_timestamp() >= now(), localtimestamp = now()::timestamp, localtime = now()::time, current_time::time = localtime, extract(microseconds FROM localtime(0))::int % 1000000;
> t|t|t|t|t|0
SELECT num_nulls(1, NULL, 'a'), num_nonnulls(1, NULL, 'a'), pg_sleep(0), substr(uuid_generate_v4()::text, 15, 1);
> 1|2||4
SELECT table_schema, table_name, column_name, interval_type, collation_name, domain_schema, udt_name, maximum_cardinality, dtd_identifier, is_self_referencing, identity_cycle, is_updatable FROM information_schema.columns WHERE table_name = 'noted' ORDER BY ordinal_position;
> public|noted|a|NULL|NULL|NULL|int4|NULL|1|NO|NO|YES
> public|noted|b|NULL|NULL|NULL|text|NULL|2|NO|NO|YES
SELECT table_type, reference_generation, user_defined_type_name, is_insertable_into, is_typed FROM information_schema.tables WHERE table_name = 'noted';
> BASE TABLE|NULL|NULL|YES|NO
SELECT constraint_type, nulls_distinct FROM information_schema.table_constraints WHERE table_name = 'noted';
> UNIQUE|NO
SELECT hasindexes, hasrules, hastriggers, rowsecurity FROM pg_tables WHERE tablename = 'noted';
> t|f|f|f
SELECT sql_path FROM information_schema.schemata WHERE schema_name = 'public';
> NULL
SELECT nothing FROM information_schema.routines;
> ERROR 42703
