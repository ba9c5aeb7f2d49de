"""Runs and times whole processes."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

PROJECT = Path(__file__).resolve().parent.parent
LAUNCHER = PROJECT / "indexwright"
FAMILY = "national-amt-free-muni"


class Timing(NamedTuple):
    seconds: float
    gigabytes: float
    output: str = ""


def measure(*command, options=""):
    """One process, with its peak resident memory. The options are for Indexwright's Java."""
    environment = {**os.environ, "INDEXWRIGHT_OPTS": f"{os.environ.get('INDEXWRIGHT_OPTS', '')} {options}"}
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as err:
        start = time.perf_counter()
        process = subprocess.Popen([str(word) for word in command], stdout=out, stderr=err, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        out.seek(0)
        err.seek(0)
        if status:
            sys.exit(f"{' '.join(map(str, command))} failed:\n{err.read()}")
        return Timing(seconds, usage.ru_maxrss / 1e6, out.read())


def typical(timings):
    """The median time, and the most memory."""
    return Timing(statistics.median(each.seconds for each in timings), max(each.gigabytes for each in timings))


def in_turn(commands, repeats):
    """Times each named command once a round, so that a busy spell slows them all alike."""
    rounds = [[measure(*command) for command in commands.values()] for _ in range(repeats)]
    return {name: typical(timings) for name, timings in zip(commands, zip(*rounds))}


def report(name, timing, **against):
    """Each keyword names a timing to give the ratio to."""
    ratios = "; ".join(f"{timing.seconds / other.seconds:.2f} x {label.replace('_', ' ')}" for label, other in against.items())
    memory = f"{timing.gigabytes:5.2f} GB" if timing.gigabytes else " " * 8
    print(f"{name:44} {timing.seconds:7.2f} s {memory}  {ratios}", flush=True)


def require(holds, complaint):
    if not holds:
        sys.exit(complaint)
