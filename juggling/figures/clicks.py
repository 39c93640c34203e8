"""What a click on a picture can ask for. stage/actions says what each request does.

States and throws stand here as text, as they are typed, since they go to the browser and back.
"""

from typing import Annotated

from msgspec import Meta, Struct

from juggling.support.limits import MAX_BALLS, MAX_BEATS, MAX_ORDER, MAX_TEXT, MAX_THROW

Index = Annotated[int, Meta(ge=0, lt=MAX_TEXT)]


class Action(Struct, frozen=True, tag_field="do", omit_defaults=True):
    """Something that the user does. As JSON, its `do` holds the tag of its class."""


class GoTo(Action, frozen=True, tag="go"):
    """Start a walk at a state, or go on to it by a shortest route."""

    to: str


class TakeEdge(Action, frozen=True, tag="edge", rename={"source": "from"}):
    """Take an edge of the diagram, after going to the state that it leaves."""

    source: str
    to: str
    throws: str = ""


class Throw(Action, frozen=True, tag="throw"):
    """Take one of the throws that are open."""

    throws: str
    place: Index = 0  # among the buttons
    to: str = ""  # lets the browser mark the click before Python has answered


class Compare(Action, frozen=True, tag="compare"):
    """Play one walk, with another drawn beside it."""

    playing: str
    second: str


class EditBeat(Action, frozen=True, tag="edit"):
    """Choose the beat that the next throw replaces."""

    beat: Index


class PickThrow(Action, frozen=True, tag="pick"):
    """Pick one of the two throws of a site swap. Rank 0 is the highest of its beat."""

    beat: Index
    rank: Index


class PickCard(Action, frozen=True, tag="pick card"):
    """Choose the card of the row that the deck replaces."""

    beat: Index


class ChangeCard(Action, frozen=True, tag="change card"):
    """It names no beat, since a quick click may come before the newly picked card is drawn."""

    card: Annotated[int, Meta(ge=0, le=MAX_BALLS)]


class PlaceBall(Action, frozen=True, tag="place"):
    """Put a ball from the hand into a bucket. With an empty hand, only shift the buckets."""

    bucket: Annotated[int, Meta(ge=1, le=MAX_THROW)] | None = None


class ChooseOne(Action, frozen=True, tag="choose"):
    """Choose a 1 of the matrix, or take it back. Columns count from 0, and rows from 1."""

    column: Index
    row: Annotated[int, Meta(ge=1, le=MAX_BEATS + MAX_BALLS)]


class PickEntry(Action, frozen=True, tag="pick entry"):
    """Open an entry of the transfer matrix, or with entry 0 its whole row. Both count from 1."""

    row: Annotated[int, Meta(ge=1, le=MAX_ORDER)]
    entry: Annotated[int, Meta(ge=0, le=MAX_ORDER)] = 0


class ShowWalk(Action, frozen=True, tag="show"):
    """Play another walk in the same diagram."""

    text: str


class SendThrough(Action, frozen=True, tag="through"):
    """Change the walk so that it is at this state after this beat."""

    beat: Index
    state: str


class Set(Action, frozen=True, tag="set"):
    """Change one parameter of the link. An empty value is the usual one."""

    name: str
    value: str = ""
