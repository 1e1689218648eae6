SELECT 7 / 2, -7 % 3, 7.0 / 2, 1 / 3.0, 2 ^ 10, 1e3, 0.1::float8 + 0.2, 1.5::real * 2, 5::smallint * 2, 10 / 4::float8;
> 3|-1|3.5000000000000000|0.33333333333333333333|1024|1000|0.30000000000000004|3|10|2.5
SELECT 2147483647 + 1;
> ERROR 22003
SELECT 1 / 0;
> ERROR 22012
SELECT 2.5::int, 2.5::float8::int, '12'::int, 1::boolean, true::text, 'abcdef'::varchar(3), 'a'::char(3) || 'b', 'a'::char(3) = 'a  ';
> 3|2|12|t|true|abc|ab|t
SELECT 12 | 3, 12 # 5, ~5, -16 >> 2, @ -4, lcm(4, 6), lcm(0, 0), gcd(-4, 0), mod(-7, 2), 1::int2 << 15;
> 15|9|-6|-4|4|12|0|4|-1|-32768
SELECT lcm(2147483647, 2147483646);
> ERROR 22003
SELECT gcd((-2147483648)::int, 0);
> ERROR 22003
SELECT abs((-32768)::int2);
> ERROR 22003
SELECT (-9223372036854775808)::int8 / -1;
> ERROR 22003
