"""A student’s work: one record, from which the feedback, the hand-in and the marks all come."""
