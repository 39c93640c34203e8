import socket
from types import SimpleNamespace

import psutil
import pytest

from juggling import JugglingError
from juggling.stage.board.host import Host, read_site
from juggling.stage.board.sharing import PUBLISH, SEVERAL, WHILE_RUNNING, qr_code, share

WITH_SITE = Host("0.0.0.0", site="https://school.example/juggling/")

ADAPTERS = {
    "lo": "127.0.0.1",
    "docker0": "172.17.0.1",
    "Ethernet 2": "192.168.56.1",
    "vEthernet (WSL)": "192.168.80.1",
    "tun0": "10.8.0.2",
    "eth0": "172.20.4.9",
    "Wi-Fi": "172.20.9.9",
}


@pytest.fixture(autouse=True)
def adapters(monkeypatch):
    """They are only listed in a link. Nothing is sent to them."""
    entries = {
        name: [SimpleNamespace(family=socket.AF_INET, address=address)]
        for name, address in ADAPTERS.items()
    }
    monkeypatch.setattr(psutil, "net_if_addrs", lambda: entries)
    monkeypatch.setattr(
        psutil, "net_if_stats", lambda: dict.fromkeys(ADAPTERS, SimpleNamespace(isup=True))
    )


def test_each_address_is_offered_by_its_interface_with_the_likeliest_first():
    links, advice = share({"walk": "3"}, "http://localhost:8501/app/", Host("0.0.0.0"))
    assert [shared.network.partition(":")[0] for shared in links[:2]] == ["Wi-Fi", "eth0"]
    assert links[0].link == "http://172.20.9.9:8501/app/?walk=3"
    assert len({shared.code for shared in links}) == len(ADAPTERS) - 1
    assert "another network" in advice


def test_a_server_on_loopback_says_how_to_open_it():
    ((network, link, *_),), advice = share({}, "http://127.0.0.1:8501/", Host("127.0.0.1"))
    assert (network, link, "--host" in advice) == ("", "http://127.0.0.1:8501/", True)


def test_a_hosted_app_shares_its_public_page_not_its_frame():
    (shared,), advice = share({"walk": "3"}, "https://juggling.example/~/+/learn", Host())
    assert shared.link == "https://juggling.example/learn?walk=3"
    assert advice == f"{WHILE_RUNNING} {PUBLISH}"


@pytest.mark.parametrize(("page", "on_site"), [("", "index.html"), ("learn", "learn/index.html")])
def test_with_a_site_the_link_its_code_and_its_frame_lead_there(page, on_site):
    (shared,), advice = share({"step": "1"}, f"http://localhost:8501/{page}", WITH_SITE)
    link = f"{WITH_SITE.site}{on_site}?step=1"
    assert (shared.link, shared.code, advice) == (link, qr_code(link), "")
    assert f'src="{link}&amp;figure=1"' in shared.frame


@pytest.mark.parametrize("page", ["count", "patterns", "live/ABCDEF"])
def test_what_the_site_lacks_still_leads_to_the_app(page):
    links, advice = share({}, f"http://localhost:8501/{page}", WITH_SITE)
    assert (links[0].link, advice) == (f"http://172.20.9.9:8501/{page}", SEVERAL)


@pytest.mark.parametrize("ending", ["", "/", "/index.html?walk=3", "/learn/index.html#a1=3", " "])
def test_a_site_is_given_by_any_of_its_addresses(ending):
    assert read_site(f"https://school.example/juggling{ending}") == WITH_SITE.site


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("school.example/juggling", "must begin with https://"),
        ("file:///site/index.html", "must begin with https://"),
        ("https://", "host or port"),
        ("https://school.example:port/", "host or port"),
        ("https://school.example/my site", "space"),
        ("https://me:word@school.example/", "login"),
        ("https://school.example/site.zip", "folder"),
        ("https://school.example/" + "a" * 500, "limited to 500"),
    ],
)
def test_a_bad_address_is_refused_with_its_cause(text, cause):
    with pytest.raises(JugglingError, match=cause):
        read_site(text)
