"""A chart as a Plotly figure."""

from functools import partial

from calculators.engine.text import Locale
from calculators.figures.chart import Axis, Chart
from calculators.figures.markup import to_markup
from calculators.figures.svg import ACCENT, GRID, INK, MUTED, TINT

_FILLS = {"bar": TINT, "chosen-bar": ACCENT, "outline": "rgba(0,0,0,0)"}


def to_plotly_json(chart: Chart, locale: Locale) -> str:
    # Imported here, as solving from a shell or the command line never needs it.
    from plotly import graph_objects

    markup = partial(to_markup, locale=locale)

    def axis(described: Axis, *, grid: bool) -> dict[str, object]:
        names = described.names
        marks = {
            "tickvals": [at for at, _name in names or ()],
            "ticktext": [markup(name) for _at, name in names or ()],
        }
        return {
            **({} if names is None else marks),
            "title": {"text": markup(described.title), "standoff": 8},
            "range": [described.span.low, described.span.high],
            "showgrid": grid,
            "gridcolor": GRID,
            "showline": True,
            "linecolor": MUTED,
            "tickcolor": MUTED,
            "zeroline": False,
            "ticks": "outside",
            "automargin": True,
            # A finger on the chart should scroll the page, not pan the axes.
            "fixedrange": True,
        }

    shapes: list[dict[str, object]] = [
        {
            "type": "line",
            **{"xref": "paper", "x0": 0, "x1": 1, "y0": level.y, "y1": level.y},
            "line": {"color": INK, "width": 1.6}
            if level.chosen
            else {"color": MUTED, "width": 1, "dash": "dot"},
        }
        for level in chart.legible_levels
    ]
    shapes += [
        {
            "type": "rect",
            **{"x0": bar.x.low, "x1": bar.x.high, "y0": bar.y.low, "y1": bar.y.high},
            "fillcolor": _FILLS[bar.pen],
            "line": {"color": INK if bar.pen == "outline" else ACCENT, "width": 1.2},
            "opacity": 1,
        }
        for bar in chart.bars
    ]
    if usual := chart.usual_x:
        shapes.append(
            {
                "type": "rect",
                **{"yref": "paper", "y0": 0, "y1": 1, "x0": usual.low, "x1": usual.high},
                **{"fillcolor": TINT, "line": {"width": 0}, "layer": "below"},
            }
        )
    labels = [
        {
            "text": markup(level.label),
            **{"xref": "paper", "x": 1, "xanchor": "left", "y": level.y, "showarrow": False},
            "font": {"color": ACCENT if level.chosen else INK},
        }
        for level in chart.legible_levels
    ]
    labels += [
        {
            "text": markup(note.text),
            **{"x": note.at[0], "y": note.at[1], "yanchor": "bottom", "showarrow": False},
            "xanchor": {"start": "left", "middle": "center", "end": "right"}[note.anchor],
        }
        for note in chart.notes
    ]
    hover = f"{markup(chart.x.title)}: %{{x:.3~r}}<br>{markup(chart.y.title)}: %{{y:.4~r}}"
    traces = [
        graph_objects.Scatter(
            x=[x for x, _y in points],
            y=[y for _x, y in points],
            mode=mode,
            line=pen,
            marker={"color": ACCENT, "size": 11},
            hovertemplate=hover + "<extra></extra>",
        )
        for mode, points, pen in (
            ("lines", chart.curve, {"color": ACCENT, "width": 2.4}),
            *(("lines", curve, {"color": INK, "width": 1.6}) for curve in chart.other_curves),
            *(("lines", g, {"color": MUTED, "width": 1, "dash": "dot"}) for g in chart.guides),
            ("markers", [chart.working_point] if chart.working_point else [], {}),
        )
    ]
    layout = graph_objects.Layout(
        template="none",
        xaxis=axis(chart.x, grid=True),
        yaxis=axis(chart.y, grid=False),
        shapes=shapes,
        annotations=labels,
        separators=locale.decimal_mark + "\u00a0",
        showlegend=False,
        font={"family": "Source Serif Pro, serif", "size": 14, "color": INK},
        margin={"l": 48, "r": 44, "t": 10, "b": 44},
        paper_bgcolor="rgba(0,0,0,0)",
        plot_bgcolor="rgba(0,0,0,0)",
    )
    return str(graph_objects.Figure(traces, layout).to_json())
