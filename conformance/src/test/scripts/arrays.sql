SELECT ARRAY[1, 2] || 3, (ARRAY[1, 2, 3])[2], (ARRAY[1, 2, 3])[2:], '{a,"b c",NULL}'::text[], 2 = ANY ('{1,2}'), 3 > ALL (ARRAY[1, NULL]), ARRAY[1, 2] @> ARRAY[2], ARRAY[1] && '{3}', cardinality('{}'::int[]), array_position(ARRAY['a', 'b'], 'b'), array_remove(ARRAY[1, 2, 1], 1), array_to_string(ARRAY[1, NULL, 2], '-'), string_to_array('a,b', ','), ARRAY(SELECT generate_series(1, 2)), 'ab' LIKE ANY (ARRAY['x%', 'a%']);
> {1,2,3}|2|{2,3}|{a,"b c",NULL}|t|NULL|t|f|0|2|{2}|1-2|{a,b}|{1,2}|t
SELECT array_fill(7, ARRAY[2]);
> {7,7}
SELECT array_append(ARRAY[1], NULL), array_prepend(0, ARRAY[1]), array_cat(NULL, ARRAY[1]), array_remove(ARRAY[1, NULL, 1], NULL), array_replace(ARRAY[1, 2], 2, NULL), array_positions(ARRAY[1, 2, 1], 1), array_position(ARRAY['a', NULL], NULL);
> {1,NULL}|{0,1}|{1}|{1,1}|{1,NULL}|{1,3}|2
SELECT cardinality('{}'::int[]), array_length('{}'::int[], 1), array_lower(ARRAY[5], 1), array_upper(ARRAY[5, 6], 1), array_upper(ARRAY[5], 2), array_ndims(ARRAY[5]), array_to_json(ARRAY[1, NULL]), array_to_string(ARRAY[1, NULL], ',', '-'), string_to_array('a😀', NULL);
> 0|NULL|1|2|NULL|1|[1,null]|1,-|{a,😀}
SELECT ARRAY[1, 2] && ARRAY[2], ARRAY[1] <@ ARRAY[1, 2], ARRAY[NULL::int] @> ARRAY[NULL::int];
> t|t|f
