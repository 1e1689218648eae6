-- Semicolons that end nothing; in comments too.
INSERT INTO note (body) VALUES ($$it's; one$$), ($q$two; $$ $q$);
INSERT INTO note (body) VALUES (E'it\'s; three'), ('four\');
