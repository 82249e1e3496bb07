% A capital rule tried at three strengths, from a MATLAB loop.
% Exercises: for and if around Dynare's commands; set_param_value, which MATLAB lines then see.

var credit requirement;
varexo e;
parameters strength persistence;
strength = 0;
persistence = 0.7;

model(linear);
credit = persistence*credit(-1) + 0.2*credit(+1) - 0.3*requirement + e;
requirement = 0.5*requirement(-1) + 0.5*strength*credit;
end;

strengths = [0.5 1 2];
for trial = 1:length(strengths)
    set_param_value('strength', strengths(trial));
    size_of_shock = 1/strength;
    if trial == 3
        persistence = 0.5;
    end
    shocks;
    var e; stderr size_of_shock;
    end;
    stoch_simul(order=1, irf=6, nograph);
end
