"""The tour, the exercises and teachers' lessons, as data."""
