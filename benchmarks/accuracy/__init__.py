"""False alarms, power and coverage on simulated data with a known truth."""
