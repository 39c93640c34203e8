"""Sets of exercises: setting them, answering them, handing in and marking."""
