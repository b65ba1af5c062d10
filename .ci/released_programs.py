"""The snippets and examples of a release must compile on the built jar, and print there what they print on their own."""

import os
import pathlib
import re
import subprocess
import sys
import tempfile

ROOT = pathlib.Path(__file__).resolve().parent.parent
BUILT = ROOT / "afp" / "target" / "afp.jar"
PAGES = ["README.md", "docs/java-api.md", "docs/modelling.md"]
PACKAGES = "dev.afp dev.afp.model dev.afp.io dev.afp.lp dev.afp.html java.util java.time java.nio.file".split()

# The rest of what these print is the course of the search, or one of several equally good plans. Production's first
# objective has a tolerance, so only its second is determined.
COMPARED = {"Roster": r"missed cover=[\d.]+|is ill on day.*", "Tour": r"^\w+, objective [\d.]+", "Production": r"^\w+|[\d.]+]\n(?={)"}


def run(folder, *command):
    done = subprocess.run(list(map(str, command)), cwd=folder, capture_output=True, text=True, check=False)
    assert done.returncode == 0, f"{command[0]} ended with {done.returncode}: {done.stderr}"
    return done.stdout


def programs(commit):
    """The name of each program's class, and its source."""
    for page in PAGES:
        code = "".join(re.findall(r"(?s)```java\n(.*?)```", run(ROOT, "git", "show", f"{commit}:{page}")))
        imports = "".join(f"import {name}.*;\n" for name in PACKAGES)
        name = re.sub(r"\W", "_", page)
        yield name, f"{imports}class {name} {{ public static void main(String[] args) throws Exception {{\n{code}}}}}"
    for path in run(ROOT, "git", "ls-tree", "--name-only", commit, "examples/").split():
        if path.endswith(".java"):
            yield pathlib.Path(path).stem, run(ROOT, "git", "show", f"{commit}:{path}")


def check(name, source, released, folder):
    """What runs on the built jar was compiled on the released one, as a user's program is."""
    (folder / f"{name}.java").write_text(source)
    run(folder, "javac", "-cp", BUILT, "-d", "on-built", f"{name}.java")
    run(folder, "javac", "-cp", released, "-d", "on-released", f"{name}.java")
    main_class = ".".join(re.findall(r"(?m)^package (\S+);", source) + [name])
    old, new = (
        re.findall(COMPARED.get(name, r".+"), run(folder, "java", "-cp", f"{jar}{os.pathsep}on-released", main_class))
        for jar in [released, BUILT]
    )
    assert old and old == new, f"it printed {old}, and now prints {new}"


def main(commit, released):
    outcomes = []
    for name, source in programs(commit):
        with tempfile.TemporaryDirectory() as folder:
            try:
                check(name, source, released, pathlib.Path(folder))
                outcomes.append(True)
            except AssertionError as fault:
                print(f"FAILED: {name}: {fault}")
                outcomes.append(False)
    print(f"{sum(outcomes)} passed, {outcomes.count(False)} failed")
    sys.exit(0 if all(outcomes) else 1)


if __name__ == "__main__":
    main(*sys.argv[1:])
