"""Solves through Pyomo, with cinch on the path."""
import logging
import math
import unittest

import pyomo.environ as pyo
from pyomo.common.errors import ApplicationError


def solve(model, **options):
    results = pyo.SolverFactory("asl:cinch").solve(model, options=options, symbolic_solver_labels=True)
    return str(results.solver.termination_condition)


def with_variables(*domains):
    model = pyo.ConcreteModel()
    model.x = pyo.Var(range(len(domains)), domain=lambda _, index: domains[index], bounds=(0, 10))
    model.rows = pyo.ConstraintList()
    return model, list(model.x.values())


class PyomoTest(unittest.TestCase):
    def test_duals_of_a_maximisation(self):
        model, (x, y) = with_variables(pyo.Reals, pyo.Reals)
        model.goal = pyo.Objective(expr=5 * x + 4 * y, sense=pyo.maximize)
        row = model.rows.add(6 * x + 4 * y <= 46)
        model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
        model.ipopt_zU_out = pyo.Suffix(direction=pyo.Suffix.IMPORT)
        self.assertEqual("optimal", solve(model, timelim=60))
        self.assertAlmostEqual(5 / 6, model.dual[row])
        self.assertAlmostEqual(4 - 4 * 5 / 6, model.ipopt_zU_out[y])

    def test_integers_in_every_group_and_a_shared_expression(self):
        model, x = with_variables(*[pyo.Reals, pyo.Integers] * 4, pyo.Binary)
        model.shared = pyo.Expression(expr=pyo.exp(x[0]) + pyo.exp(x[1]) + x[6])
        model.rows.add(model.shared <= 100)
        model.rows.add(x[2] ** 3 + x[3] ** 3 <= 2000)
        for index in [0, 1, 2, 3, 6, 7]:
            model.rows.add(x[index] >= 1.5)
        model.rows.add(x[8] >= 0.5)
        model.goal = pyo.Objective(expr=model.shared + (x[4] - 1.6) ** 2 + (x[5] - 1.6) ** 2 + x[2] + x[3] + x[7] + x[8])
        self.assertEqual("optimal", solve(model))
        for variable, expected in zip(x, [1.5, 2, 1.5, 2, 1.6, 2, 1.5, 2, 1]):
            self.assertTrue(math.isclose(variable.value, expected, abs_tol=1e-2), f"{variable} is {variable.value}")

    def test_an_ordered_set_and_a_start(self):
        model, x = with_variables(pyo.Reals, pyo.Reals, pyo.Reals, pyo.Integers)
        model.neighbours = pyo.SOSConstraint(var=model.x, index=[0, 1, 2], sos=2)
        model.goal = pyo.Objective(expr=4 * x[0] + x[1] + 3 * x[2] + x[3], sense=pyo.maximize)
        model.rows.add(x[0] + 2 * x[3] <= 15)
        self.assertEqual("optimal", solve(model))
        self.assertEqual(0, x[2].value)
        for variable in x:
            variable.value = 1 if variable is x[3] else 0
        self.assertEqual("maxIterations", solve(model, **{"limits.solutions": 1}))
        self.assertEqual(1, x[3].value)

    def test_models_without_an_answer(self):
        model, (x,) = with_variables(pyo.Reals)
        model.goal = pyo.Objective(expr=x)
        model.rows.add(x >= 11)
        self.assertEqual("infeasible", solve(model))
        model.rows.add(pyo.atan(x) <= 1)
        with self.assertRaises(ApplicationError):
            solve(model)


if __name__ == "__main__":
    logging.disable(logging.ERROR)
    unittest.main()
