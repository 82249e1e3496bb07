"""Times statsmodels' HP filter on the ratios given as JSON on standard input, and gives its answers."""
import json
import sys
import time

import numpy as np
from statsmodels.tsa.filters.hp_filter import hpfilter

SMOOTHING = 400_000
WARM_UP = 40


def one_sided_gap(ratio):
    """statsmodels has no one-sided filter, so take the end of each expanding sample."""
    return [hpfilter(ratio[: t + 1], SMOOTHING)[0][-1] for t in range(WARM_UP, len(ratio))]


def two_sided_gap(ratio):
    return hpfilter(ratio, SMOOTHING)[0][WARM_UP:].tolist()


def timed(gap, ratio):
    times = []
    for _ in range(5):
        started = time.process_time()
        answer = gap(ratio)
        times.append(1000 * (time.process_time() - started))
    return {"milliseconds": min(times), "gap": answer}


given = json.load(sys.stdin)
json.dump(
    {
        "oneSided": timed(one_sided_gap, np.array(given["ratio"])),
        "twoSided": timed(two_sided_gap, np.array(given["ratio"])),
    },
    sys.stdout,
)
