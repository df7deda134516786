"""What every case needs: a fresh process for each run, and a comparison of the answers."""

import math
import multiprocessing
import sys
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from pirca.fem import Floats


@dataclass(frozen=True, eq=False)
class Run:
    """Each answer is an array of one kind of quantity, in one load case."""

    seconds: float
    answers: Sequence[Floats]
    peak_mb: int | None = None


@dataclass(frozen=True)
class Result:
    ours: Run
    peer: Run
    tolerance: float
    details: dict[str, Any]

    @property
    def difference(self) -> float:
        """The worst entry of any answer, relative to the largest of the peer's in that answer."""
        pairs = zip(self.ours.answers, self.peer.answers, strict=True)
        return float(np.max([np.abs(ours - peer).max() / np.abs(peer).max() for ours, peer in pairs]))

    @property
    def agrees(self) -> bool:
        return self.difference <= self.tolerance

    @property
    def figures(self) -> dict[str, Any]:
        return {
            "ours_s": round(self.ours.seconds, 3),
            "peer_s": round(self.peer.seconds, 3),
            "speedup": round(self.peer.seconds / self.ours.seconds, 1),
            "max_rel_diff": round(self.difference, 6) if math.isfinite(self.difference) else None,
            "tolerance": self.tolerance,
            "ours_peak_mb": self.ours.peak_mb,
            "peer_peak_mb": self.peer.peak_mb,
            **self.details,
        }


def race(contenders: dict[str, Callable[[], Run]], repeats: int) -> dict[str, Run]:
    """The quickest run of each. They take turns, so that a busy spell of the machine slows all alike."""
    runs: dict[str, list[Run]] = {name: [] for name in contenders}
    for repeat in range(repeats):
        for name, contender in contenders.items():
            with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
                runs[name].append(process.submit(_with_memory, contender).result())
            print(f"{name}, run {repeat + 1}: {runs[name][-1].seconds:.2f} s", file=sys.stderr)
    return {name: min(own, key=lambda run: run.seconds) for name, own in runs.items()}


def _with_memory(contender: Callable[[], Run]) -> Run:
    run = contender()
    if sys.platform == "win32":
        return run
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return replace(run, peak_mb=round(peak * (1 if sys.platform == "darwin" else 1024) / 1e6))
