"""The standards applied to each member: checks, and the bars that meet them."""
