-- The release's answers to these, on stored-texts/, are in stored-texts-answers.txt.
SELECT * FROM star ORDER BY 1
TABLE joined
SELECT * FROM correlated ORDER BY 1
SELECT * FROM above ORDER BY 1
TABLE alike
TABLE deep
TABLE commits
SELECT column_name, udt_name, is_identity, domain_name FROM all_of_u ORDER BY 1
SELECT count(*) FROM information_schema.columns WHERE table_name = 'all_of_u'
TABLE aliased
TABLE unqualified
SET search_path = tenant, public; CALL draw()
SET search_path = app, public; CALL draw()
CALL paint()
TABLE lost_label
TABLE lost_type
SELECT count(view_definition) FROM information_schema.views WHERE table_schema = 'public'
