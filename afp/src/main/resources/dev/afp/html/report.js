"use strict";
const PAGE_ROWS = 50;
const PAGE_COLUMNS = 42;
const FAMILIES_OPEN = 8;
const KEYS_IN_CELL = 24;
const COLOURS = ["#fdf0c2", "#cfe6f7", "#d9d2ee", "#d3efd8", "#fad7cf", "#e6e0d4"];
const STATES = ["broken", "binding", "equation", "slack", "off"];

/** In pixels: what a cell adds to its text, where its text wraps, and what A4 and Letter leave between the margins. */
const CELL_PADDING = 9;
const WIDEST_CELL = 170;
const PAPER_WIDTH = 670;

/** About a thousand sheets. More would hang the browser. */
const MOST_PRINTED_CELLS = 500000;

const byId = id => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const shown = value => value === null ? "" : String(value);

/** Whether the page is laid out for paper, where nothing can be turned, scrolled or opened. */
let printing = false;
let printedCells = 0;
const views = [];
const phone = matchMedia("screen and (max-width: 740px)");

/** A sum or difference, without the digits that hold only the rounding of terms of this size. */
function computed(value, size) {
  if (value === null || Number.isInteger(value)) return value;
  const digits = 15 - Math.floor(Math.log10(size)) + Math.floor(Math.log10(Math.abs(value)));
  const shorter = digits < 1 ? 0 : Number(value.toPrecision(Math.min(17, digits)));
  return Math.abs(shorter - value) <= 2 * Number.EPSILON * size ? shorter : value;
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const remark = text => element("p", {className: "remark"}, text);

function choice(label, options, selected, changed) {
  const select = element("select", {onchange: changed}, ...options.map(([value, text]) => new Option(text, value)));
  select.value = selected;
  return {node: element("label", {}, label + " ", select), select, value: () => Number(select.value)};
}

function searchBox(label, changed) {
  const input = element("input", {type: "search", placeholder: label, ariaLabel: label, oninput: changed});
  const text = () => input.value.trim().toLowerCase();
  return {node: input, text, nothing: () => remark(`Nothing matches \u201c${input.value.trim()}\u201d.`)};
}

/** Shows one page of a list at a time, and hides itself if there is only one. On paper it gives every page. */
function pager(noun, redraw) {
  let starts = [0];
  let end = 0;
  const back = element("button", {onclick() { starts.length > 1 ? starts.pop() : starts = [0]; redraw(); }, ariaLabel: "Earlier " + noun}, "\u2039");
  const on = element("button", {onclick() { starts.push(end); redraw(); }, ariaLabel: "Later " + noun}, "\u203a");
  const place = element("span", {ariaLive: "polite"});
  const node = element("span", {className: "pager"}, back, " ", place, " ", on);
  return {node, startAt(first) { starts = [first]; }, pages(items, sizeFrom) {
    if (printing) {
      const all = [];
      for (let first = 0; first < items.length; first += all.at(-1).length) all.push(items.slice(first, first + sizeFrom(first)));
      return all;
    }
    const first = starts.at(-1);
    end = Math.min(items.length, first + sizeFrom(first));
    node.hidden = first === 0 && end === items.length;
    back.disabled = first === 0;
    on.disabled = end === items.length;
    place.textContent = `${noun} ${first + 1}\u2013${end} of ${items.length}`;
    return [items.slice(first, end)];
  }};
}

/** A cell is a text, or an element that is one already. The first of each row is its heading. */
function table(className, head, rows) {
  const cell = (content, tag) => content instanceof Node ? content : element(tag, {}, content);
  const body = element("tbody", {});
  for (const row of rows) body.append(element("tr", {}, ...row.map((content, k) => cell(content, k ? "td" : "th"))));
  return element("table", {className}, element("thead", {}, element("tr", {}, ...head.map(text => cell(text, "th")))), body);
}

/** On paper: a remark in place of a table of so many cells, if the page has no room left for it. */
function tooLarge(cells) {
  if (!printing) return null;
  if (printedCells + cells > MOST_PRINTED_CELLS) return remark(`These ${cells} cells are too many to print. The page's CSV downloads hold them all.`);
  printedCells += cells;
  return null;
}

/** A list with one row for each of the items, a page at a time. */
function list(head, items, pages, size, rowOf) {
  return tooLarge(head.length * items.length)
    ?? table("figures", head, pages.pages(items, () => printing ? items.length : size).flat().map(rowOf));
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

const ruler = document.createElement("canvas").getContext("2d");

function cellWidth(text, weight) {
  ruler.font = `${weight} ${printing ? 10 : 12}px system-ui, sans-serif`;
  return CELL_PADDING + Math.min(WIDEST_CELL, ruler.measureText(text).width);
}

/** A cell names the keys on the remaining axes that have a value, or gives the value if there are no such axes. */
function cellTexts(family, members, others) {
  const valueOf = member => data.variables.values[family.members[member]];
  return (members ?? []).filter(member => valueOf(member) !== 0).map(member => {
    const keys = others.map(axis => axis.keys[axis.keyOf[member]]).join(" ");
    return family.binary && valueOf(member) === 1 ? keys || "\u25cf" : (keys && keys + ": ") + shown(valueOf(member));
  });
}

function planCell(family, members, others) {
  if (!members) return element("td", {className: "absent"});
  const texts = cellTexts(family, members, others);
  const cell = element("td", {className: texts.length > 1 ? "several" : ""}, texts.slice(0, printing ? Infinity : KEYS_IN_CELL).join(", "));
  if (!printing && texts.length > KEYS_IN_CELL) {
    cell.append(" ", element("button", {onclick: () => cell.replaceChildren(texts.join(", "))}, `and ${texts.length - KEYS_IN_CELL} more`));
  }
  if (texts.length === 1) {
    const member = members.find(each => data.variables.values[family.members[each]] !== 0);
    cell.title = data.variables.names[family.members[member]];
    if (family.binary && others.length === 1 && others[0].keys.length <= COLOURS.length) cell.style.background = COLOURS[others[0].keyOf[member]];
  }
  return cell;
}

function familyTable(family) {
  const {axes, members} = family;
  const used = indices(members.length, member => data.variables.values[members[member]] !== 0);
  const orders = new Map(axes.map(axis => [axis, ordered(axis)]));
  const names = axes.map((axis, k) => {
    const [first, last] = [0, -1].map(at => axis.keys[orders.get(axis).at(at)].slice(0, 12));
    return [k, `key ${k + 1}: ${first}${axis.keys.length > 1 ? " \u2026 " + last : ""}`];
  });
  const scattered = axes.length === 2 && axes[1].keys.length > PAGE_COLUMNS && used.length <= 3 * axes[0].keys.length;
  let layout = axes.length > 1 ? [0, scattered ? -1 : 1] : axes[0].keys.length > PAGE_COLUMNS ? [0, -1] : [-1, 0];
  const down = choice("Rows", axes.length > 1 ? names : [[layout[0], ""]], layout[0], () => turn(down, across, 0));
  const across = choice("Columns", [[-1, "none"], ...names], layout[1], () => turn(across, down, 1));
  const search = searchBox("Find a key", restart);
  const rowPages = pager("rows", draw);
  const columnPages = pager("columns", draw);
  const body = element("div", {className: "scroll"});
  let listed;

  /** Choosing the key that the other direction has swaps the two. */
  function turn(chosen, other, place) {
    if (chosen.value() === other.value()) other.select.value = layout[place] < 0 ? (chosen.value() + 1) % axes.length : layout[place];
    layout = [down.value(), across.value()];
    restart();
  }

  /** A search is about the first axis that has the very key, or else a key with that text in it. */
  function restart() {
    const [rowAxis, columnAxis] = layout.map(k => axes[k]);
    const wanted = search.text();
    const tests = [key => key.toLowerCase() === wanted, key => key.toLowerCase().includes(wanted)];
    const candidates = [rowAxis, columnAxis, ...axes].filter(Boolean);
    const test = wanted && tests.find(each => candidates.some(axis => axis.keys.some(each)));
    const searched = test ? candidates.find(axis => axis.keys.some(test)) : undefined;
    const keysOf = (axis, most) => {
      if (!axis) return [0];
      const inUse = new Set(used.map(member => axis.keyOf[member]));
      return orders.get(axis).filter(key => axis === searched ? tests[1](axis.keys[key]) : axis.keys.length <= most || inUse.has(key));
    };
    listed = {rowAxis, columnAxis, rows: keysOf(rowAxis, PAGE_ROWS), columns: keysOf(columnAxis, PAGE_COLUMNS), missed: wanted && !searched,
      keeps: member => !searched || tests[1](searched.keys[searched.keyOf[member]])};
    listed.thinned = [[rowAxis, listed.rows], [columnAxis, listed.columns]].some(([axis, keys]) => axis && axis !== searched && keys.length < axis.keys.length);
    rowPages.startAt(0);
    // A key that both directions have is shown in both.
    columnPages.startAt(searched && searched !== columnAxis && columnAxis ? Math.max(0, listed.columns.findIndex(key => tests[0](columnAxis.keys[key]))) : 0);
    draw();
  }

  /** The members in each cell of these rows. */
  function cellsOf(rows) {
    const {rowAxis, columnAxis, keeps} = listed;
    const cells = new Map(rows.map(row => [row, new Map()]));
    for (let member = 0; member < members.length; member++) {
      const row = cells.get(rowAxis ? rowAxis.keyOf[member] : 0);
      const column = columnAxis ? columnAxis.keyOf[member] : 0;
      if (row && keeps(member)) (row.get(column) ?? row.set(column, []).get(column)).push(member);
    }
    return cells;
  }

  /** One table for each run of columns. On paper and on a phone that must fit the width; a wider screen scrolls. */
  function grids() {
    const {rowAxis, columnAxis} = listed;
    const rows = rowPages.pages(listed.rows, () => printing ? listed.rows.length : PAGE_ROWS).flat();
    const cells = cellsOf(rows);
    const others = axes.filter(axis => axis !== rowAxis && axis !== columnAxis);
    const label = (axis, key) => axis ? axis.keys[key] : family.name;
    const widest = (widthOf, least) => rows.reduce((most, row) => Math.max(most, widthOf(row)), least);
    const room = (printing ? PAPER_WIDTH : phone.matches ? byId("plan").clientWidth : Infinity) - widest(row => cellWidth(label(rowAxis, row), "normal"), 0);
    const widthOf = column => widest(row => cellWidth(cellTexts(family, cells.get(row).get(column), others).slice(0, KEYS_IN_CELL).join(", "), "normal"),
      cellWidth(label(columnAxis, column), "bold"));
    const fitting = first => {
      let count = 0;
      for (let width = 0; count < PAGE_COLUMNS && first + count < listed.columns.length; count++) {
        if ((width += widthOf(listed.columns[first + count])) > room) break;
      }
      return Math.max(1, count);
    };
    return columnPages.pages(listed.columns, fitting).map(columns => table("grid", ["", ...columns.map(column => label(columnAxis, column))],
      rows.map(row => [label(rowAxis, row), ...columns.map(column => planCell(family, cells.get(row).get(column), others))])));
  }

  function draw() {
    const cells = listed.rows.length * listed.columns.length;
    const instead = listed.missed ? search.nothing() : cells === 0 ? remark("All are zero.") : tooLarge(cells);
    rowPages.node.hidden = columnPages.node.hidden = true;
    body.replaceChildren(...instead ? [instead] : grids());
    if (!instead && listed.thinned) body.append(remark("Keys whose values are all zero are left out."));
    if (!instead && printing && search.text()) body.append(remark(`Only keys with \u201c${search.text()}\u201d are listed.`));
  }

  views.push(draw);
  restart();
  const note = element("span", {className: "count"}, `${used.length} of ${members.length} are not zero`);
  const choices = axes.length > 1 ? [down.node, across.node] : [];
  const finder = axes.some(axis => axis.keys.length > 10) ? [search.node] : [];
  return element("div", {className: "family"},
    element("div", {className: "tools"}, element("h3", {}, family.name), note, ...choices, ...finder, rowPages.node, columnPages.node), body);
}

function showFamilies({families}) {
  byId("families").append(...families.slice(0, FAMILIES_OPEN).map(familyTable));
  for (const family of families.slice(FAMILIES_OPEN)) {
    const closed = element("details", {className: "later"}, element("summary", {}, family.name));
    closed.fill = () => closed.children.length === 1 && closed.append(familyTable(family));
    closed.addEventListener("toggle", closed.fill);
    byId("families").append(closed);
  }
}

/** Lists the variables that no table shows, or any that the search box matches. */
function showVariables({names, values, families}) {
  const tabled = new Uint8Array(names.length);
  for (const family of families) for (const member of family.members) tabled[member] = 1;
  const search = searchBox("Name", restart);
  const zeros = element("input", {type: "checkbox", onchange: restart});
  const pages = pager("variables", draw);
  const body = element("div", {className: "scroll"});
  const someLeft = tabled.includes(0);

  function restart() {
    pages.startAt(0);
    draw();
  }

  function draw() {
    const wanted = printing ? "" : search.text();
    const found = indices(names.length, j => wanted ? names[j].toLowerCase().includes(wanted)
      : (!tabled[j] || !(someLeft || printing)) && (zeros.checked || values[j] !== 0));
    pages.node.hidden = true;
    body.replaceChildren(found.length ? list(["Variable", "Value"], found, pages, PAGE_ROWS, j => [names[j], shown(values[j])])
      : wanted ? search.nothing() : remark("All are zero."));
  }

  views.push(draw);
  draw();
  byId("variables").append(element("div", {className: "tools"}, search.node, element("label", {}, zeros, " Show zeros"), pages.node), body);
  byId("variables").open = someLeft;
  byId("variables").className = someLeft ? "" : "screen";
  if (someLeft) byId("variables").firstChild.textContent = "Other variables";
}

const activity = ({values}, i) => computed(values[i], Math.abs(values[i]));

/** The distance to the nearer side; negative beyond it. */
function slack({values, lower, upper, states}, i) {
  const room = Math.min(values[i] - (lower[i] ?? -Infinity), (upper[i] ?? Infinity) - values[i]);
  const state = STATES[states[i]];
  return state === "off" || room === Infinity ? null
    : state === "binding" || state === "equation" ? 0 : computed(room, Math.abs(values[i]) + Math.abs(room));
}

function showRules(rows) {
  const families = [...rows.families, "other rules"];
  const counts = families.map(() => STATES.map(() => 0));
  rows.states.forEach((state, i) => counts[rows.familyOf[i]][state]++);
  const present = indices(families.length, k => counts[k].some(Boolean));
  byId("rule-families").append(table("figures", ["Family", "Broken", "Binding", "Equations", "With slack", "Switched off"],
    present.map(k => [families[k], ...counts[k].map((count, state) => element("td", {className: count && !state ? "broken" : ""}, count || ""))])));

  const which = choice("Show", [[0, "broken"], [1, "broken and binding"], [STATES.length, "all"]], 1, restart);
  const family = choice("Family", [[-1, "all"], ...present.map(k => [k, families[k]])], -1, restart);
  const search = searchBox("Name", restart);
  const pages = pager("rules", draw);
  const body = element("div", {className: "scroll"});

  function restart() {
    pages.startAt(0);
    draw();
  }

  /** A search goes through all rules, whatever the two filters say. */
  function draw() {
    const [wanted, last, chosen] = [search.text(), which.value(), family.value()];
    const found = indices(rows.names.length, i => wanted ? rows.names[i].toLowerCase().includes(wanted)
      : rows.states[i] <= last && (chosen < 0 || rows.familyOf[i] === chosen));
    const brokenFirst = found.filter(i => !rows.states[i]).concat(found.filter(i => rows.states[i]));
    const kind = which.select.selectedOptions[0].text + " rules" + (chosen < 0 ? "" : " of " + families[chosen]);
    which.select.disabled = family.select.disabled = wanted !== "";
    pages.node.hidden = true;
    body.replaceChildren(!found.length ? wanted ? search.nothing() : remark(`There are no ${kind}.`)
      : list(["Rule", "At least", "Value", "At most", "Slack", "State"], brokenFirst, pages, PAGE_ROWS / 2, i => [
        rows.names[i], shown(rows.lower[i]), shown(activity(rows, i)), shown(rows.upper[i]), shown(slack(rows, i)),
        element("td", {className: STATES[rows.states[i]]}, STATES[rows.states[i]])]));
    if (printing && found.length) body.prepend(remark(`Listed: ${wanted ? `rules with \u201c${wanted}\u201d` : kind}.`));
  }

  views.push(draw);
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

let closedOnScreen = [];

function layOut(forPaper) {
  if (forPaper === printing) return;
  if (forPaper) closedOnScreen = [...document.querySelectorAll("details:not([open])")];
  for (const details of closedOnScreen) {
    details.fill?.();
    details.open = forPaper;
  }
  printing = forPaper;
  printedCells = 0;
  views.forEach(draw => draw());
}

addEventListener("beforeprint", () => layOut(true));
addEventListener("afterprint", () => layOut(false));
matchMedia("print").addEventListener("change", query => layOut(query.matches));

if (data) {
  const {variables, rows} = data;
  byId("plan").hidden = false;
  byId("rules").hidden = rows.names.length === 0;
  showFamilies(variables);
  showVariables(variables);
  showRules(rows);
  offerCsv("download-plan", "plan.csv", "name,value", variables.names, j => [variables.values[j]]);
  offerCsv("download-rules", "rules.csv", "name,lower,value,upper,slack,state", rows.names,
    i => [rows.lower[i], activity(rows, i), rows.upper[i], slack(rows, i), STATES[rows.states[i]]]);
  let width = innerWidth;
  addEventListener("resize", () => {
    if (!printing && width !== innerWidth) views.forEach(draw => draw());
    width = innerWidth;
  });
}
