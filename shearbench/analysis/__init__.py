"""Statistics on the ratio V_test / V_calc."""
