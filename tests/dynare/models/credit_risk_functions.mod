// Merton's measures of credit risk for a firm with mean-reverting assets, and some indices of them.
// Exercises: every built-in function and comparison, in values and derivatives, at first order and
// along a path that crosses their kinks.

var assets distance pd put density decades seasonal angle size side covenant outlook;
varexo e;
parameters debt vol rate;
debt = 80; vol = sqrt(0.0625); rate = ln(1.03);

model;
log(assets/100) = 0.8*log(assets(-1)/100) + e;
distance = (ln(assets/debt) + rate - vol^2/2)/vol;
pd = normcdf(-distance);
put = debt*exp(-rate)*normcdf(0, distance, 1) - assets*normcdf(-distance*vol, vol^2, vol);
density = normpdf(distance) + normpdf(debt, assets, vol*assets) + normcdf(debt, assets(+1), assets/4);
decades = log10(assets) + cbrt(-8)*cbrt(assets) + sqrt(assets) + (assets/100)^(assets/debt);
seasonal = sin(distance) + cos(assets/50) + tan(pd);
angle = asin(pd) + acos(pd/2) + atan(distance);
size = abs(assets - 90) + max(assets, 95) + min(debt, assets(-1)*0.9);
side = sign(assets - 85)*assets/100;
covenant = (assets < 90) + 2*(assets > 92)*pd + 4*(debt <= 80) + 8*(assets >= 88)
           + 16*(debt == 80)*distance + 32*(debt != 80);
outlook = 0.5*outlook(+1) + erf(distance/sqrt(2));
end;

initval;
assets = 100; distance = 1; pd = 0.2;
end;
steady;

@#ifdef PATH
shocks;
var e; periods 2; values -0.3;
end;
perfect_foresight_setup(periods=20);
perfect_foresight_solver;
@#else
shocks;
var e; stderr 0.05;
end;
stoch_simul(order=1, irf=6);
@#endif
