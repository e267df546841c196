"""Runs PuLP's own suite against cinch-cbc, and compares what that suite leaves out with CBC. Both must be on the path.

A test of the suite may fail only if it fails with CBC too.
"""
import contextlib
import io
import random
import shutil
import sys
import unittest

import pulp
from pulp.tests import test_pulp

ADAPTER = shutil.which("cinch-cbc")
CBC = shutil.which("cbc")


def cinch(**options):
    return pulp.COIN_CMD(path=ADAPTER, msg=False, **options)


def failures(path, tests):
    """Runs some of the suite's tests with a program in CBC's place."""
    pulp.COIN_CMD.defaultPath = lambda solver: path
    pulp.PULP_CBC_CMD.pulp_cbc_path = path
    result = unittest.TestResult()
    with contextlib.redirect_stdout(io.StringIO()):
        unittest.TestSuite(type(test)(test.id().split(".")[-1]) for test in tests).run(result)
    failed = result.failures + result.errors
    print(f"{path}: {result.testsRun} tests, {len(result.skipped)} skipped, failed: {[test for test, _ in failed]}")
    assert len(result.skipped) < result.testsRun, "nothing has run"
    return failed


def production(seed, sense, category):
    """A model with every kind of row, whose duals are unique."""
    numbers = random.Random(seed)
    problem = pulp.LpProblem("production", sense)
    amounts = [pulp.LpVariable(f"x{index}", -2, 9, category if index < 2 else "Continuous") for index in range(8)]
    problem += pulp.lpSum(numbers.gauss(0, 5) * amount for amount in amounts)
    for row in range(5):
        change = pulp.lpSum(numbers.gauss(0, 2) * (amount - 1) for amount in amounts)
        problem += [change <= 3, change >= -3, change == 0][row % 3]
    return problem


def knapsack():
    problem = pulp.LpProblem("knapsack", pulp.LpMaximize)
    taken = [pulp.LpVariable(f"x{item:02}", cat="Binary") for item in range(12)]
    problem += pulp.lpSum((20 + item) * taken[item] for item in range(12))
    problem += pulp.lpSum((17 + 3 * item) * taken[item] for item in range(12)) <= 100
    return problem


class AdapterTest(unittest.TestCase):
    def test_the_suite_passes_whatever_it_passes_with_cbc(self):
        load = unittest.defaultTestLoader.loadTestsFromTestCase
        # The two classes have the same tests, but only the second is asked for duals.
        tests = [*load(test_pulp.COIN_CMDTest)]
        tests += [test for test in load(test_pulp.PULP_CBC_CMDTest) if "080" in test.id() or "dual" in test.id()]
        ours = failures(ADAPTER, tests)
        excused = {test.id() for test, _ in failures(CBC, [test for test, _ in ours])} if ours else set()
        self.assertEqual("", "\n".join(f"{test}: {trace}" for test, trace in ours if test.id() not in excused))

    def test_values_duals_and_slacks_are_those_of_cbc(self):
        for seed, sense in enumerate([pulp.LpMinimize, pulp.LpMaximize]):
            for category in ["Continuous", "Integer"]:
                answers = []
                for solver in [cinch(), pulp.COIN_CMD(path=CBC, msg=False)]:
                    problem = production(seed, sense, category)
                    self.assertEqual(pulp.LpStatusOptimal, problem.solve(solver))
                    answers.append([number for amount in problem.variables() for number in (amount.varValue, amount.dj)]
                                   + [number for row in problem.constraints.values() for number in (row.pi, row.slack)])
                for ours, theirs in zip(*answers):
                    self.assertAlmostEqual(ours, theirs, delta=1e-4, msg=f"{sense} {category}: {answers}")

    def test_a_limit_leaves_the_warm_start_or_nothing(self):
        problem = knapsack()
        for variable in problem.variables():
            variable.setInitialValue(int(variable.name == "x03"))
        problem.solve(cinch(warmStart=True, options=["maxSolutions 1"]))
        self.assertEqual((pulp.LpSolutionIntegerFeasible, 23), (problem.sol_status, problem.objective.value()))
        self.assertEqual(pulp.LpStatusNotSolved, knapsack().solve(cinch(timeLimit=0)))


if __name__ == "__main__":
    if not ADAPTER or not CBC:
        sys.exit("cinch-cbc and cbc must be on the path")
    unittest.main(warnings="ignore")
