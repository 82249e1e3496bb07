// --+ options: -DN=2, -I. +--
@#define f(x, y) = x^2 + y
@#define pairs = [(i, j) for (i, j) in (1:N)*["a", "b"] when i > 0]
@#for (i, s) in pairs when i in [1] | [2]
c@{i}@{s} = @{f(i, length(s[1:1]))}; // @{gone}
@#endfor
@#if defined(f) && !isempty(pairs)
@#echo (string) sum([1] + (2:2:6)) + "x"
@#elseif (bool) "true"
@#include "part.txt"
@#else
@#error "no"
@#endif
var x; model; x = c1a; end; steady;
