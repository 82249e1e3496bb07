"""Times statsmodels on the jobs of systemic-leverage.mjs. Reads their data as JSON, and writes JSON."""
import json
import sys
import time
import warnings

import numpy as np
from statsmodels.nonparametric.smoothers_lowess import lowess
from statsmodels.tsa.regime_switching.markov_regression import MarkovRegression

warnings.simplefilter("ignore")
data = json.load(sys.stdin)
equity = np.array(data["equity"])
growth = 100 * np.diff(np.log(data["level"]))


def cpu_milliseconds(job, repeats):
    def once():
        started = time.process_time()
        job()
        return 1000 * (time.process_time() - started)

    return min(once() for _ in range(repeats))


def smooth():
    lowess(equity, np.arange(len(equity)), frac=13 / len(equity), it=3, is_sorted=True)


def fit_three_states():
    # It screens 20 random starts with five passes each, and takes only the best to its peak.
    np.random.seed(0)
    model = MarkovRegression(growth[1:], 3, exog=growth[:-1], switching_variance=True)
    model.fit(search_reps=20, cov_type="none")


json.dump(
    {"loess": cpu_milliseconds(smooth, 10), "threeStates": cpu_milliseconds(fit_three_states, 2)},
    sys.stdout,
)
