DELETE FROM note;
CREATE TABLE half (a int);
SELECT 1 / 0;
