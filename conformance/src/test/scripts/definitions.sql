-- Defaults, checks, indexes and views are printed from what they were bound to.
CREATE SCHEMA app;
CREATE TYPE app.state AS ENUM ('open', 'paid');
CREATE TABLE app.bill (
  id serial PRIMARY KEY,
  "Owner" varchar(20) DEFAULT 'nobody' CONSTRAINT k_owner CHECK ("Owner" NOT IN ('root', 'admin')),
  state app.state DEFAULT 'open',
  total numeric(8,2) DEFAULT 0 CONSTRAINT k_total CHECK (total BETWEEN 0 AND 999.5),
  delta int DEFAULT -1,
  tags text[] DEFAULT '{}',
  due date DEFAULT current_date + 30 CONSTRAINT k_due CHECK (due > '2020-1-1'),
  made timestamp DEFAULT (now() AT TIME ZONE 'utc'),
  notes jsonb DEFAULT '{"a":1}',
  twice numeric GENERATED ALWAYS AS (total * 2) STORED);
CREATE UNIQUE INDEX by_owner ON app.bill (lower("Owner"), due DESC NULLS LAST) INCLUDE (total) WHERE state = 'open';
CREATE INDEX by_note ON app.bill ((notes ->> 'a'), (delta + 1));
CREATE VIEW debts AS
  SELECT "Owner", sum(total) owed, CASE WHEN count(*) > 1 THEN 'many' END how_many
  FROM app.bill b LEFT JOIN generate_series(1, 3) g ON g = b.id
  WHERE state <> 'paid' AND NOT EXISTS (SELECT 1 FROM app.bill WHERE id > b.id)
  GROUP BY 1 ORDER BY 2 DESC LIMIT 10;
SELECT column_name, column_default, generation_expression FROM information_schema.columns WHERE table_name = 'bill' ORDER BY ordinal_position;
> id|nextval('app.bill_id_seq'::regclass)|NULL
> Owner|'nobody'::character varying|NULL
> state|'open'::app.state|NULL
> total|0|NULL
> delta|'-1'::integer|NULL
> tags|'{}'::text[]|NULL
> due|(CURRENT_DATE + 30)|NULL
> made|(now() AT TIME ZONE 'utc'::text)|NULL
> notes|'{"a": 1}'::jsonb|NULL
> twice|NULL|(total * (2)::numeric)
SELECT check_clause FROM information_schema.check_constraints WHERE constraint_name LIKE 'k\_%' ORDER BY constraint_name;
> ((due > '2020-01-01'::date))
> ((("Owner")::text <> ALL ((ARRAY['root'::character varying, 'admin'::character varying])::text[])))
> (((total >= (0)::numeric) AND (total <= 999.5)))
SELECT indexdef FROM pg_indexes WHERE tablename = 'bill' ORDER BY indexname;
> CREATE UNIQUE INDEX bill_pkey ON app.bill USING btree (id)
> CREATE INDEX by_note ON app.bill USING btree (((notes ->> 'a'::text)), ((delta + 1)))
> CREATE UNIQUE INDEX by_owner ON app.bill USING btree (lower(("Owner")::text), due DESC NULLS LAST) INCLUDE (total) WHERE (state = 'open'::app.state)
SELECT definition FROM pg_views WHERE viewname = 'debts';
>  SELECT b."Owner",\n    sum(b.total) AS owed,\n        CASE\n            WHEN (count(*) > 1) THEN 'many'::text\n            ELSE NULL::text\n        END AS how_many\n   FROM (app.bill b\n     LEFT JOIN generate_series(1, 3) g(g) ON ((g.g = b.id)))\n  WHERE ((b.state <> 'paid'::app.state) AND (NOT (EXISTS ( SELECT 1\n           FROM app.bill\n          WHERE (bill.id > b.id)))))\n  GROUP BY b."Owner"\n  ORDER BY (sum(b.total)) DESC\n LIMIT 10;
-- They show the names of now, without a schema that is on the search path.
ALTER TABLE app.bill RENAME "Owner" TO payer;
ALTER TABLE app.bill RENAME TO invoice;
ALTER TYPE app.state RENAME VALUE 'open' TO 'due';
SET search_path = app, public;
SELECT column_default FROM information_schema.columns WHERE table_name = 'invoice' AND ordinal_position < 4 ORDER BY ordinal_position;
> nextval('bill_id_seq'::regclass)
> 'nobody'::character varying
> 'due'::state
SELECT indexdef FROM pg_indexes WHERE indexname = 'by_owner';
> CREATE UNIQUE INDEX by_owner ON app.invoice USING btree (lower((payer)::text), due DESC NULLS LAST) INCLUDE (total) WHERE (state = 'due'::state)
SELECT definition FROM pg_views WHERE viewname = 'debts';
>  SELECT b.payer AS "Owner",\n    sum(b.total) AS owed,\n        CASE\n            WHEN (count(*) > 1) THEN 'many'::text\n            ELSE NULL::text\n        END AS how_many\n   FROM (invoice b\n     LEFT JOIN generate_series(1, 3) g(g) ON ((g.g = b.id)))\n  WHERE ((b.state <> 'paid'::state) AND (NOT (EXISTS ( SELECT 1\n           FROM invoice\n          WHERE (invoice.id > b.id)))))\n  GROUP BY b.payer\n  ORDER BY (sum(b.total)) DESC\n LIMIT 10;
-- An interval's fields say how its literal is read.
CREATE VIEW spans AS SELECT '3 days'::interval day AS a, '00:01:02'::interval minute to second AS b;
SELECT definition FROM pg_views WHERE viewname = 'spans';
>  SELECT '3 days'::interval day AS a,\n    '00:01:02'::interval minute to second AS b;
COMMENT ON COLUMN spans.b IS 'short';
SELECT col_description('spans'::regclass, 2), col_description('spans'::regclass, 3);
> short|NULL
