"""Usage: peers.py assignment|transport FILE

Solves each table of FILE with SciPy or POT, and prints its exact Z and the milliseconds of the solver's call alone.
A table is a run of 64-bit integers: rows, columns, decimals, 1 to maximize, the supplies, the demands, and the scaled
costs by rows, with the largest integer for a forbidden cell.
"""

import sys
import time

import numpy as np

FORBIDDEN = np.iinfo(np.int64).max


def tables(path):
    with open(path, "rb") as file:

        def take(count):
            return np.fromfile(file, "<i8", count)

        while len(head := take(4)):
            rows, columns, decimals, maximize = head.tolist()
            supply, demand = take(rows), take(columns)
            yield supply, demand, take(rows * columns).reshape(rows, columns), 10**decimals, -1 if maximize else 1


def timed(solve, *arguments, **options):
    start = time.perf_counter()
    result = solve(*arguments, **options)
    return result, 1000 * (time.perf_counter() - start)


def assignment(_supply, _demand, scaled, unit, sign):
    from scipy.optimize import linear_sum_assignment

    costs = np.where(scaled == FORBIDDEN, np.inf, sign * scaled / unit)
    cells, milliseconds = timed(linear_sum_assignment, costs)
    return sum(scaled[cells].tolist()), milliseconds


def transport(supply, demand, scaled, unit, sign):
    from ot import emd

    # POT knows neither forbidden cells nor unequal totals, so it gets a prohibitive cost and a dummy line.
    rows, columns = scaled.shape
    prohibitive = (rows + columns) * float(np.abs(scaled[scaled != FORBIDDEN]).max())
    costs = np.where(scaled == FORBIDDEN, prohibitive, sign * scaled) / unit
    surplus = supply.sum() - demand.sum()
    if surplus > 0:
        costs, demand = np.pad(costs, ((0, 0), (0, 1))), np.append(demand, surplus)
    elif surplus < 0:
        costs, supply = np.pad(costs, ((0, 1), (0, 0))), np.append(supply, -surplus)

    plan, milliseconds = timed(emd, supply.astype(float), demand.astype(float), costs, numItermax=10**9)
    plan = np.rint(plan[:rows, :columns]).astype(np.int64)
    return sum(amount * cost for amount, cost in zip(plan[plan > 0].tolist(), scaled[plan > 0].tolist())), milliseconds


if __name__ == "__main__":
    solver = {"assignment": assignment, "transport": transport}[sys.argv[1]]
    for table in tables(sys.argv[2]):
        print(*solver(*table))
