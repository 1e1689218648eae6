SELECT pi(), degrees(pi()), radians(180), sin(0), cos(0), tan(0), asin(1), acos(1), atan(1), atan2(1, -1), sinh(0), cosh(0), tanh(0), cbrt(-8), ||/ 8, cot(0);
> 3.141592653589793|180|3.141592653589793|0|1|0|1.5707963267948966|0|0.7853981633974483|2.356194490192345|0|1|0|-2|2|Infinity
SELECT b, e, power(b, e) FROM unnest('{-Infinity,-2,-1,-0.5,0.5,1,Infinity,NaN}'::float8[]) b, unnest('{-Infinity,-3,0,Infinity,NaN}'::float8[]) e ORDER BY b, e;
> -Infinity|-Infinity|0
> -Infinity|-3|-0
> -Infinity|0|1
> -Infinity|Infinity|Infinity
> -Infinity|NaN|NaN
> -2|-Infinity|0
> -2|-3|-0.125
> -2|0|1
> -2|Infinity|Infinity
> -2|NaN|NaN
> -1|-Infinity|1
> -1|-3|-1
> -1|0|1
> -1|Infinity|1
> -1|NaN|NaN
> -0.5|-Infinity|Infinity
> -0.5|-3|-8
> -0.5|0|1
> -0.5|Infinity|0
> -0.5|NaN|NaN
> 0.5|-Infinity|Infinity
> 0.5|-3|8
> 0.5|0|1
> 0.5|Infinity|0
> 0.5|NaN|NaN
> 1|-Infinity|1
> 1|-3|1
> 1|0|1
> 1|Infinity|1
> 1|NaN|1
> Infinity|-Infinity|0
> Infinity|-3|0
> Infinity|0|1
> Infinity|Infinity|Infinity
> Infinity|NaN|NaN
> NaN|-Infinity|NaN
> NaN|-3|NaN
> NaN|0|1
> NaN|Infinity|NaN
> NaN|NaN|NaN
SELECT power('-Infinity'::float8, 0.5);
> ERROR 2201F
SELECT power(0::float8, '-Infinity');
> ERROR 2201F
SELECT power(1e300::float8, 2);
> ERROR 22003
SELECT power(1e-300::float8, 2);
> ERROR 22003
SELECT sinh(1000), sinh(-1000), cosh(-1000), exp('-Infinity'::float8), ln('Infinity'::float8), sign('NaN'::float8);
> Infinity|-Infinity|Infinity|0|Infinity|0
SELECT asin(2);
> ERROR 22003
SELECT sin('Infinity');
> ERROR 22003
SELECT radians(5e-324::float8);
> ERROR 22003
SELECT width_bucket('Infinity'::float8, 0, 1, 4), width_bucket('-Infinity'::float8, 0, 1, 4), width_bucket(0.3::float8, 1, 0, 10);
> 5|0|8
SELECT width_bucket('NaN'::float8, 0, 1, 4);
> ERROR 2201G
