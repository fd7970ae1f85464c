"""Which joint to choose: several calculators side by side on one shaft."""
