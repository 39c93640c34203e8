import socket
from types import SimpleNamespace

import psutil
import pytest

from juggling.stage.board.host import Host
from juggling.stage.board.sharing import share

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
    assert (shared.link, advice) == ("https://juggling.example/learn?walk=3", "")
