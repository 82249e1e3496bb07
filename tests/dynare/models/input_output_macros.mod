// Sticky prices in sectors that buy from one another.
// Exercises the macro processor: define, functions, if/elseif/else, ifdef/ifndef, for over lists,
// ranges and tuples, comprehensions, strings, casts, set operations, continued lines.

@#ifndef RULE
  @#define RULE = "headline"
@#endif
@#define SECTORS = ["farm", "factory"] + \\
                   ["shop"]
@#define CORE = SECTORS - ["farm"]   // food is left out
@#define CALVO = [0.3, 0.65, 0.8]
@#define slope(stay) = (1-stay)*(1-0.99*stay)/stay
@#define SMOOTH = true
@#define EVEN_LAGS = [j in 1:4 when mod(j, 2) == 0]
@#define WEIGHTS = [j^2/14 for j in 1:3]
@#define LINKS = SECTORS*SECTORS

var y r headline core
@#for s in SECTORS
  pi_@{s} p_@{s}
@#endfor
  @{"mean" + "_" + (string) length(EVEN_LAGS)};
varexo e_r
@#for s in SECTORS
  e_@{s[1:3]}
@#endfor
;
parameters response
@#for (buyer, seller) in LINKS when buyer != seller
  use_@{buyer}_@{seller}
@#endfor
;

response = @{(real) "1.25" + sum(0:0.125:0.25) - 1/8};
@#for (buyer, seller) in LINKS when buyer != seller
use_@{buyer}_@{seller} = @{length(seller)/40};
@#endfor

model(linear);
@#for j in 1:length(SECTORS)
  @#define s = SECTORS[j]
  pi_@{s} = 0.99*pi_@{s}(+1) + e_@{s[1:3]} + @{slope(CALVO[j])}*(y - p_@{s}
  @#for other in SECTORS - [s]
    + use_@{s}_@{other}*p_@{other}
  @#endfor
  );
  @#if s in CORE && !(j > 3 || (bool) 0)
  p_@{s} = p_@{s}(-1) + pi_@{s} - headline;
  @#else
  @#endif
@#endfor
0 = @{WEIGHTS[1]}*p_farm + @{WEIGHTS[2]}*p_factory + @{WEIGHTS[3]}*p_shop;
headline = @{WEIGHTS[1]}*pi_farm + @{WEIGHTS[2]}*pi_factory + @{WEIGHTS[3]}*pi_shop;
core = (pi_@{CORE[1]} + pi_@{CORE[2]})/@{length(CORE & SECTORS)};
y = y(+1) - (r - headline(+1));
mean_2 = 0
@#for j in EVEN_LAGS
  + y(-@{j})/2
@#endfor
;
r = e_r
@# if SMOOTH
  + 0.5*r(-1)
@# endif
@#ifdef NEVER_DEFINED
  + this is never read
@#endif
@#if RULE == "headline"
  + response*headline;
@#elseif RULE == "core"
  + response*core;
@#else
  @#error "RULE is headline or core"
@#endif
end;

shocks;
var e_r; stderr 0.25;
var e_far; stderr 1;
var e_fac; stderr 0.3;
var e_sho; stderr 0.1;
end;
stoch_simul(order=1, irf=8) y r headline core p_farm mean_2;
