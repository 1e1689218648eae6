SELECT length('añ😀'), upper('añ'), substring('hello' FROM 2 FOR 3), substr('hello', -1, 3), left('hello', -1), right('hello', 2), position('l' IN 'hello'), trim(BOTH 'x' FROM 'xax'), lpad('7', 3, '0'), replace('aXa', 'a', 'bb'), split_part('a,b', ',', -1), initcap('hi there'), translate('abc', 'ab', 'x'), overlay('hello' PLACING 'J' FROM 1);
> 3|AÑ|ell|h|hell|lo|3|a|007|bbXbb|b|Hi There|xc|Jello
SELECT concat('a', NULL, 1, true), concat_ws('-', 'a', NULL, 'b'), 'n' || 1, format('%s %I %L %%', 1, 'A b', 'it''s'), md5('a'), encode('\x01ff', 'base64'), decode('6869', 'hex'), repeat('ab', 2), reverse('ab'), chr(65), to_hex(255);
> a1t|a-b|n1|1 "A b" 'it''s' %|0cc175b9c0f1b6a831c399e269772661|Af8=|\x6869|abab|ba|A|ff
SELECT char_length('é😀'), character_length('ab'::char(4)), octet_length('é😀'), bit_length('é'), ascii('😀'), strpos('a😀b', 'b'), starts_with('abc', 'ab'), 'abc' ^@ 'b';
> 2|2|6|16|128512|3|t|f
SELECT ltrim('xyax', 'yx'), rtrim('a  '), btrim('😀a😀', repeat('b', 70) || '😀'), rpad('a', 4, 'xy'), rpad('abc', 2), lower('ÀB');
> ax|a|a|axyx|ab|àb
SELECT quote_ident('a'), quote_ident('select'), quote_ident('A"b'), quote_literal(E'a\\''b'), quote_nullable(NULL), quote_nullable(1.5);
> a|"select"|"A""b"|E'a\\''b'|NULL|'1.5'
SELECT strpos(repeat('ab', 40) || 'c', repeat('ab', 20) || 'c'), strpos(repeat('a', 99), repeat('a', 40) || 'b'), length(replace(repeat('aab', 50), repeat('aab', 12), '-'));
> 41|0|10
SELECT overlay('abc' PLACING 'x' FROM 2147483647);
> ERROR 22003
SELECT format('[%5s|%-5s|%2$s|%s]', 'a', 'b', 'c'), format('[%*s|%*s]', 3, 'a', -3, 'b'), format('[%3$*1$L|%-*2$s]', 5, NULL, 'q');
> [    a|b    |b|c]|[  a|b  ]|[  'q'|q]
SELECT format('%-%');
> ERROR 22023
SELECT format('%0$s', 1);
> ERROR 22023
SELECT format('%s %s', 1);
> ERROR 22023
SELECT format('%', 1);
> ERROR 22023
SELECT format('%*s', 'wide', 1);
> ERROR 22P02
SELECT format('%I', NULL);
> ERROR 22004
SELECT {fn concat('a', 'b')}, {fn length('ab  ')}, {fn locate('b', 'abcb')};
> ab|2|2
