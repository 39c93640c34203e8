"""The errors that the package raises. Each message speaks to the person who typed."""


class JugglingError(ValueError):
    """The root of every error raised here."""


class LimitError(JugglingError):
    """The request makes sense, but it is too large."""
