"""The tour and the exercises, as data. Every number in them comes from the engine."""
