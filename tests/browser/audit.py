"""Runs axe on the page as it stands, in both colour schemes and at two widths."""

from importlib.resources import files
from urllib.parse import urlsplit

from django.urls import resolve

from tests.support import FULL

PHONE, DESK = {"width": 375, "height": 800}, {"width": 1280, "height": 800}
_AXE = (files("axe_playwright_python") / "axe.min.js").read_text(encoding="utf-8")
_COLOUR_RULES = ["color-contrast", "link-in-text-block"]
_LAYOUT_RULES = ["scrollable-region-focusable", "target-size"]
_RUN = """async (only) => {
  // Further rows and cards repeat the first ones, and are most of axe's work.
  const exclude = [
    "tbody > :nth-child(n+8):not([aria-current])",
    ":is(.catalogue, .slips, .subjects, .shelf .rows, .log) > :nth-child(n+3)",
    ":is(#cards, #entries) > :nth-child(n+7)",
    "section.topic:nth-of-type(n+4)",
  ];
  const { violations } = await axe.run({ exclude }, {
    ...(only ? { runOnly: only } : { rules: { "target-size": { enabled: true } } }),
    resultTypes: ["violations"],
    preload: false,
  });
  return violations.filter(({ impact }) => impact !== "minor").map(({ id, impact, nodes }) =>
    `${id} (${impact}) in ${nodes.length}, first ${nodes[0].target}: ${nodes[0].failureSummary}`);
}"""
_UNFOLD = """() => {
  for (const one of document.querySelectorAll("details:not(.handbook + .handbook)")) {
    one.open = true;
  }
  // What a sticky bar covers depends on the scroll, and axe would count it as too small.
  for (const bar of document.querySelectorAll("#glance, .hand-in")) bar.style.position = "static";
}"""
# Plotly follows a change of width a moment later.
_WIDTH = """async () => {
  await Promise.all([...document.querySelectorAll(".js-plotly-plot")].map((chart) =>
    Plotly.Plots.resize(chart)));
  return document.documentElement.scrollWidth;
}"""


class Audit:
    """Gathers faults, so that one run shows them all, and the routes that it has seen."""

    def __init__(self, page):
        self.page, self.faults, self.routes = page, [], set()

    def visit(self, address, status=200, **options):
        assert self.page.goto(address).status == status, address
        self.look(**options)

    def look(self, *, is_key=False):
        """Light on a desk, then dark on a phone, where only a key page gets every rule again.

        In the quick run, any other page has only to load and to fit a phone.
        """
        page = self.page
        page.wait_for_load_state()
        path = urlsplit(page.url).path
        self.routes.add(resolve(path).url_name)
        page.evaluate(_UNFOLD)
        if is_audited := is_key or FULL:
            # Evaluated, since a script tag would need a looser content security policy.
            page.evaluate(f"() => {{ if (!window.axe) {{ {_AXE}\n}} }}")
            self._run(f"{path}, light", None)
            page.emulate_media(color_scheme="dark")
        if is_key and FULL:
            self._run(f"{path}, dark", _COLOUR_RULES)
        page.set_viewport_size(PHONE)
        if (width := page.evaluate(_WIDTH)) > PHONE["width"]:
            self.faults.append(f"{path}, phone: scrolls sideways, being {width} px wide")
        if is_audited:
            self._run(f"{path}, dark phone", None if is_key else _COLOUR_RULES + _LAYOUT_RULES)
        page.emulate_media(color_scheme="light")
        page.set_viewport_size(DESK)

    def _run(self, where, rules):
        self.faults += [f"{where}: {fault}" for fault in self.page.evaluate(_RUN, rules)]
