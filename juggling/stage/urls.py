"""Addresses of the app's pages. They are relative, so that they work under any host and path."""

from urllib.parse import urlencode

from juggling.model.rules import Rules
from juggling.model.walk import Walk
from juggling.model.words import state_text


def count_url(walk: Walk, rules: Rules, **more: object) -> str:
    asked = {
        "start": state_text(walk.start),
        "end": state_text(walk.end),
        "length": len(walk.throws),
    }
    return f"./count?{urlencode(asked | rules_link(rules) | more)}"


def rules_link(rules: Rules) -> dict[str, str]:
    """The parameters that Explore and Count share."""
    link = {"capacity": str(rules.capacity)}
    if rules.has_limit:
        link["max_throw"] = str(rules.max_throw)
    return link | ({"without": ",".join(map(str, sorted(rules.without)))} if rules.without else {})


def explore_url(text: str, rules: Rules | None = None) -> str:
    return f"./?{urlencode({'walk': text} | (rules_link(rules) if rules else {}))}"
