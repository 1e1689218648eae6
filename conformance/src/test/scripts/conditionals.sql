SELECT coalesce(NULL, 2, 1 / 1), nullif(1, 1), greatest(1, NULL, 2.5), least('b', 'a'), CASE 2 WHEN 1 THEN 'a' ELSE 'b' END, NULL IS DISTINCT FROM NULL, NULL::bool IS NOT TRUE, 2 BETWEEN SYMMETRIC 3 AND 1;
> 2|NULL|2.5|a|b|f|t|t
