"""Has a released jar write each kind of file, and fails unless the built jar takes them as that one does."""

import json
import math
import pathlib
import subprocess
import sys
import tempfile

ROOT = pathlib.Path(__file__).resolve().parent.parent
BUILT = ROOT / "afp" / "target" / "afp.jar"

# Logic, which the first release wrote with helper binaries, and names that have become keywords since.
LOGIC = """Maximize
 obj: 3 x + 2 y + z - 4 b + bins + subject + 2 model + cuts - x_on + 7
Subject To
 room: 1 <= x + y + z <= 10.5
 rule: b = 0 -> x - z <= 1
 spare: bins + subject + model + cuts <= 3.5
Bounds
 2 <= x <= 6
 y <= 4
 z <= 4
 -1 <= x_on <= 1
Generals
 bins
Binaries
 b
Semi-continuous
 x
SOS
 curve: S2:: x:1 y:2 z:3
End
"""
KEYWORD = "Maximize\n obj: bins + 0.5 y\nSubject To\n room: 2 bins + y <= 7\nBounds\n y <= 0.5\nGenerals\n bins\nEnd\n"


def run(jar, *arguments):
    done = subprocess.run(["java", "-jar", jar, *arguments], capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise AssertionError(f"{' '.join(map(str, arguments))} ended with {done.returncode}: {done.stderr}")
    return json.loads(done.stdout) if "--json" in arguments else None


def expect_same(released, *arguments):
    """Every field that the release gives is still there, with the same value."""
    old, new = run(released, *arguments, "--json"), run(BUILT, *arguments, "--json")
    for field in old.keys() - {"largestViolations"}:
        same = math.isclose(old[field], new[field], rel_tol=1e-12) if field == "objective" else old[field] == new[field]
        assert same, f"{arguments}: {field} was {old[field]}, and is {new[field]}"


def check_model(released, model, folder):
    solution = folder / "best.sol"
    limits = ["--work-limit", "0.2", "--threads", "1", "--json"]
    result = run(released, "solve", model, "--solution", solution, *limits)
    expect_same(released, "check", model, solution)
    started = run(BUILT, "solve", model, "--start", solution, *limits)
    assert result.keys() <= started.keys(), f"{model}: fields are gone: {result.keys() - started.keys()}"
    first = started["incumbents"][0]
    assert first["source"] == "start" and math.isclose(first["objective"], result["objective"], rel_tol=1e-9), first
    for name in ["copy.mps", "copy.lp", "copy.mps.gz"]:
        run(released, "convert", model, folder / name)
        expect_same(released, "info", folder / name)
        expect_same(released, "check", folder / name, solution)


def check_tables(released, model, folder):
    """AFP reads neither the trace nor the duals, so what must last is their columns."""
    for options in [["--relax", "--duals"], ["--algorithm", "afp", "--iterations", "5", "--trace"]]:
        tables = []
        for jar in [released, BUILT]:
            run(jar, "solve", model, *options, folder / "table.csv")
            tables.append([line.split(",") for line in (folder / "table.csv").read_text().splitlines()])
        old, new = tables
        assert new[0][: len(old[0])] == old[0], f"{options[-1]}: the columns were {old[0]}, and are {new[0]}"
        assert [line[:2] for line in new[:2]] == [line[:2] for line in old[:2]], f"{options[-1]}: {new[:2]}"


def main(released):
    failed = 0
    with tempfile.TemporaryDirectory() as name:
        folder = pathlib.Path(name)
        (folder / "logic.lp").write_text(LOGIC)
        (folder / "keyword.lp").write_text(KEYWORD)
        example = ROOT / "examples" / "facility-location.lp"
        checks = [(check_model, model) for model in [folder / "logic.lp", folder / "keyword.lp", example]]
        checks.append((check_tables, folder / "keyword.lp"))
        for check, model in checks:
            try:
                check(released, model, folder)
            except AssertionError as fault:
                print(f"FAILED: {fault}")
                failed += 1
    print(f"{len(checks) - failed} passed, {failed} failed")
    sys.exit(1 if failed else 0)


if __name__ == "__main__":
    main(sys.argv[1])
