// A capital buffer that is switched on exactly at a zero credit gap.
// Exercises: which side max, min and abs take at a tie; powers whose base is zero.

var gap buffer buffer_reversed release release_reversed distance cost;
varexo e;
parameters curvature;
curvature = 2;

model;
gap = 0.9*gap(-1) + e;
buffer = max(gap, 0);
buffer_reversed = max(0, gap);
release = min(gap, 0);
release_reversed = min(0, gap);
distance = abs(gap) + gap/2;
cost = gap^2 + gap^curvature + gap^3 + gap/4;
end;

shocks;
var e = 1;
end;
stoch_simul(order=1, irf=4, nomoments);
