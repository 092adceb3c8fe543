#!/usr/bin/env python3
"""Times cobrapp's algorithms beside SciPy's COBYQA, on the same problems, in one run."""

import argparse
import csv
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

for library in ("OMP", "OPENBLAS", "MKL"):  # idle threads would spin on the peer's clock
    os.environ[f"{library}_NUM_THREADS"] = "1"

COBRAPP = str(Path(__file__).resolve().parent.parent / "cobrapp")
MARGIN = 1e-6  # without it COBYQA ends just outside the constraints


class BudgetSpent(Exception):
    pass


def has_cobyqa():
    try:
        import scipy
    except ImportError:
        return False
    return tuple(map(int, scipy.__version__.split(".")[:2])) >= (1, 14)


def cobyqa_seconds(evaluator, problem, start, budget):
    """Returns the CPU time of one run, less that of talking to the evaluator."""
    import numpy as np
    from scipy.optimize import Bounds, NonlinearConstraint, minimize

    known, talking = {}, 0.0

    def outputs(y):  # y is in [0, 10]^d, and a repeated point costs once
        nonlocal talking
        before = time.process_time()
        if y.tobytes() not in known:
            if len(known) == budget:
                raise BudgetSpent
            print(problem, *np.clip(y - 5, -5, 5).tolist(), file=evaluator.stdin, flush=True)
            known[y.tobytes()] = np.array(evaluator.stdout.readline().split(), dtype=float)
        talking += time.process_time() - before
        return known[y.tobytes()]

    y, restarts, began = np.array(start) + 5, np.random.default_rng(1), time.process_time()
    try:
        while True:
            minimize(
                lambda y: outputs(y)[0], y, method="COBYQA", bounds=Bounds(0, 10),
                constraints=NonlinearConstraint(lambda y: outputs(y)[1:], -np.inf, -MARGIN),
                options={"initial_tr_radius": 2, "final_tr_radius": 1e-10, "maxfev": 10 * budget})
            y = restarts.uniform(0, 10, len(y))
    except BudgetSpent:
        return time.process_time() - began - talking


def study(flags, algorithms, budget, out=None):
    """Returns the rows of a study's results.csv."""
    with tempfile.TemporaryDirectory() as scratch:
        out = out or scratch
        subprocess.run(
            [COBRAPP, "study", *flags, "--algorithms", algorithms, "--budgets", str(budget),
             "--threads", "1", "--out", out], check=True, stdout=subprocess.DEVNULL)
        with open(Path(out, "results.csv"), encoding="utf-8") as file:
            return list(csv.DictReader(file))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--dimension", default="10")
    parser.add_argument("--functions", default="test")
    parser.add_argument("--instances", default="1")
    parser.add_argument("--budget", type=int, default=200)
    parser.add_argument("--algorithms", default="tr-cobra++,cobra,sacobra,a-sacobra,cobra++")
    parser.add_argument("--out", help="a new folder in which to keep our runs")
    options = parser.parse_args()
    flags = ["--functions", options.functions, "--dimension", options.dimension,
             "--instances", options.instances]
    peer = "cobyqa" if has_cobyqa() else "cobyla"
    if peer == "cobyla":
        print("COBYQA needs SciPy 1.14 or later, so the peer is jcobyla.", file=sys.stderr)
        options.algorithms += ",cobyla"

    seconds = {}
    for row in study(flags, options.algorithms, options.budget, options.out):
        seconds.setdefault(row["algorithm"], []).append(float(row["cpu_seconds"]))
    if peer == "cobyqa":
        with subprocess.Popen([COBRAPP, "evaluate"], text=True,
                              stdin=subprocess.PIPE, stdout=subprocess.PIPE) as evaluator:
            seconds[peer] = [  # the best of one evaluation is the start point
                cobyqa_seconds(evaluator, row["problem"], list(map(float, row["x"].split())),
                               options.budget)
                for row in study(flags, "cobra", 1)]

    print(f"{'algorithm':12}{'runs':>6}{'CPU s a run':>14}{'over ' + peer:>14}")
    for algorithm, times in seconds.items():
        mean = statistics.mean(times)
        print(f"{algorithm:12}{len(times):6}{mean:14.3f}{mean / statistics.mean(seconds[peer]):14.3f}")


if __name__ == "__main__":
    main()
