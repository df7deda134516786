"""The standards, as pure functions of numbers in SI. They know no building."""
