// Dornbusch’s overshooting — “déjà vu” for the € and the £.
// Exercises: Windows-1252, CRLF, tabs, no final newline, all three comment styles in odd places.
//*****************************************************************
//* A banner like this opens no block comment

var	e	// the exchange rate, in € ; not a statement
	p	% prices, ±2 %
	/* m, once; // */ m
	r (long_name='Taux d’intérêt');
varexo	u;	%% money
parameters	semi /* élasticité
   % still inside */ speed;

@#define PERSISTENCE = 0.95
semi	=	2;//Müller's value
speed	=	0.15;% it's slow

model(linear);
m - p = -semi*r;	//#1 money demand
r = e(+1)	// parity,
    - e;	% continued
p - p(-1) = speed*/* the real exchange rate */(e(-1) - p(-1));
m = @{PERSISTENCE}*m(-1) + u;
end;

shocks;
var u;
stderr 1;
end;

stoch_simul(order=1, irf=12)
	e p r;