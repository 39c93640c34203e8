"""An action comes from the browser, so each of its fields is checked before it is used."""

from collections.abc import Mapping

from juggling.model.errors import JugglingError
from juggling.model.limits import shown

Action = Mapping[str, object]


def text_in(action: Action, name: str) -> str:
    if not isinstance(value := action.get(name, ""), str):
        raise JugglingError(f"The action's {name} must be text, not {shown(value)}.")
    return value
