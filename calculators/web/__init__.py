"""The pages, forms, search and JSON routes of the calculators."""
