"use strict";
const PAGE_ROWS = 50;
const PAGE_COLUMNS = 42;
const FAMILIES_OPEN = 8;
const KEYS_IN_CELL = 6;
const COLOURS = ["#fdf0c2", "#cfe6f7", "#d9d2ee", "#d3efd8", "#fad7cf", "#e6e0d4"];
const STATES = ["broken", "binding", "equation", "slack", "off"];

const byId = id => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const shown = value => value === null ? "" : String(Number(value.toPrecision(8)));

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function choice(label, options, selected, changed) {
  const select = element("select", {onchange: changed}, ...options.map(([value, text]) => new Option(text, value)));
  select.value = selected;
  return {node: element("label", {}, label + " ", select), value: () => Number(select.value)};
}

function searchBox(label, changed) {
  const input = element("input", {type: "search", placeholder: label, ariaLabel: label, oninput: changed});
  return {node: input, matcher: () => { const wanted = input.value.toLowerCase(); return name => name.toLowerCase().includes(wanted); }};
}

/** Shows one page of a list at a time, and hides itself if there is only one. */
function pager(noun, size, redraw) {
  let first = 0;
  const turn = pages => () => { first += pages * size; redraw(); };
  const back = element("button", {onclick: turn(-1), ariaLabel: "Earlier " + noun}, "\u2039");
  const on = element("button", {onclick: turn(1), ariaLabel: "Later " + noun}, "\u203a");
  const place = element("span", {ariaLive: "polite"});
  const node = element("span", {}, back, " ", place, " ", on);
  return {node, page(items) {
    first = first < items.length ? first : 0;
    node.hidden = items.length <= size;
    back.disabled = first === 0;
    on.disabled = first + size >= items.length;
    place.textContent = `${noun} ${first + 1}\u2013${Math.min(first + size, items.length)} of ${items.length}`;
    return items.slice(first, first + size);
  }};
}

/** A cell is a text, or an element that is one already. The first of each row is its heading. */
function table(className, head, rows) {
  const cell = (content, tag) => content instanceof Node ? content : element(tag, {}, content);
  return element("table", {className},
    element("thead", {}, element("tr", {}, ...head.map(text => cell(text, "th")))),
    element("tbody", {}, ...rows.map(row => element("tr", {}, ...row.map((content, k) => cell(content, k ? "td" : "th"))))));
}

function indices(count, wanted) {
  const found = [];
  for (let k = 0; k < count; k++) if (wanted(k)) found.push(k);
  return found;
}

/** Whole numbers in their order; other keys as the model gives them. */
function ordered(axis) {
  const places = indices(axis.keys.length, () => true);
  return axis.keys.every(key => /^\d+$/.test(key)) ? places.sort((a, b) => axis.keys[a] - axis.keys[b]) : places;
}

/** A cell names the keys on the remaining axes that have a value, or gives the value if there are no such axes. */
function planCell(family, members, others) {
  if (!members) return element("td", {className: "absent"});
  const valueOf = member => data.variables.values[family.members[member]];
  const used = members.filter(member => valueOf(member) !== 0);
  const text = member => {
    const keys = others.map(axis => axis.keys[axis.keyOf[member]]).join(" ");
    if (family.binary && valueOf(member) === 1) return keys || "\u25cf";
    return (keys && keys + ": ") + shown(valueOf(member));
  };
  const more = used.length > KEYS_IN_CELL ? ` and ${used.length - KEYS_IN_CELL} more` : "";
  const cell = element("td", {}, used.slice(0, KEYS_IN_CELL).map(text).join(", ") + more);
  if (used.length === 1) cell.title = data.variables.names[family.members[used[0]]];
  if (used.length === 1 && family.binary && others.length === 1 && others[0].keys.length <= COLOURS.length) {
    cell.style.background = COLOURS[others[0].keyOf[used[0]]];
  }
  return cell;
}

function familyTable(family) {
  const {axes, members} = family;
  const isUsed = member => data.variables.values[members[member]] !== 0;
  const used = indices(members.length, isUsed);
  const names = axes.map((axis, k) => [k, axis.keys.slice(0, 2).join(", ").slice(0, 24) + (axis.keys.length > 2 ? ", \u2026" : "")]);
  const scattered = axes.length === 2 && axes[1].keys.length > PAGE_COLUMNS && used.length <= 3 * axes[0].keys.length;
  const down = choice("Rows", axes.length > 1 ? names : [[-1, ""]], axes.length > 1 ? 0 : -1, draw);
  const across = choice("Columns", [[-1, "none"], ...names], scattered ? -1 : Math.min(1, axes.length - 1), draw);
  const search = searchBox("Find a key", draw);
  const rowPages = pager("rows", PAGE_ROWS, draw);
  const columnPages = pager("columns", PAGE_COLUMNS, draw);
  const body = element("div", {className: "scroll"});
  const note = element("span", {}, `${used.length} of ${members.length} are not zero`);

  /** On a long axis only the keys that have a value are listed. */
  function keysOf(axis, most, matches) {
    if (!axis) return [0];
    const inUse = new Set(used.map(member => axis.keyOf[member]));
    return ordered(axis).filter(key => (axis.keys.length <= most || inUse.has(key)) && matches(axis.keys[key]));
  }

  function draw() {
    const rowAxis = axes[down.value()];
    const columnAxis = across.value() === down.value() ? undefined : axes[across.value()];
    const rows = rowPages.page(keysOf(rowAxis, PAGE_ROWS, search.matcher()));
    const columns = columnPages.page(keysOf(columnAxis, PAGE_COLUMNS, rowAxis ? () => true : search.matcher()));
    const cells = new Map(rows.map(row => [row, new Map()]));
    const visible = new Set(columns);
    for (let member = 0; member < members.length; member++) {
      const row = cells.get(rowAxis ? rowAxis.keyOf[member] : 0);
      const column = columnAxis ? columnAxis.keyOf[member] : 0;
      if (row && visible.has(column)) (row.get(column) ?? row.set(column, []).get(column)).push(member);
    }
    const others = axes.filter(axis => axis !== rowAxis && axis !== columnAxis);
    body.replaceChildren(table("grid", ["", ...columns.map(column => columnAxis ? columnAxis.keys[column] : family.name)],
      rows.map(row => [rowAxis ? rowAxis.keys[row] : family.name, ...columns.map(column => planCell(family, cells.get(row).get(column), others))])));
  }

  draw();
  const layout = axes.length > 1 ? [down.node, across.node] : [];
  const finder = axes.some(axis => axis.keys.length > 20) ? [search.node] : [];
  return element("div", {className: "family"},
    element("div", {className: "tools"}, element("h3", {}, family.name), note, ...layout, ...finder, rowPages.node, columnPages.node), body);
}

function showFamilies({families}) {
  byId("families").append(...families.slice(0, FAMILIES_OPEN).map(familyTable));
  for (const family of families.slice(FAMILIES_OPEN)) {
    const closed = element("details", {}, element("summary", {}, family.name));
    closed.addEventListener("toggle", () => closed.append(familyTable(family)), {once: true});
    byId("families").append(closed);
  }
}

/** Lists the variables that no table shows, or any that the search box matches. */
function showVariables({names, values, families}) {
  const tabled = new Uint8Array(names.length);
  for (const family of families) for (const member of family.members) tabled[member] = 1;
  const search = searchBox("Name", draw);
  const zeros = element("input", {type: "checkbox", onchange: draw});
  const pages = pager("variables", PAGE_ROWS, draw);
  const body = element("div", {className: "scroll"});
  const someLeft = tabled.includes(0);

  function draw() {
    const matches = search.matcher();
    const all = search.node.value !== "" || !someLeft;
    const found = indices(names.length, j => (all || !tabled[j]) && (zeros.checked || values[j] !== 0) && matches(names[j]));
    body.replaceChildren(table("figures", ["Variable", "Value"], pages.page(found).map(j => [names[j], shown(values[j])])));
  }

  draw();
  byId("variables").append(element("div", {className: "tools"}, search.node, element("label", {}, zeros, " Show zeros"), pages.node), body);
  byId("variables").open = someLeft;
  if (someLeft) byId("variables").firstChild.textContent = "Other variables, or find any";
}

/** The distance to the nearer side; negative beyond it. */
function slack({values, lower, upper, states}, i) {
  const room = Math.min(values[i] - (lower[i] ?? -Infinity), (upper[i] ?? Infinity) - values[i]);
  const state = STATES[states[i]];
  return state === "off" || room === Infinity ? null : state === "binding" || state === "equation" ? 0 : room;
}

function showRules(rows) {
  const families = [...rows.families, "other rules"];
  const counts = families.map(() => STATES.map(() => 0));
  rows.states.forEach((state, i) => counts[rows.familyOf[i]][state]++);
  const present = indices(families.length, k => counts[k].some(Boolean));
  byId("rule-families").append(table("figures", ["Family", "Broken", "Binding", "Equations", "With slack", "Switched off"],
    present.map(k => [families[k], ...counts[k].map((count, state) => element("td", {className: count && !state ? "broken" : ""}, count || ""))])));

  const which = choice("Show", [[0, "broken"], [1, "broken and binding"], [STATES.length, "all"]], 1, draw);
  const family = choice("Family", [[-1, "all"], ...present.map(k => [k, families[k]])], -1, draw);
  const search = searchBox("Name", draw);
  const pages = pager("rules", PAGE_ROWS / 2, draw);
  const body = element("div", {className: "scroll"});

  function draw() {
    const [matches, last, wanted] = [search.matcher(), which.value(), family.value()];
    const found = indices(rows.names.length, i => rows.states[i] <= last && (wanted < 0 || rows.familyOf[i] === wanted) && matches(rows.names[i]));
    const brokenFirst = found.filter(i => !rows.states[i]).concat(found.filter(i => rows.states[i]));
    body.replaceChildren(table("figures", ["Rule", "At least", "Value", "At most", "Slack", "State"], pages.page(brokenFirst).map(i => [
      rows.names[i], shown(rows.lower[i]), shown(rows.values[i]), shown(rows.upper[i]), shown(slack(rows, i)),
      element("td", {className: STATES[rows.states[i]]}, STATES[rows.states[i]])])));
  }

  draw();
  byId("rule-list").append(element("div", {className: "tools"}, which.node, family.node, search.node, pages.node), body);
}

/** A name goes behind an apostrophe if a spreadsheet would run it as a formula. */
function offerCsv(button, file, header, names, fields) {
  byId(button).onclick = () => {
    const lines = names.map((name, k) => `"${/^[=+\-\x40]/.test(name) ? "'" : ""}${name.replaceAll('"', '""')}",${fields(k).join(",")}\n`);
    const href = URL.createObjectURL(new Blob(["\ufeff", header, "\n", lines.join("")], {type: "text/csv"}));
    element("a", {href, download: file}).click();
  };
}

if (data) {
  const {variables, rows} = data;
  showFamilies(variables);
  showVariables(variables);
  showRules(rows);
  offerCsv("download-plan", "plan.csv", "name,value", variables.names, j => [variables.values[j]]);
  offerCsv("download-rules", "rules.csv", "name,lower,value,upper,slack,state", rows.names,
    i => [rows.lower[i], rows.values[i], rows.upper[i], slack(rows, i), STATES[rows.states[i]]]);
  byId("plan").hidden = false;
  byId("rules").hidden = rows.names.length === 0;
}
