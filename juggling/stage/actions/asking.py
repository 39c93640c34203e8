"""The actions that leave the board as it is. protocol.py answers them."""

from juggling.figures.clicks import Action


class Share(Action, frozen=True, tag="share"):
    """Send the link for other people."""


class Export(Action, frozen=True, tag="export"):
    name: str
    preview: bool = False  # the file is shown, and not saved

    @property
    def needs_app(self) -> bool:
        """A GIF is drawn by Pillow, which a published site does not have."""
        return self.name.endswith(".gif")


class Refresh(Action, frozen=True, tag="refresh"):
    """Send the scene again, as when the window has changed or a slow count has finished."""


QUESTIONS = (Share, Export, Refresh)
