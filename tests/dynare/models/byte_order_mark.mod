// Samuelson's multiplier and accelerator: Yₜ = Cₜ + Iₜ + Gₜ, with α = 0.7 and β = 0.9.
// Exercises: UTF-8 with a byte order mark; a purely backward model with complex roots; a bare command.

var y (long_name='Output, ₩ billion') c i;
varexo g;

model(linear);
y = c + i + g;
c = 0.7*y(-1);
i = 0.9*(c - c(-1));
end;

initval;
g = 30;
end;

shocks;
var g = 4;
end;

stoch_simul;
