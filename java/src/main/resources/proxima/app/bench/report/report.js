// Draws `summary`, `atlas` and `attempts`. Their texts reach the page only as text nodes or on a canvas.
"use strict";

const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333",
  "#882255", "#999933", "#6a51c4", "#44aa99", "#a0522d", "#888888", "#c2185b"];
const MOST_ROWS = 200;
const HEIGHT = 340;
const LEGEND = { itemWidth: 18, itemHeight: 12, itemGap: 10 };
const ICON_GAP = 5;
const GRID = { left: 8, right: 24, top: 44, bottom: 28, containLabel: true };
const RATE_AXIS = { type: "value", min: 0, axisLabel: { formatter: (share) => percent(share) } };

const { solvers } = summary;
const total = solvers[0].rate.total;
const names = solvers.map((solver) => solver.name);
const byId = (id) => document.getElementById(id);
const percent = (share) => `${Math.round(100 * share)}%`;
const share = (rate) => (rate.total ? rate.proved / rate.total : null);
const interval = (rate) => `${percent(share(rate))} (${percent(rate.low)} to ${percent(rate.high)})`;

function append(parent, tag, text = "", className = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), { textContent: text, className }));
}

function draw(id, hasData, option) {
  if (!hasData) {
    byId(id).parentElement.remove();
    return;
  }
  byId(id).style.height = `${HEIGHT}px`;
  const chart = echarts.init(byId(id));
  chart.setOption({
    color: COLOURS, animation: false, grid: GRID, ...option, legend: { ...LEGEND, ...option.legend },
    tooltip: { renderMode: "richText", ...option.tooltip },
  });
  const labels = option.series.flatMap((series) => series.name ?? []);
  const fit = () => {
    const extra = (legendRows(labels, byId(id).clientWidth) - 1) * (LEGEND.itemHeight + LEGEND.itemGap);
    byId(id).style.height = `${HEIGHT + extra}px`;
    chart.resize();
    chart.setOption({ grid: { top: (option.grid ?? GRID).top + extra } });
  };
  fit();
  new ResizeObserver(fit).observe(byId(id));
}

// ECharts wraps a legend, but leaves no room for its further rows.
function legendRows(labels, width) {
  let rows = 1;
  let used = 0;
  for (const label of labels) {
    const item = LEGEND.itemWidth + ICON_GAP + echarts.format.getTextRect(label).width + LEGEND.itemGap;
    [rows, used] = used + item > width ? [rows + 1, item] : [rows, used + item];
  }
  return rows;
}

function drawCurves(id, unit, least, most, costsOf) {
  const series = solvers.map((solver, i) => {
    const points = costsOf(solver).map((cost, n) => [Math.max(least, cost), (n + 1) / total]);
    return {
      name: solver.name, type: "line", step: "end", showSymbol: false, color: COLOURS[i % COLOURS.length],
      data: points.length ? [[least, 0], ...points, [most, points.length / total]] : [],
    };
  }).filter((line) => line.data.length);
  draw(id, series.length, {
    xAxis: { type: "log", min: least, max: most, name: unit, nameLocation: "middle", nameGap: 24 },
    yAxis: RATE_AXIS, series,
  });
}

function drawRates(id, groups, ratesOf) {
  const whisker = (place) => (_, api) => {
    const { offsetCenter } = api.barLayout({ count: solvers.length, barGap: "10%", barCategoryGap: "25%" })[place];
    const [[x, y1], [, y2]] = [1, 2].map((end) => api.coord([api.value(0), api.value(end)]));
    return { type: "line", shape: { x1: x + offsetCenter, x2: x + offsetCenter, y1, y2 }, style: { stroke: "#1d2430" } };
  };
  const bars = solvers.map((solver) => ({
    name: solver.name, type: "bar", barGap: "10%", barCategoryGap: "25%", data: ratesOf(solver).map(share),
    tooltip: { formatter: (at) => `${solver.name}: ${interval(ratesOf(solver)[at.dataIndex])}` },
  }));
  const whiskers = solvers.map((solver, place) => ({
    type: "custom", renderItem: whisker(place), encode: { x: 0, y: [1, 2] }, silent: true, z: 3,
    data: ratesOf(solver).flatMap((rate, group) => (rate.total ? [[group, rate.low, rate.high]] : [])),
  }));
  draw(id, groups.length, {
    legend: { selectedMode: false },
    xAxis: { data: groups.map((group, i) => `${group}\n(${ratesOf(solvers[0])[i].total})`), axisLabel: { interval: 0, lineHeight: 15 } },
    yAxis: RATE_AXIS, series: [...bars, ...whiskers],
  });
}

function drawOverlap() {
  const data = solvers.flatMap((solver, row) => solver.beyond.map((count, column) => [column, row, count]))
    .filter(([column, row]) => column !== row);
  draw("overlap", data.length, {
    grid: { ...GRID, top: 8 },
    xAxis: { data: names, axisLabel: { interval: 0, rotate: names.length > 4 ? 35 : 0 } },
    yAxis: { data: names, inverse: true, axisLabel: { interval: 0 } },
    visualMap: { show: false, min: 0, max: Math.max(1, ...data.map((cell) => cell[2])), inRange: { color: ["#f2f7fb", "#6db3dd"] } },
    series: [{ type: "heatmap", data, label: { show: true }, silent: true }],
  });
}

function drawAggregates() {
  const teams = summary.aggregates;
  draw("aggregates", teams.length, {
    grid: { ...GRID, top: 8, right: 120 },
    xAxis: { ...RATE_AXIS, splitNumber: 3 },
    yAxis: { data: teams.map((team) => team.name), inverse: true, axisLabel: { width: 270, overflow: "break", interval: 0, lineHeight: 13 } },
    tooltip: { formatter: (at) => at.name },
    series: [{
      type: "bar", barMaxWidth: 24, data: teams.map((team) => share(team.rate)),
      label: { show: true, position: "right", formatter: (at) => interval(teams[at.dataIndex].rate) },
    }],
  });
}

function drawAtlas() {
  draw("atlas", atlas.length, {
    xAxis: { show: false, scale: true }, yAxis: { show: false, scale: true },
    tooltip: { formatter: (at) => at.name },
    series: [...new Set(atlas.map((point) => point.packageName))].map((name) => ({
      name, type: "scatter", symbolSize: 4,
      data: atlas.filter((point) => point.packageName === name).map((point) => ({ name: point.name, value: [point.x, point.y] })),
    })),
  });
}

function listSolvers() {
  byId("method").textContent = `${total} theorems, each attempted where it stands in its file, for ${summary.limit} s.`;
  for (const solver of solvers) {
    const row = append(byId("solvers"), "tr");
    for (const cell of [solver.name, solver.rate.proved, interval(solver.rate), solver.withinSecond, solver.broken]) {
      append(row, "td", cell);
    }
  }
  summary.costs.forEach((cost) => append(byId("costs"), "p", cost));
  for (const it of summary.suspicions) {
    append(byId("suspicions"), "div",
      `Check the axiom ${it.axiom}: it is behind ${it.proofs} of the ${it.of} proofs of ${it.solver} in ${it.packageName}.`);
  }
}

function listAttempts() {
  const words = byId("search").value.toLowerCase().split(/\s+/);
  const found = attempts.filter((it) => {
    const text = [it.package, it.file, it.statement, it.solver, it.outcome, it.script, ...it.axioms].join(" ").toLowerCase();
    return words.every((word) => text.includes(word));
  });
  byId("count").textContent = `Attempts: ${found.length}${found.length > MOST_ROWS ? `, of which the first ${MOST_ROWS} are shown` : ""}`;
  byId("attempts").replaceChildren();
  for (const it of found.slice(0, MOST_ROWS)) {
    const row = append(byId("attempts"), "tr");
    append(append(row, "td", `${it.package}/${it.file}:${it.line}`), "div", it.statement, "code");
    append(append(row, "td", it.solver), "div", it.requests ? `${it.promptTokens + it.completionTokens} tokens` : "");
    [it.outcome, it.seconds.toFixed(2)].forEach((cell) => append(row, "td", cell));
    append(row, "td", (it.script || it.message) + (it.axioms.length ? `\n(* Assumes ${it.axioms.join(", ")}. *)` : ""), "code");
  }
}

attempts.sort((a, b) => a.package.localeCompare(b.package) || a.file.localeCompare(b.file) || a.line - b.line);
listSolvers();
drawCurves("time", "seconds", 0.01, summary.limit, (solver) => solver.times);
drawCurves("calls", "model calls", 1, Math.max(10, ...solvers.map((solver) => solver.calls.at(-1) ?? 0)), (solver) => solver.calls);
drawRates("packages", summary.packages, (solver) => solver.byPackage);
drawRates("novelty", summary.novelties, (solver) => solver.byNovelty);
drawOverlap();
drawAggregates();
drawAtlas();
byId("search").value = new URLSearchParams(location.hash.slice(1)).get("search") ?? "";
byId("search").addEventListener("input", listAttempts);
listAttempts();
