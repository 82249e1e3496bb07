% Tobin's q, in a file that also talks to MATLAB.
% Exercises: MATLAB lines before, between and after the solves; output-only commands and options;
% blocks that only estimation would read.

close all
clc;
format long
case_title = 'Baseline; 100% equity';

var q k profit;
varexo e;
parameters r delta cost;

quarters = 4
r = 0.04/quarters;
delta = 0.025;
cost = 5;

model;
(1+r)*q = exp(profit(+1))*0.3*k^-0.7 + (1-delta)*q(+1);
k = k(-1)*(1 + (q-1)/cost);
profit = 0.8*profit(-1) + e;
end;

initval;
q = 1; k = 20;
end;

options_.noprint = 1;
resid;
steady(solve_algo=2, maxit=100);
check;
model_diagnostics;

shocks;
var e; stderr 0.1;
end;

varobs q;
estimated_params;
cost, gamma_pdf, 5, 1;
end;

write_latex_dynamic_model;
stoch_simul(order=1, irf=12, nograph, nodisplay, nofunctions, nocorr, graph_format=(eps,pdf),
            irf_plot_threshold=0, TeX);

names = {'q', 'k'};
for j = 1:length(names)
    response = oo_.irfs.([names{j} '_e'])';
    if max(response) > 0
        fprintf('%s peaks at %5.3f; end of line\n', names{j}, ...
                max(response(1:end)));
    end
end
disp(case_title)

cost = 10;
stoch_simul(order=1, irf=12, nograph) q k;

verbatim;
peak = max(oo_.irfs.q_e);
end;

if exist('draw_figures', 'var')
    figure('Name', 'Tobin''s q');
    subplot(2,1,1); plot(1:12, oo_.irfs.q_e, 'b-'); axis tight
end
save('responses.mat', 'oo_');
