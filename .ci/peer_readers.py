"""HiGHS, SCIP, CBC and GLPK must each read what AFP writes to AFP's optimum, unless the writer warned of that reader."""

import json
import math
import pathlib
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor

ROOT = pathlib.Path(__file__).resolve().parent.parent
JAR = ROOT / "afp" / "target" / "afp.jar"
SCIP = pathlib.Path(sys.executable).parent / "scip"
HIGHS = pathlib.Path(sys.executable).parent / "highs"

ROOM = "min\n - 3 x - 2 y\nst\n room: x + y <= 4.5\n"


def named(x, y="y", row="room"):
    """Free MPS takes any name without a blank."""
    return (f"NAME\nROWS\n N cost\n L {row}\nCOLUMNS\n m 'MARKER' 'INTORG'\n {x} cost -3 {row} 1\n m 'MARKER' 'INTEND'\n"
            f" {y} cost -2 {row} 1\nRHS\n side {row} 4.5\nBOUNDS\n UP limits {x} 3\n UP limits {y} 1.25\nENDATA\n")


# Every reader must get these right, with no warning that names it.
COMMON = {
    "plain": ROOM + "bounds\n x <= 3\ngen\n x y\nend",
    "constant": "min\n x + y + 100\nst\n x + y >= 2\nend",
    "constant alone": "min\n - 7.5\nst\n x + y >= 2\nend",
    "no objective": "min\nst\n x + y >= 2\ngen\n x\nend",
    "accents": "min\n - größe - 2 été - 漢字\nst\n höhe: größe + été + 漢字 <= 4.5\nbounds\n été <= 1\n 漢字 <= 0.25\ngen\n größe\nend",
    "long names": named("x" * 301, "x" * 300 + "y", "r" * 301),
    "middling names": named("x" * 120, "é" * 90, "r" * 170),
    "signs in names": named("x[a,b]", "y|'{1}'/2;", "a+b<=c:"),
    "brackets in names": named("(x", "y)", "r\"`@?!"),
    "keywords": named("free", "Bounds", "End"),
    "more keywords": named("st", "integers", "RHS"),
    "names like numbers": named("e1", "2y", ".5"),
    "names of sections": named("RANGES", "MARKER", "OBJ"),
    "ranges": "min\n x - y + z\nst\n a: 0.1 <= x <= 0.7\n b: -3 <= y - x <= 1e-3\n c: -1e9 <= z + x <= 0.3\nbounds\n z free\nend",
    "bounds": "min\n a - b + c - d + e - f\nst\n a + b >= -20\n c >= -4.5\n f <= 7.5\nbounds\n a free\n -inf <= b <= -2\n"
              " -inf <= c <= 9\n d = 3\n e >= -6\ngen\n c e f\nend",
    "odd rows": ROOM + " empty: 0 x >= -1\n none: x - y <= 1e30\nbounds\n unused <= 4\nend",
    "many digits": "min\n 0.3333333333333333 x + 1.2345678901234567e-5 y\nst\n 0.1428571428571428 x + 123456.78901234567 y >= 1\n y <= 1e-6\nend",
    "long row": "min\n" + " ".join(f"- {k % 7 + 1} item{k}" for k in range(300)) + "\nst\n"
                + " ".join(f"+ {k % 5 + 2} item{k}" for k in range(300)) + " <= 20.5\nbin\n" + " ".join(f"item{k}" for k in range(300)) + "\nend",
    "infeasible": ROOM + " x + y >= 5\nend",
}

# No form of these suits every reader.
DIVISIVE = {
    "maximum": "max\n 3 x + 2 y + 1\nst\n x + y <= 4.5\nbounds\n x <= 3\ngen\n x y\nend",
    "indicator": "min\n - x + 3 b\nst\n c: b = 0 -> x <= 2\n x + b <= 20\nbounds\n x <= 10\nbin\n b\nend",
    "sos1": ROOM + "bounds\n x <= 3\n y <= 4\nsos\n s: S1:: x:1 y:2\nend",
    "sos2": "min\n - 3 x - y - 2 z\nst\n x + y + z <= 9\nbounds\n x <= 3\n y <= 3\n z <= 3\nsos\n s: S2:: x:1 y:2 z:3\nend",
    "semi-continuous": "min\n 3 x + 5 y\nst\n x + y >= 1\nbounds\n 2 <= x <= 9\nsemi-continuous\n x\nend",
    "semi-continuous without end": "min\n 2 x + 5 y\nst\n x + y >= 1\nbounds\n x >= 2\nsemi-continuous\n x\nend",
    "semi-integer": "min\n 3 x + 5 y\nst\n x + y >= 1\nbounds\n 2 <= x <= 9\ngen\n x\nsemi-continuous\n x\nend",
    "semi-continuous below zero": "min\n - 3 x - 5 y\nst\n x + y <= -1\nbounds\n -9 <= x <= -2\n -9 <= y <= 0\nsemi-continuous\n x\nend",
    "fractional bounds": ROOM + "bounds\n 0.5 <= x <= 3.5\ngen\n x y\nend",
    "crossed bounds": ROOM + "bounds\n 3 <= x <= 2\nend",
    "negative upper bound": ROOM + "bounds\n 0 <= x <= -2\nend",
    "crossed sides": ROOM + " 3 <= x - y <= 2\nend",
    "no rows": "min\n - x\nst\nbounds\n x <= 3\nend",
    "small row": "min\n x + 2 y\nst\n 1e-10 x + 3e-10 y >= 8e-10\ngen\n x y\nend",
    "huge coefficient": "min\n - x + b\nst\n x - 1e16 b <= 0\nbounds\n x <= 5\nbin\n b\nend",
}


def run(*command):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, errors="replace", timeout=60, check=False)
    return done.stdout + done.stderr


def answer(log, optimal, value, infeasible):
    """The optimum, infinity for an infeasible model, or NaN if the reader failed."""
    found = re.search(value, log)
    if found and re.search(optimal, log):
        return float(found.group(1))
    return math.inf if re.search(infeasible, log) else math.nan


def highs(file):
    log = run(HIGHS, file, "--solution_file", f"{file}.highs")
    return answer(log, r"[Ss]tatus\s*:?\s*Optimal", r"(?:Primal bound|Objective value\s*:)\s*(\S+)", r"[Ss]tatus\s*:?\s*Infeasible")


def scip(file):
    log = run(SCIP, "-c", f"read {file} optimize quit")
    return answer(log, r"\[optimal solution found]", r"Primal Bound\s*:\s*(\S+)", r"\[infeasible]")


def cbc(file):
    solution = pathlib.Path(f"{file}.cbc")
    run("cbc", file, "solve", "solution", solution)
    return answer(solution.read_text(errors="replace") if solution.exists() else "", "^Optimal", r"objective value (\S+)", "^(Integer i|I)nfeasible")


def glpk(file):
    report = pathlib.Path(f"{file}.glpk")
    log = run("glpsol", "--lp" if file.suffix == ".lp" else "--freemps", file, "-o", report)
    log += report.read_text(errors="replace") if report.exists() else ""
    return answer(log, r"Status:\s+(INTEGER )?OPTIMAL", r"Objective:.* (\S+) \(M", r"HAS NO (PRIMAL |INTEGER )?FEASIBLE")


READERS = {"HiGHS": highs, "SCIP": scip, "CBC": cbc, "GLPK": glpk}


def afp(*arguments):
    return subprocess.run(["java", "-XX:TieredStopAtLevel=1", "-jar", JAR, *arguments], capture_output=True, text=True, check=False)


def faults_of(name, source, optimum):
    faults = []
    for ending in [".mps", ".lp"]:
        copy = source.with_suffix(ending)
        warnings = afp("convert", source, copy).stderr
        for reader, solve in READERS.items():
            value = solve(copy)
            if reader in warnings and name in COMMON:
                faults.append(f"{name}, {ending}: a needless warning of {reader}")
            if not math.isclose(value, optimum, rel_tol=1e-6, abs_tol=1e-8) and reader not in warnings:
                faults.append(f"{name}, {ending}: {reader} reads {value} for {optimum}, with no warning")
    return faults


def main():
    models = COMMON | DIVISIVE
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(2) as pool:
        sources = [pathlib.Path(folder, f"model{k}.txt") for k in range(len(models))]
        for source, text in zip(sources, models.values()):
            source.write_text(text + "\n", encoding="utf-8")
        results = [json.loads(line) for line in afp("solve", *sources, "--gap", "0", "--json", "--quiet").stdout.splitlines()]
        assert len(results) == len(models) and all(result["status"] in ["optimal", "infeasible"] for result in results), results
        optima = [math.inf if result["objective"] is None else result["objective"] for result in results]
        faults = list(pool.map(faults_of, models, sources, optima))
    for fault in sum(faults, []):
        print(f"FAILED: {fault}")
    failed = sum(map(bool, faults))
    print(f"{len(models) - failed} passed, {failed} failed")
    sys.exit(1 if failed else 0)


if __name__ == "__main__":
    main()
