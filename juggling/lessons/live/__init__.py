"""A lesson that is open to a class: its room on the server, and what each person is shown."""
