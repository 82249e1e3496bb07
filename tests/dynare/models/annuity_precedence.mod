// Bond and annuity prices, written with as few brackets as the language allows.
// Exercises: precedence and associativity, signs, every spelling of a number, a lead on a parameter.

var rate zero_coupon annuity convexity quotient flags spelled;
varexo e;
parameters years minus_square half_power mean_rate tower;

years = 1d1;
minus_square = -2^2;
half_power = 2^-1*4;
mean_rate = .5E-1;
left_to_right = 2^3^2;
tower = left_to_right/pi;

model;
rate = mean_rate*(1-0.5) + 0.5*rate(-1) + e;
zero_coupon = (1+rate)^-years*100;
annuity = 1/rate - 1/rate/(1+rate)^years(+1);
convexity = -rate^2*minus_square + 2*-rate^2 - -rate + +rate;
quotient = 12/half_power/3*rate - 1 - 2 - rate/-4/2;
flags = (3 > 2 > 1) + 2*(1 == 2 < 1) + 4*(1 + 1 < 1 + rate*40) + 8*(0 != rate > 1) + tower*rate;
spelled = 5. + 1D-1*rate + 2e+0 + 0.011058944907359073835186213923637 - 3E-15 + 007;
end;

initval;
rate = 0.03;
end;

shocks;
var e; stderr -0.01;
end;
stoch_simul(order=1, irf=4);
