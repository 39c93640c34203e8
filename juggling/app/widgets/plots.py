"""Plots of counts. They are drawn from logarithms, as the counts outgrow floating point."""

import json
from collections.abc import Mapping
from math import log10

import streamlit as st

from juggling.app.widgets.fields import is_presenting
from juggling.figures.prose import superscript
from juggling.support.words import number_label

COLOURS = ["#4a68dd", "#c77400", "#0f9d76"]
MOST_TICKS = 8
HEIGHT = 330  # pixels
HEIGHT_PRESENTED = 400  # its larger labels take more of it


def log_plot(lines: Mapping[str, Mapping[int, int]], x_title: str, description: str) -> None:
    """A line for each name, through its counts by x. Counts of 0 are left out."""
    # They take seconds to load, and the count above the plot should not wait for that.
    import altair as alt
    import pandas as pd

    points = pd.DataFrame(
        {"x": x, "power": log10(count), "count": number_label(count), "kind": kind}
        for kind, counts in lines.items()
        for x, count in counts.items()
        if count
    )
    if points.empty:
        return
    kinds = list(lines)
    legend = alt.Legend(title=None, orient="top-left")
    top = int(points["power"].max()) + 1
    ticks = list(range(0, top + 1, 1 + top // MOST_TICKS))
    names = {power: _power_of_ten(power) for power in ticks}
    tick_label = f"{json.dumps(names, ensure_ascii=False)}[datum.value]"  # a Vega expression
    chart = alt.Chart(points).encode(
        x=alt.X(
            "x:Q",
            title=x_title,
            axis=alt.Axis(tickMinStep=1, format="d"),
            scale=alt.Scale(zero=False, nice=False, padding=12),
        ),
        y=alt.Y(
            "power:Q",
            title="walks (log scale)",
            axis=alt.Axis(labelExpr=tick_label, values=ticks),
            scale=alt.Scale(domain=[0, top], nice=False),
        ),
        color=alt.Color("kind:N", scale=alt.Scale(domain=kinds, range=COLOURS), legend=legend),
    )
    dots = chart.mark_point(filled=True, size=60, opacity=1).encode(
        shape=alt.Shape("kind:N", scale=alt.Scale(domain=kinds), legend=legend),
        tooltip=[alt.Tooltip("x:Q", title=x_title), "kind:N", "count:N"],
    )
    plot = (chart.mark_line() + dots).properties(background="transparent")
    if is_presenting():
        size = alt.ExprRef("max(15, windowSize()[1] / 44)")
        plot = plot.configure_axis(labelFontSize=size, titleFontSize=size)
        plot = plot.configure_legend(labelFontSize=size, labelLimit=400)
    st.altair_chart(plot, height=HEIGHT_PRESENTED if is_presenting() else HEIGHT, alt=description)


def _power_of_ten(power: int) -> str:
    """Written out as far as 1,000, and then as 10⁴."""
    return f"{10**power:,}" if power < 4 else "10" + superscript(power)
