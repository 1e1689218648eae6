SELECT 'a' ~ '(';
> ERROR 2201B
SELECT '$' ~ '[[:punct:]]', '٣' ~ '\d', 'a b' ~ '[[:<:]]b[[:>:]]', 'A' ~ '\101', E'\n' ~ '\v', 'a_' SIMILAR TO '[[:alpha:]_]+';
> t|f|t|t|f|t
SELECT 'A' ~ '\x41', 'é' ~ '\u00e9', '😃' ~ '^\U0001F603$', 'A' ~ '\101', E'\t' ~ '\cI', '\' ~ '\B', E'\b' ~ '[\b]', 'a{' ~ 'a{', 'a' ~ 'a(?#note)', ' 0' ~ '\400';
> t|t|t|t|t|t|t|t|t|t
SELECT ']' ~ '[]]', '-' ~ '[a-]', '-' ~ '[--/]', 'b' ~ '[^]a]', ' ' ~ '[[.space.]]', '~' ~ '[[.tilde.]]', 'a' ~ '[[=a=]]', '5' ~ '[\d]', 'a' ~ '[^\W]', '😃' ~ '[😀-😅]';
> t|t|t|t|t|t|t|t|t|t
SELECT c, 'é' ~ p, '5' ~ p, ' ' ~ p, '_' ~ p, 'É' ~ p, '€' ~ p, E'\n' ~ p FROM unnest('{alnum,alpha,ascii,blank,cntrl,digit,graph,lower,print,punct,space,upper,word,xdigit}'::text[]) c, concat('[[:', c, ':]]') p;
> alnum|t|t|f|f|t|f|f
> alpha|t|f|f|f|t|f|f
> ascii|f|t|t|t|f|f|t
> blank|f|f|t|f|f|f|f
> cntrl|f|f|f|f|f|f|t
> digit|f|t|f|f|f|f|f
> graph|t|t|f|t|t|t|f
> lower|t|f|f|f|f|f|f
> print|t|t|t|t|t|t|f
> punct|f|f|f|t|f|t|f
> space|f|f|t|f|f|f|t
> upper|f|f|f|f|t|f|f
> word|t|t|f|t|t|f|f
> xdigit|f|t|f|f|f|f|f
SELECT 'É' ~* 'é', 'Q' ~* '[a-z]', 'a' ~* '[[:upper:]]', 'A' ~* '[^a]', 'aA' ~* '(a)\1', 'A' ~ '(?i)a', 'A' ~* '(?c)a', 'a' !~ 'b';
> t|t|t|f|t|t|f|t
SELECT 'ab' ~ E'(?x) a # first\n b', 'a b' ~ '(?x)a\ b', 'a.' ~ '***=a.', 'ab' ~ '(?q)a.', 'a' ~ '***:(?i)A', 'a+' ~ '(?b)^a+$', 'aa' ~ '(?b)^\(a\)\1\{1\}$', '*' ~ '(?b)^*', 'd' ~ '(?e)\d', ')' ~ '(?e))', regexp_like('a|b', '^a|b$', 'b');
> t|t|t|f|t|t|t|t|t|t|t
SELECT f, regexp_replace(E'a\nb', '^.*$', '<\&>', f || 'g'), regexp_replace(E'a\nb', '[^x]+', '-', f), regexp_like(E'a\nb', 'a\Wb', f), regexp_like(E'a\nb', '\Ab|a\Z', f) FROM unnest('{s,n,m,p,w}'::text[]) f;
> s|<a\nb>|-|t|f
> n|<a>\n<b>|-\nb|t|f
> m|<a>\n<b>|-\nb|t|f
> p|a\nb|-\nb|t|f
> w|<a\nb>|-|t|f
SELECT 'a' ~ 'a**';
> ERROR 2201B
SELECT 'a' ~ 'a{2,1}';
> ERROR 2201B
SELECT 'a' ~ 'a{256}';
> ERROR 2201B
SELECT 'a' ~ '[b-a]';
> ERROR 2201B
SELECT 'a' ~ '[a-c-e]';
> ERROR 2201B
SELECT 'a' ~ '[[:nothing:]]';
> ERROR 2201B
SELECT 'a' ~ '[a';
> ERROR 2201B
SELECT 'a' ~ 'a)';
> ERROR 2201B
SELECT 'a' ~ '\q';
> ERROR 2201B
SELECT 'a' ~ '\p{L}';
> ERROR 2201B
SELECT 'a' ~ 'a\';
> ERROR 2201B
SELECT 'a' ~ '(a\1)';
> ERROR 2201B
SELECT 'a' ~ '(a)(?=\1)';
> ERROR 2201B
SELECT 'a' ~ 'a(?i)';
> ERROR 2201B
SELECT 'a' ~ '(?z)a';
> ERROR 2201B
SELECT 'a' ~ '(?<name>a)';
> ERROR 2201B
SELECT 'a' ~ '^*';
> ERROR 2201B
SELECT 'a' ~ '(((a{200}){200}){200}){200}';
> ERROR 2201B
