CREATE TYPE mood AS ENUM ('sad', 'glad');
CREATE TABLE m (v mood PRIMARY KEY DEFAULT 'sad');
INSERT INTO m VALUES ('glad'), (DEFAULT);
> COUNT 2
INSERT INTO m VALUES ('meh');
> ERROR 22P02
ALTER TYPE mood ADD VALUE 'meh' BEFORE 'glad';
INSERT INTO m VALUES ('meh');
> COUNT 1
ALTER TYPE mood RENAME VALUE 'sad' TO 'low';
SELECT v, v > 'low' FROM m ORDER BY v;
> low|f
> meh|t
> glad|t
SELECT enum_range(NULL::mood);
> {low,meh,glad}
DROP TYPE mood;
> ERROR 2BP01
CREATE TABLE copy AS SELECT v::text AS word, 1 AS n FROM m;
> COUNT 3
SELECT * FROM copy ORDER BY word;
> glad|1
> low|1
> meh|1
