SELECT 'abc' SIMILAR TO 'a_c', 'abc' SIMILAR TO 'b', 'a.c' SIMILAR TO 'a.c', 'abc' SIMILAR TO 'a.c', 'aab' SIMILAR TO 'a{2}b+', '%' SIMILAR TO '[%]', 'x' SIMILAR TO '[]%]', '_' SIMILAR TO '[[:alpha:]_]', 'a|' NOT SIMILAR TO 'a!|' ESCAPE '!';
> t|f|t|f|t|t|f|t|f
SELECT substring('database' FROM '%#"a_a#"%' FOR '#'), substring('database' SIMILAR '%#"a%#"e' ESCAPE '#'), substring('abc' SIMILAR 'a%' ESCAPE '#'), substring('abc' SIMILAR 'a#"%' ESCAPE '#'), substring('abc', 'b', '#'), substring('abc' SIMILAR '%' ESCAPE NULL);
> ata|atabas|abc|bc|NULL|NULL
SELECT substring('a1b2' SIMILAR '(a|b)#"#d%#"2' ESCAPE '#'), substring('ab' SIMILAR 'a*😀"a*b😀"' ESCAPE '😀');
> 1b|ab
SELECT substring('abc' SIMILAR '#"a#"b#"c' ESCAPE '#');
> ERROR 2200C
SELECT substring('abc' SIMILAR 'a' ESCAPE '##');
> ERROR 22025
