SET app.user_id = '1';
BEGIN;
SET app.user_id = '2';
SAVEPOINT a;
SET LOCAL app.user_id = '3';
SET app.fresh = 'x';
SET search_path = nowhere;
SET TIME ZONE 'Asia/Tokyo';
SAVEPOINT b;
RESET app.user_id;
ROLLBACK TO b;
SHOW app.user_id;
> 3
ROLLBACK TO a;
SELECT current_setting('app.user_id'), current_setting('app.fresh'), current_schema(), timestamptz '2020-01-01 00:00Z';
> 2||public|2020-01-01 00:00:00+00
SELECT set_config('app.user_id', '4', true);
> 4
RELEASE a;
SHOW app.user_id;
> 4
SELECT set_config('app.user_id', '5', false), 1 / (g - 1) FROM generate_series(1, 1) g;
> ERROR 22012
SHOW app.user_id;
> 4
COMMIT;
SHOW app.user_id;
> 2
DO $$ BEGIN BEGIN PERFORM set_config('app.user_id', '6', false); RAISE EXCEPTION 'undo'; EXCEPTION WHEN OTHERS THEN NULL; END; END $$;
SHOW app.user_id;
> 2
SELECT set_config('app.user_id', NULL, false), current_setting('app.none', true);
> |NULL
SELECT set_config(NULL, 'x', false);
> ERROR 22004
SHOW app.none;
> ERROR 42704
SET no_such_setting = 1;
> ERROR 42704
SET statement_timeout = '1.5min';
SHOW statement_timeout;
> 90s
SET lock_timeout = '2h';
SET statement_timeout = '1d';
SELECT current_setting('lock_timeout'), current_setting('statement_timeout');
> 2h|1d
SET lock_timeout = -1;
> ERROR 22023
SET lock_timeout = '30d';
> ERROR 22023
SET row_security = maybe;
> ERROR 22023
SET row_security = false;
SHOW row_security;
> off
SET client_min_messages = loud;
> ERROR 22023
SET extra_float_digits = 9;
> ERROR 22023
SET work_mem = 'lots';
> ERROR 22023
SET standard_conforming_strings = yes;
SET datestyle = 'iso, mdy';
SET datestyle = 'MDY';
SET application_name = a, b;
> ERROR 22023
SELECT set_config('app.two words', 'x', false);
> ERROR 42602
