"""Each kind of question, and how it is judged."""
