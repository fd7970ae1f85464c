// A chart arrives as SVG. plotly.js is large, so it is fetched only when a chart comes into view.

const plotlySource = document.currentScript.dataset.plotly;
let plotlyLoaded;

function loadPlotly() {
  plotlyLoaded ??= new Promise((resolve) => {
    const script = Object.assign(document.createElement("script"), { src: plotlySource, onload: resolve });
    document.head.append(script);
  });
  return plotlyLoaded;
}

// The figure comes in the colours of paper; the page may be dark.
function inPageColours(json) {
  const page = getComputedStyle(document.documentElement);
  const tokens = { "#1b2430": "--ink", "#1459b3": "--accent", "#e9f1fb": "--tint", "#dde2e9": "--line" };
  return json.replace(/#[0-9a-f]{6}/g, (colour) => page.getPropertyValue(tokens[colour] ?? "--edge").trim());
}

async function draw(chart) {
  await loadPlotly();
  if (!chart.isConnected) return;
  const { data, layout } = JSON.parse(inPageColours(chart.dataset.figure));
  chart.replaceChildren();
  Plotly.newPlot(chart, data, layout, { responsive: true, displayModeBar: false, showSendToCloud: false });
}

const watcher = new IntersectionObserver((entries) => {
  for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
    watcher.unobserve(target);
    draw(target);
  }
});

const watched = new Set();
function watchCharts() {
  for (const chart of watched) {
    if (chart.isConnected) continue;
    watcher.unobserve(chart);
    window.Plotly?.purge(chart);
    watched.delete(chart);
  }
  for (const chart of document.querySelectorAll(".chart[data-figure]")) {
    if (!watched.has(chart)) watcher.observe(chart);
    watched.add(chart);
  }
}
watchCharts();
document.addEventListener("htmx:afterSettle", watchCharts);
