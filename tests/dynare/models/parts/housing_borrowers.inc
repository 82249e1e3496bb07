// The borrowers of housing_collateral.mod.
model;
c_b + price*(house - house(-1)) + rate(-1)*loans(-1) = share + loans;
rate*loans = ltv*price(+1)*house;
1/c_b = beta_b*rate/c_b(+1) + shadow*rate;
price/c_b = taste*exp(demand)/house + beta_b*price(+1)/c_b(+1) + shadow*ltv*price(+1);
end;
