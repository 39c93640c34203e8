"""The parameters in docs/links.md that Streamlit's pages read. Explore's need no browser."""

import pytest
from playwright.sync_api import expect

FIND = "patterns?tool=find&balls=4&period=3&capacity=2&max_throw=6"
LINKS = {
    "count?start=2,1&end=1,1,1&length=5&capacity=3&max_throw=4": "length 5 from ⟨2,1⟩ to ⟨1,1,1⟩",
    "count?open=walks&number=62": "2[21][21][22]",
    "count?start=3&open=why&row=3&entry=2&blocks=2": "leaves 2+1 in 3 ways",
    "count?open=height&limit=4": "F_{4}",
    "count?open=prime": "meets no state twice",
    "count?open=labelled&first=a,bc&last=b,ac": "49 walks of length 4",
    "count?open=ranking&kind=primitive&height=3": "height at most 3, by their primitive",
    "count?open=patterns": "Prime patterns",
    f"{FIND}&page=2": "41 to ",
    f"{FIND}&state=excited&prime=1&multiplex=1&no_squeezes=1&include=5&exclude=0": "1 to ",
    "patterns?tool=join&first=3&second=51": "34512",
    "patterns?tool=check&list=Tower:531": "1 pattern in the list",
    "learn?part=exercises&seed=1&step=6": "Is [22][41]0[21] a valid siteswap?",
    "count?start=1,1,1&max_throw=5&without=2&counts=hidden": "up to 5, without 2",
    "patterns?tool=find&rhythm=sync&balls=4&period=2": "from the synchronous fountain",
    "patterns?tool=check&list=A:531&start=1,1,1&length=3&kind=prime": "1 right",
    "learn?part=homework&topics=rows&level=easy&count=1&own=valid+543": "Is 543 a valid siteswap?",
    "count?start=2,1&length=3&open=sums,next": "F(x) =",
    "patterns?tool=find&rhythm=sync&balls=3&period=4&include=2x&walk=441&speed=half": "1 to ",
    "patterns?tool=check&list=N,A,B%0AX,531,51&column=B&names=N&find_capacity=2": "1 pattern in",
    "learn?part=homework&seed=7&sheet=collect": "hand-ins",
    "learn?part=homework&seed=7&sheet=code": "seed=7",
    "learn?part=exercises&seed=1&a1=Valid&t1=1&name=A&step=summary": "1 of 10 right",
}


@pytest.mark.parametrize(("link", "words"), LINKS.items())
def test_a_link_opens_what_the_manual_says(app, link, words):
    app.page.goto(app.url + link)
    expect(app.page.get_by_text(words).first).to_be_attached()
    expect(app.page.locator("[data-test-script-state=notRunning]")).to_be_attached()
    expect(app.page.locator(".refusal")).to_have_count(0)
    expect(app.page.get_by_text("was not used")).to_have_count(0)
