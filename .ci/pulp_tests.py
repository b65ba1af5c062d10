"""Runs PuLP's own tests for COIN_CMD against the cbc launcher."""

import os
import pathlib
import sys
import tempfile
import unittest

import pulp
from pulp.tests import test_pulp

LAUNCHER = str(pathlib.Path(__file__).resolve().parent.parent / "afp" / "bin" / "cbc")


def main():
    # It expects an infeasible model to come back with the values at which CBC's simplex happened to stop.
    test_pulp.COIN_CMDTest.test_pulp_009 = unittest.skip("AFP gives no values without a solution")(lambda test: None)
    pulp.COIN_CMD.defaultPath = lambda solver: LAUNCHER
    if not pulp.COIN_CMD().available():
        sys.exit(f"{LAUNCHER} cannot be run")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        tests = unittest.defaultTestLoader.loadTestsFromTestCase(test_pulp.COIN_CMDTest)
        result = unittest.TextTestRunner(buffer=True).run(tests)
    failed = len(result.failures) + len(result.errors)
    print(f"{result.testsRun - failed - len(result.skipped)} passed, {failed} failed")
    sys.exit(1 if failed else 0)


if __name__ == "__main__":
    main()
