"""Plots of counts. They are drawn from logarithms, as the counts outgrow floating point."""

import json
from collections.abc import Mapping
from math import log10

import altair as alt
import pandas as pd
import streamlit as st

from juggling.app.widgets.fields import is_presenting
from juggling.model.words import number_label

COLOURS = ["#4a68dd", "#c77400", "#0f9d76"]
RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def log_plot(lines: Mapping[str, Mapping[int, int]], x_title: str, description: str) -> None:
    points = pd.DataFrame(
        {"x": x, "power": log10(count), "count": number_label(count), "kind": kind}
        for kind, counts in lines.items()
        for x, count in counts.items()
        if count
    )
    if points.empty:
        return
    kinds, legend = list(lines), alt.Legend(title=None, orient="top-left")
    top = int(points["power"].max()) + 1
    marks = list(range(0, top + 1, 1 + top // 8))
    names = {n: f"{10**n:,}" if n < 4 else "10" + str(n).translate(RAISED) for n in marks}
    powers = f"{json.dumps(names, ensure_ascii=False)}[datum.value]"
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
            axis=alt.Axis(labelExpr=powers, values=marks),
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
    st.altair_chart(plot, height=330, alt=description)
