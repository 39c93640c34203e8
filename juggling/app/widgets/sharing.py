"""A link for other people, on the pages that Streamlit lays out. A stage has its own dialog."""

from collections.abc import Mapping

import streamlit as st
from markupsafe import Markup

from juggling.app.serving import hostings
from juggling.app.widgets.linked_list import list_fragment
from juggling.app.widgets.output import say
from juggling.app.widgets.site import given_site
from juggling.stage.board.sharing import Shared, share
from juggling.support.markup import html


@st.dialog("Share this view", width="medium")
def share_this_page() -> None:
    chosen, advice = shared_link(st.query_params.to_dict(), list_fragment())
    st.html(html('{}<p class="shared-code">{}</p>', to_copy(chosen.link, "Link"), code(chosen)))
    if advice:
        say("{}", advice, tone="aside")


def shared_link(query: Mapping[str, str], fragment: str = "") -> tuple[Shared, str]:
    """The link on the network that the user chooses, and advice."""
    links, advice = share(query, st.context.url or "", hostings.host(given_site()), fragment)
    if len(links) == 1:
        return links[0], advice
    networks = {shared.network: shared for shared in links}
    return networks[st.selectbox("Network", networks, width=400) or ""], advice


def to_copy(link: str, label: str) -> Markup:
    field = '<input readonly aria-label="{}" value="{}">'
    button = '<button type="button" data-copy>Copy</button>'
    return html(f'<div class="hand-out">{field}{button}</div>', label, link)


def code(shared: Shared) -> Markup | str:
    """Empty if the link is too long for one."""
    return html('<img alt="The link as a QR code" src="{}">', shared.code) if shared.code else ""
