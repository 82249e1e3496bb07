var g; trend_var(growth_factor=g) A; var(deflator=A) y; varexo e; parameters a;
a = 1;
model; # l = y(-2); [mcp='g > 0'] g = a + e; y = 0.5*l + expectation(-1)(A) + diff(A); end;
initval; g = 1; y = 2; end; homotopy_setup; a, 1, 1.1; end; steady;
histval; y(0) = 1; g(0) = 1; g(-1) = 1; end;
shocks(learnt_in=2); var e; periods 2:3; values 0.1; end; endval(learnt_in=3); e += 0.1; end;
simul(periods=5, lmmcp);
