-- The longest match wins, unless the first quantifier is not greedy.
SELECT substring('abcd' FROM 'a|ab|abc'), substring('x 345' FROM '.*?(\d+)'), regexp_match('x345y', '(\d+?)(\d*)'), regexp_match('abc01234xyz', '(?:(.*?)(\d+)(.*)){1,1}'), regexp_match('aaa', 'a{1,2}?'), regexp_match('aaa', '(a*?)|b');
> abc|3|{3,""}|{abc,01234,xyz}|{a}|{aaa}
-- Earlier parts choose first, and only the last repeat captures.
SELECT regexp_match('abcd', '(a|ab)(c|bcd)?'), regexp_match('weeknights', '(week|wee)(night|knights)'), regexp_match('abc', '(.*).*'), regexp_match('bc', '(a*)*'), regexp_match('aaa', '(a+)+'), regexp_match('aaa', '(a+)*'), regexp_match('aaa', '^(a+?)*$'), regexp_match('ab', '(?:(a)|(b))*'), regexp_match('aaaaa', '^(aa?){0,3}$'), regexp_match('b', '(a){0}b');
> {a,bcd}|{wee,knights}|{abc}|{""}|{a}|{aaa}|{a}|{NULL,b}|{a}|{NULL}
SELECT regexp_replace('1234567', '(?<=\d)(?=(\d{3})+$)', ',', 'g'), regexp_match('ab ac', 'a(?!b).'), regexp_match('xab', '(?<!^x*)[ab]'), regexp_replace('is this', '\mis\M', '_', 'g'), regexp_replace('a b', '\y', '|', 'g'), regexp_replace('ab', '\Y', '|', 'g');
> 1,234,567|{ac}|{b}|_ this||a| |b||a|b
SELECT 'abab' ~ '^(ab)\1$', 'abba' ~ '^(.)(.)\2\1$', 'aab' ~ '^(.)\1+$', regexp_match('to be be', '\m(\w+) \1\M'), 'b' ~ '^(a)?b\1$', regexp_match('aabbc', '^(?:(.)\1)*'), regexp_match('aaaaaa', '^(a{2,}?)\1+$');
> t|t|f|{be}|f|{b}|{aa}
SELECT regexp_replace('a😀b', '', '|', 'g'), regexp_split_to_array('😀😃', ''), regexp_count('😀😀', '.'), regexp_instr('😀😀b', 'b'), regexp_replace('baac', 'a*', '-', 'g');
> |a|😀|b||{😀,😃}|2|3|-b--c-
-- Long input, and patterns on which trying one path at a time never ends.
SELECT repeat('ab', 50000) ~ '^(a|b)*$', regexp_match(repeat('ab', 50000), '^(a|b)*$'), repeat('a', 200) ~ '^(a+)+b', repeat('a', 200) ~ '(a|aa)*(a|aa)*c', regexp_count(repeat('a', 2000), 'a|a*b');
> t|{b}|f|f|2000
SELECT regexp_match('ab', '(?:(a){1,1}?)(b*)'), regexp_match('ab', '(a){1,1}?(b*)');
> {a,b}|{a,""}
