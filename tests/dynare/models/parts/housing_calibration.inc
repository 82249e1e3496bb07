// Quarterly calibration of housing_collateral.mod.
beta_s = 0.99; beta_b = 0.97; taste = 0.1; ltv_bar = 0.8; lean = 0.1; share = 0.35;
