SELECT regexp_count('abcabc', 'b'), regexp_count('abcabc', 'B', 3, 'i'), regexp_count('abc', '^b', 2), regexp_count('abc', '', 4), regexp_count('abc', '', 5);
> 2|1|0|1|0
SELECT regexp_instr('a12b345', '\d+', 1, 2), regexp_instr('a12b345', '\d+', 1, 2, 1), regexp_instr('a12', '(a)(x)?(\d)', 1, 1, 0, '', 3), regexp_instr('a12', '(a)(x)?', 1, 1, 0, '', 2), regexp_instr('a', 'b');
> 5|8|2|0|0
SELECT regexp_substr('a12b345', '\d+'), regexp_substr('a12b345', '\d+', 3), regexp_substr('a12b345', '([a-z])(\d)', 1, 2, '', 2), regexp_substr('a', 'a', 1, 1, '', 1), regexp_substr('a', '(a)', 1, 1, '', 2);
> 12|2|3|a|NULL
SELECT regexp_replace('aaaa', 'a', 'X', 2), regexp_replace('aaaa', 'a', 'X', 2, 2), regexp_replace('aAaa', 'a', 'X', 1, 0, 'i'), regexp_replace('aaaa', 'a', 'X', 1, 2, 'g'), regexp_replace('ab', '(a)(x)?', '[\1\2\3\&\\\z]');
> aXaa|aaXa|XXXX|aXaa|[aa\\z]b
SELECT regexp_matches('k=1,j=', '(\w)=(\d)?', 'g');
> {k,1}
> {j,NULL}
SELECT regexp_matches('aa', 'a');
> {a}
SELECT regexp_split_to_table(',a,,b', ',');
> 
> a
> 
> b
SELECT regexp_split_to_array('a b', '\s*'), regexp_split_to_array('', ','), regexp_split_to_array('aXb', 'x', 'i');
> {a,b}|{""}|{a,b}
SELECT regexp_match('a', 'a', 'g');
> ERROR 22023
SELECT regexp_like('a', 'a', 'g');
> ERROR 22023
SELECT regexp_split_to_array('a', 'a', 'g');
> ERROR 22023
SELECT regexp_like('a', 'a', 'z');
> ERROR 22023
SELECT regexp_count('a', 'a', 0);
> ERROR 22023
SELECT regexp_instr('a', 'a', 1, 1, 2);
> ERROR 22023
SELECT regexp_replace('a', 'a', 'b', 1, -1);
> ERROR 22023
