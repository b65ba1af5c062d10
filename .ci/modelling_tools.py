"""Runs small Pyomo, linopy and PuLP programs through the cbc launcher."""

import logging
import math
import os
import pathlib
import random
import shutil
import sys
import tempfile
import unittest

LAUNCHERS = pathlib.Path(__file__).resolve().parent.parent / "afp" / "bin"
os.environ["PATH"] = f"{LAUNCHERS}{os.pathsep}{os.environ['PATH']}"

import linopy  # noqa: E402  (it looks for cbc when it is imported)
import pandas  # noqa: E402
import pulp  # noqa: E402
import pyomo.environ as pyo  # noqa: E402
from pyomo.opt import TerminationCondition  # noqa: E402

ITEMS = range(150)


def market_split():
    """Equations that no solver meets in seconds unless it is given the point that they were made from.

    Lattice enumeration solves those of 60 items at once.
    """
    draw = random.Random(1)
    point = [draw.randint(0, 1) for _ in ITEMS]
    rows = [[draw.randint(1, 999) for _ in ITEMS] for _ in range(16)]
    return point, [(row, sum(a * x for a, x in zip(row, point))) for row in rows]


class InFolder(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)


class Pyomo(InFolder):
    def plan(self, sense):
        model = pyo.ConcreteModel()
        model.x = pyo.Var(domain=pyo.NonNegativeIntegers, bounds=(0, 3))
        model.y = pyo.Var(domain=pyo.NonNegativeIntegers)
        model.room = pyo.Constraint(expr=pyo.inequality(1.5, model.x + model.y, 4.5))
        model.value = pyo.Objective(expr=3 * model.x + 2 * model.y + 10, sense=sense)
        return model

    def hard(self):
        point, rows = market_split()
        model = pyo.ConcreteModel()
        model.x = pyo.Var(ITEMS, domain=pyo.Binary)
        model.rows = pyo.ConstraintList()
        for row, side in rows:
            model.rows.add(sum(row[j] * model.x[j] for j in ITEMS) == side)
        model.value = pyo.Objective(expr=sum(model.x.values()))
        return model, point

    def test_version(self):
        self.assertGreaterEqual(pyo.SolverFactory("cbc").version(), (2, 10, 2))

    def test_optimal(self):
        model = self.plan(pyo.minimize)
        result = pyo.SolverFactory("cbc").solve(model, options={"ratio": 0, "cuts": "off"})
        self.assertTrue(pyo.check_optimal_termination(result))
        self.assertEqual((model.x.value, model.y.value, result.problem.upper_bound), (0, 2, 14))

    def test_maximised(self):
        model = self.plan(pyo.maximize)
        result = pyo.SolverFactory("cbc").solve(model)
        self.assertEqual((model.x.value, model.y.value), (3, 1))
        self.assertEqual((result.problem.sense, result.problem.lower_bound), (pyo.maximize, 21))

    def test_duals(self):
        model = self.plan(pyo.maximize)
        pyo.TransformationFactory("core.relax_integer_vars").apply_to(model)
        model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
        pyo.SolverFactory("cbc").solve(model)
        self.assertEqual((model.y.value, model.dual[model.room]), (1.5, 2))

    def test_piecewise(self):
        model = pyo.ConcreteModel()
        model.x = pyo.Var(bounds=(7, 10))
        model.y = pyo.Var()
        model.curve = pyo.Piecewise(model.y, model.x, pw_pts=[0, 4, 7, 10], f_rule=[0, 8, 5, 6],
                                    pw_constr_type="EQ", warn_domain_coverage=False)
        model.value = pyo.Objective(expr=model.y, sense=pyo.maximize)
        solver = pyo.SolverFactory("cbc")
        solver._capabilities.sos2 = True  # Pyomo does not offer CBC a set by itself.
        solver.solve(model)
        self.assertEqual((model.x.value, model.y.value), (10, 6))

    def test_infeasible(self):
        model = self.plan(pyo.minimize)
        model.odd = pyo.Constraint(expr=2 * model.x + 2 * model.y == 5)
        result = pyo.SolverFactory("cbc").solve(model, load_solutions=False)
        self.assertEqual(result.solver.termination_condition, TerminationCondition.infeasible)

    def test_unbounded(self):
        model = self.plan(pyo.maximize)
        model.room.set_value(model.x + model.y >= 1)
        result = pyo.SolverFactory("cbc").solve(model, load_solutions=False)
        self.assertEqual(result.solver.termination_condition, TerminationCondition.unbounded)

    def test_warm_started(self):
        model, point = self.hard()
        for j in ITEMS:
            model.x[j].value = point[j]
        result = pyo.SolverFactory("cbc").solve(model, warmstart=True, options={"sec": 2}, load_solutions=False)
        self.assertEqual(result.solver.termination_condition, TerminationCondition.maxTimeLimit)
        self.assertEqual(result.problem.upper_bound, sum(point))
        self.assertLess(result.problem.lower_bound, sum(point))
        model.x.set_values({j: None for j in ITEMS})
        model.solutions.load_from(result)
        self.assertEqual([model.x[j].value for j in ITEMS], point)

    def test_warm_started_from_zeros(self):
        model = self.plan(pyo.maximize)
        model.x.value = model.y.value = 0
        pyo.SolverFactory("cbc").solve(model, warmstart=True)
        self.assertEqual(pyo.value(model.value), 21)

    def test_stopped_without_a_solution(self):
        result = pyo.SolverFactory("cbc").solve(self.hard()[0], options={"sec": 0.3}, load_solutions=False)
        self.assertEqual(result.solver.termination_condition, TerminationCondition.intermediateNonInteger)


class Linopy(InFolder):
    def plan(self, sense, unit=1):
        model = linopy.Model()
        x = model.add_variables(0, 3, name="x", integer=True)
        y = model.add_variables(0, name="y", integer=True)
        model.add_constraints(x + y >= 1.5)
        model.add_constraints(x + y <= 4.5)
        model.add_objective(3 * unit * x + 2 * unit * y, sense=sense)
        return model

    def hard(self):
        point, rows = market_split()
        model = linopy.Model()
        items = pandas.RangeIndex(len(ITEMS), name="item")
        x = model.add_variables(coords=[items], name="x", binary=True)
        for row, side in rows:
            model.add_constraints((x * pandas.Series(row, index=items)).sum() == side)
        model.add_objective(x.sum())
        return model, point

    def values(self, model):
        return model.solution.x.item(), model.solution.y.item(), model.objective.value

    def test_optimal(self):
        model = self.plan("min")
        self.assertEqual(model.solve("cbc"), ("ok", "optimal"))
        self.assertEqual(self.values(model), (0, 2, 4))

    def test_maximised(self):
        model = self.plan("max")
        model.solve("cbc", log_fn=self.folder / "log")
        self.assertEqual(self.values(model), (3, 1, 11))

    def test_tiny_objective(self):
        model = self.plan("min", 2.0**-40)
        model.solve("cbc")
        self.assertTrue(math.isclose(model.objective.value, 2.0**-38, rel_tol=1e-9))

    def test_infeasible(self):
        model = self.plan("min")
        model.add_constraints(2 * model.variables["x"] + 2 * model.variables["y"] == 5)
        self.assertEqual(model.solve("cbc"), ("warning", "infeasible"))

    def test_warm_started(self):
        basis = self.folder / "plan.bas"
        model, point = self.hard()
        model.variables["x"].fix(pandas.Series(point, index=pandas.RangeIndex(len(ITEMS), name="item")))
        self.assertEqual(model.solve("cbc", basis_fn=basis), ("ok", "optimal"))
        model = self.hard()[0]
        self.assertEqual(model.solve("cbc", warmstart_fn=basis, ratio=1, sec=10), ("ok", "optimal"))
        self.assertEqual(list(model.solution.x.values), point)

    def test_stopped_without_a_solution(self):
        model = self.hard()[0]
        self.assertEqual(model.solve("cbc", sec=0.3), ("warning", "unknown"))
        self.assertTrue(math.isnan(model.objective.value))
        self.assertFalse(hasattr(model, "solution"))


class Pulp(unittest.TestCase):
    def solve(self, problem, **options):
        problem.solve(pulp.COIN_CMD(path=str(LAUNCHERS / "cbc"), msg=False, **options))
        return problem.sol_status

    def hard(self):
        point, rows = market_split()
        problem = pulp.LpProblem("split", pulp.LpMaximize)
        x = [problem.add_variable(f"x{j:02}", cat="Binary") for j in ITEMS]
        problem += pulp.lpSum(x)
        for row, side in rows:
            problem += pulp.lpDot(row, x) == side
        return problem, x, point

    def test_warm_started(self):
        problem, x, point = self.hard()
        for variable, value in zip(x, point):
            variable.setInitialValue(value)
        self.assertEqual(self.solve(problem, warmStart=True, timeLimit=2), pulp.LpSolutionIntegerFeasible)
        self.assertEqual([variable.value() for variable in x], point)

    def test_stopped_without_a_solution(self):
        self.assertEqual(self.solve(self.hard()[0], timeLimit=0.3), pulp.LpSolutionNoSolutionFound)


if __name__ == "__main__":
    if shutil.which("cbc") != str(LAUNCHERS / "cbc"):
        sys.exit("another cbc would be run in place of the launcher")
    logging.disable(logging.WARNING)
    outcome = unittest.main(exit=False, buffer=True).result
    failed = len(outcome.failures) + len(outcome.errors)
    print(f"{outcome.testsRun - failed} passed, {failed} failed")
    sys.exit(1 if failed else 0)
