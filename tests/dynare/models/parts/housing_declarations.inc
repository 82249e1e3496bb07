// Names in housing_collateral.mod.
var c_s c_b house price rate loans ltv shadow demand value_gap;
varexo e_demand e_ltv;
parameters beta_s beta_b taste ltv_bar lean share;
@#include "parts/housing_calibration.inc"
