"""Opens reports of the built jar in Chromium, and uses them as a planner would. Screenshots go to target/report."""

import base64
import csv
import os
import pathlib
import re
import shutil
import subprocess
import tempfile
import time

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import Select, WebDriverWait

ROOT = pathlib.Path(__file__).resolve().parent.parent
JAR = ROOT / "afp" / "target" / "afp.jar"
FAULTS = ROOT / "afp" / "src" / "test" / "resources" / "faults"
SHOTS = ROOT / "target" / "report"
FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
--disable-component-update --disable-sync --window-size=1240,1000""".split()


def chromium(folder):
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in FLAGS + [f"--user-data-dir={folder / 'profile'}"] + ["--no-sandbox"] * (os.geteuid() == 0):
        options.add_argument(flag)
    options.add_experimental_option("prefs", {"download.default_directory": str(folder)})
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


def solve(folder, name, text, *options):
    (folder / f"{name}.lp").write_text(text)
    command = ["java", "-jar", JAR, "solve", f"{name}.lp", "--quiet", "--report", f"{name}.html", *options]
    subprocess.run(command, cwd=folder, capture_output=True, check=False)


def show(browser, folder, name):
    began = time.monotonic()
    browser.get((folder / f"{name}.html").as_uri())
    print(f"{name}: opened in {time.monotonic() - began:.1f} s")
    browser.save_screenshot(str(SHOTS / f"{name}.png"))
    assert not browser.get_log("browser"), f"{name}: the page has errors"
    assert not browser.execute_script("return performance.getEntriesByType('resource')"), f"{name}: it made a request"


def cells(browser, selector):
    script = "return [...document.querySelector(arguments[0]).rows].map(row => [...row.cells].map(cell => cell.textContent))"
    return browser.execute_script(script, selector)


def text(browser, selector):
    return browser.find_element(By.CSS_SELECTOR, selector).text


def find(browser, selector, wanted):
    box = browser.find_element(By.CSS_SELECTOR, f"{selector} input[type=search]")
    box.send_keys(Keys.CONTROL, "a")
    box.send_keys(wanted or Keys.DELETE)


def turn(browser, direction, key):
    Select(browser.find_elements(By.CSS_SELECTOR, ".family select")[direction]).select_by_value(str(key))


def printed(browser, name):
    """The text that reaches A4 paper. Pictures of the first sheets go beside the screenshots."""
    pdf = SHOTS / f"{name}.pdf"
    pdf.write_bytes(base64.b64decode(browser.execute_cdp_cmd("Page.printToPDF", {"paperWidth": 8.27, "paperHeight": 11.69})["data"]))
    subprocess.run(["pdftoppm", "-png", "-r", "70", "-l", "2", pdf, SHOTS / f"{name}-paper"], check=True)
    return subprocess.run(["pdftotext", "-layout", pdf, "-"], capture_output=True, text=True, check=True).stdout


def roster(browser, folder):
    subprocess.run(["java", "-cp", JAR, ROOT / "examples" / "Roster.java"], cwd=folder, capture_output=True, check=True)
    show(browser, folder, "roster")
    grid = cells(browser, ".grid")
    assert len(grid) == 31 and grid[0][1:] == [str(day) for day in range(1, 29)], grid[0]
    browser.find_element(By.ID, "download-plan").click()
    WebDriverWait(browser, 30).until(lambda _: (folder / "plan.csv").exists())
    with open(folder / "plan.csv", encoding="utf-8-sig", newline="") as file:
        chosen = {row["name"] for row in csv.DictReader(file) if row["value"] == "1"}
    assert chosen == {f"works[{row[0]},{day},{row[day]}]" for row in grid[1:] for day in range(1, 29) if row[day]}
    costs = {row[0]: float(row[1]) for row in cells(browser, "#costs")}
    assert costs.pop("Total") == sum(costs.values()) and "wages" in costs, costs
    assert cells(browser, "#rule-list table")[1][4:] == ["-1", "broken"]
    for section in ["costs", "rules"]:
        browser.execute_script("document.getElementById(arguments[0]).scrollIntoView()", section)
        browser.save_screenshot(str(SHOTS / f"roster-{section}.png"))
    browser.execute_script("scrollTo(0, document.body.scrollHeight)")
    browser.save_screenshot(str(SHOTS / "roster-search.png"))
    turn(browser, 0, 2)
    by_shift = cells(browser, ".grid")
    assert [row[0] for row in by_shift[1:]] == ["early", "late", "night"]
    assert by_shift[1][1].split(", ") == [row[0] for row in grid[1:] if row[1] == "early"], by_shift[1][1]
    browser.execute_script("scrollTo(0, 0)")
    browser.save_screenshot(str(SHOTS / "roster-by-shift.png"))


def paper(browser, folder):
    show(browser, folder, "roster")
    grid = cells(browser, ".grid")
    rules = int(text(browser, "#rule-list .pager").split()[-2])
    sheets = printed(browser, "roster")
    plan = sheets[: sheets.index("The objective by part")]
    assert len(re.findall(r"\b(early|late|night)\b", plan)) == sum(bool(cell) for row in grid[1:] for cell in row[1:])
    days = [day for line in plan.splitlines() if re.fullmatch(r"[\d\s]+", line) for day in line.split()]
    assert set(days) == set(grid[0][1:]), days
    assert len(re.findall(r"(?m)\d +(binding|broken)$", sheets)) == rules > 25
    assert cells(browser, ".grid") == grid, "the screen did not get its layout back"


def phone(browser, folder):
    show(browser, folder, "roster")
    grid = cells(browser, ".grid")
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {"width": 390, "height": 844, "deviceScaleFactor": 1, "mobile": True})
    for name in ["money", "conflict", "roster"]:
        show(browser, folder, name)
        browser.save_screenshot(str(SHOTS / f"{name}-phone.png"))
        too_wide = "return [document.documentElement, ...document.querySelectorAll('.scroll')].filter(box => box.scrollWidth > 390).length"
        assert browser.execute_script(too_wide) == 0, name
    seen = [row[:1] for row in grid]
    later = browser.find_element(By.CSS_SELECTOR, ".family [aria-label='Later columns']")
    while True:
        seen = [old + new[1:] for old, new in zip(seen, cells(browser, ".grid"))]
        if not later.is_enabled():
            break
        later.click()
    assert seen == grid
    heights = browser.execute_script("return [...document.querySelectorAll('svg text')].map(label => label.getBoundingClientRect().height)")
    assert min(height for height in heights if height) >= 12, heights
    for section in ["rules", "summary"]:
        browser.execute_script("document.getElementById(arguments[0]).scrollIntoView()", section)
        browser.save_screenshot(str(SHOTS / f"roster-phone-{section}.png"))
    browser.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})


def searches(browser, folder):
    show(browser, folder, "roster")
    for _ in range(2):
        browser.find_element(By.CSS_SELECTOR, "#rule-list [aria-label='Later rules']").click()
    find(browser, "#rule-list", "cover")
    assert text(browser, "#rule-list .pager").split()[1:5] == ["rules", "1–25", "of", "84"]
    find(browser, "#rule-list", "rest[nurse3,")
    assert "off" in [row[5] for row in cells(browser, "#rule-list table")]
    find(browser, "#rule-list", "zebra")
    assert "Nothing matches" in text(browser, "#rule-list")
    find(browser, ".family", "17")
    assert cells(browser, ".grid")[0] == ["", "17"] and len(cells(browser, ".grid")) == 31
    find(browser, ".family", "night")
    assert {cell for row in cells(browser, ".grid")[1:] for cell in row[1:]} == {"", "night"}
    find(browser, ".family", "zebra")
    assert "Nothing matches" in text(browser, ".family")


def money(browser, folder):
    solve(folder, "money", (FAULTS / "money.lp").read_text())
    show(browser, folder, "money")
    assert cells(browser, ".grid")[1:] == [["Paris", "1234567.89", "123456789"], ["Köln", "2500000.75", "5"]]
    assert text(browser, "#verdict") == "This plan is proved to be the best. Its objective is 127191362.64."
    assert cells(browser, "#costs")[-1][1] == "127191362.64"
    solve(folder, "twins", "max\n z1 + z2 + z_1 + z_2 + z__1\nst\nbounds\n z1 <= 1\n z2 <= 2\n z_1 <= 3\n z_2 <= 4\n z__1 <= 5\nend\n")
    show(browser, folder, "twins")
    assert [cell.text for cell in browser.find_elements(By.CSS_SELECTOR, "#plan td")] == ["1", "2", "3", "4", "5"]


def pivot(browser, folder):
    solve(folder, "lots", (ROOT / "examples" / "lot-sizing.lp").read_text(), "--work-limit", "0.05")
    show(browser, folder, "lots")
    keys = [option.text for option in Select(browser.find_element(By.CSS_SELECTOR, ".family select")).options]
    assert len(set(keys)) == 2, keys
    before = cells(browser, ".grid")
    turn(browser, 0, 1)
    after = cells(browser, ".grid")
    assert [row[:4] for row in after[:4]] == [[row[k] for row in before[:4]] for k in range(4)], after


def conflict(browser, folder):
    rows = "".join(f" hours_{k}: x_{k} <= 1\n" for k in range(12))
    solve(folder, "conflict", f"min\n x_0\nst\n{rows} need: {' + '.join(f'x_{k}' for k in range(11))} >= 12\nend\n")
    show(browser, folder, "conflict")
    expected = [f"hours_{k}:" for k in range(11)]
    assert set(re.findall(r"hours_\d+:", printed(browser, "conflict"))) == set(expected)
    browser.find_element(By.TAG_NAME, "summary").click()
    assert re.findall(r"hours_\d+:", text(browser, "details")) == expected


def repair(browser, folder):
    rows = " need_mon: x_1_mon + x_2_mon >= 3\n need_tue: x_1_tue + x_2_tue >= 2\n"
    solve(folder, "short", f"min\n x_1_mon\nst\n{rows}bin\n x_1_mon x_1_tue x_2_mon x_2_tue\nend\n", "--repair")
    show(browser, folder, "short")
    assert "row need_mon: 1 short of 3" in browser.find_element(By.TAG_NAME, "body").text
    assert cells(browser, ".grid") == [["", "mon", "tue"], ["1", "●", "●"], ["2", "●", "●"]]


def million(browser, folder):
    rows = (" + ".join(f"x_{i}_{j}" for j in range(1000)) + " <= 2000\n" for i in range(1000))
    bounds = (f" x_{i}_{j} = {1 + (i + j) % 2}\n" for i in range(1000) for j in range(1000))
    solve(folder, "million", "min\n x_0_0\nst\n" + "".join(rows) + "bounds\n" + "".join(bounds) + "end\n")
    show(browser, folder, "million")
    began = time.monotonic()
    browser.find_element(By.CSS_SELECTOR, ".family [aria-label='Later columns']").click()
    print(f"million: turned a page in {time.monotonic() - began:.1f} s")
    assert cells(browser, ".grid")[0][1:3] == ["42", "43"]
    find(browser, ".family", "999")
    grid = cells(browser, ".grid")
    assert [row[:3] for row in grid] == [["", "999"], ["999", "1"]], grid
    assert browser.execute_script("return document.querySelectorAll('*').length") < 5000


# The later ones use the pages of the earlier.
CHECKS = [roster, paper, searches, money, pivot, conflict, phone, repair, million]


def main():
    SHOTS.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as name, chromium(pathlib.Path(name)) as browser:
        for check in CHECKS:
            check(browser, pathlib.Path(name))
    print(f"{len(CHECKS)} passed, 0 failed")


if __name__ == "__main__":
    main()
