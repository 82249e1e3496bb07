// Cagan's money demand with partial adjustment.
// Exercises: keywords, options and functions in any case; names that differ only by case;
// names that MATLAB also uses; spaces inside leads and lags; a name listed twice.

VAR m M p P inv In is;
VarExo E e;
PARAMETERS gamma Gamma beta eps;

gamma = 2; Gamma = 0.4; beta = 0.6; eps = LOG(Exp(0.5));

MODEL;
m - p = Gamma*(m( - 1 ) - p (-1)) - gamma*(p( +1 ) - p(0)) + e;
m = beta*m(-1) + E;
M = EXP(m);
Ln(P) = p;
inv = STEADY_STATE(P)/P;
In = p(+0) - p(-1);
is = eps*SQRT(M/P);
END ;

InitVal;
M = 1; P = 1; inv = 1;
End;

SHOCKS;
VAR E; STDERR 0.1;
Var e = 0.01;
END;

STEADY;
Stoch_Simul(ORDER=1, IRF=12, NoGraph) M, P inv In is M;
