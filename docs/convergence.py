"""Draws convergence.png from the three studies of results.md. Needs matplotlib.

Usage: python3 docs/convergence.py results/10d results/40d results/cec
"""

import csv
import sys
from collections import defaultdict
from pathlib import Path
from statistics import mean

import matplotlib.pyplot as plt

HERE = Path(__file__).parent
TITLES = {
    "10-D": "bbob-constrained, 10 variables",
    "40-D": "bbob-constrained, 40 variables",
    "CEC": "CEC 2006",
}
# Okabe and Ito's colours, which colour-blind readers can tell apart.
OURS = {"tr-cobra++": ("TR-COBRA++", "#0072B2", "-"), "sacobra": ("SACOBRA, here", "#56B4E9", "--")}
PEERS = {
    "COBYQA": ("#D55E00", "o"),
    "COBYLA": ("#E69F00", "s"),
    "SLSQP": ("#CC79A7", "^"),
    "SACOBRA_Py": ("#009E73", "D"),
}


def curves(file, keep=lambda row: True):
    """Returns each algorithm's budgets and mean scores."""
    scores = defaultdict(lambda: defaultdict(list))
    with open(file, encoding="utf-8") as lines:
        for row in filter(keep, csv.DictReader(lines)):
            scores[row["algorithm"]][int(row["budget"])].append(float(row["score"]))
    return {name: list(zip(*((b, mean(s)) for b, s in sorted(at.items())))) for name, at in scores.items()}


figure, panels = plt.subplots(1, 3, figsize=(11, 3.8), sharey=True, layout="constrained")
for panel, (yardstick, title), study in zip(panels, TITLES.items(), sys.argv[1:], strict=True):
    ours = curves(Path(study) / "results.csv")
    for name, (label, colour, style) in OURS.items():
        if name in ours:
            panel.plot(*ours[name], style, color=colour, label=label, linewidth=2.2)
    for name, curve in curves(HERE / "peers.csv", lambda row: row["yardstick"] == yardstick).items():
        panel.plot(*curve, ":", color=PEERS[name][0], marker=PEERS[name][1], label=name)
    panel.set(title=title, xlabel="Evaluations", xlim=(0, None), ylim=(0, 9.5))
    panel.grid(alpha=0.3)
panels[0].set_ylabel("Mean score, in digits")
panels[1].legend(*panels[0].get_legend_handles_labels(), loc="upper left", ncol=2, fontsize=8)
figure.savefig(HERE / "convergence.png", dpi=110)
