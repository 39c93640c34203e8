"""Learn on the stage: a student's work, the actions that change it, and what is shown of it."""
