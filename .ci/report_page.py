"""Opens reports of the built jar in Chromium, and uses them as a planner would. Screenshots go to target/report."""

import csv
import os
import pathlib
import shutil
import subprocess
import tempfile
import time

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import Select, WebDriverWait

ROOT = pathlib.Path(__file__).resolve().parent.parent
JAR = ROOT / "afp" / "target" / "afp.jar"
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
    Select(browser.find_elements(By.CSS_SELECTOR, ".family select")[0]).select_by_value("2")
    assert [row[0] for row in cells(browser, ".grid")[1:]] == ["early", "late", "night"]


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
    browser.find_element(By.CSS_SELECTOR, ".family input").send_keys("999")
    grid = cells(browser, ".grid")
    assert [row[:3] for row in grid] == [["", "42", "43"], ["999", "2", "1"]], grid
    assert browser.execute_script("return document.querySelectorAll('*').length") < 5000


def main():
    SHOTS.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as name, chromium(pathlib.Path(name)) as browser:
        for check in [roster, repair, million]:
            check(browser, pathlib.Path(name))
    print("3 passed, 0 failed")


if __name__ == "__main__":
    main()
