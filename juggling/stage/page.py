"""A page with only a stage on it: a light page of the app's, or a page of a published site."""

from string import Template

from juggling.figures.writers.svg import palette_css
from juggling.stage.bundle import source
from juggling.stage.scenes.data import Hosting

TEMPLATE = Template(source("page.html"))


def page_text(hosting: Hosting, *, root: str, head: str, links: str, scripts: str) -> str:
    """Its addresses are relative to `root`. The scripts put the stage in its <main>."""
    return TEMPLATE.substitute(
        root=root,
        page=hosting.page,
        palette=palette_css(":root"),
        head=head,
        links=links,
        scripts=scripts,
    )
