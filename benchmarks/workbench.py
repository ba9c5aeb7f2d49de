"""Times a run and an edit in the workbench, through its API."""

import json
import os
import re
import shutil
import subprocess
import time
import urllib.request

from timing import FAMILY, LAUNCHER, PROJECT, Timing, require, typical

THRESHOLD = "face_held >= %d million"
SHIPPED = 25


class Workbench:
    def __init__(self, project):
        self.process = subprocess.Popen([LAUNCHER, "serve", project, "--port", "0"], stdout=subprocess.PIPE, text=True)
        greeting = ""
        while not (token := re.search(r"Token: (\S+)", greeting)):
            line = self.process.stdout.readline()
            require(line, f"the workbench did not start:\n{greeting}")
            greeting += line
        self.address = re.search(r"http://[^/\s]+", greeting)[0]
        self.token = token[1]

    def ask(self, path, body=None):
        request = urllib.request.Request(f"{self.address}/api/{path}", body and json.dumps(body).encode(),
                                         {"Authorization": f"Bearer {self.token}", "Content-Type": "application/json"})
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as answer:
            return json.load(answer)

    def run(self, text):
        """The time until the results can be shown, and the first series' last level."""
        start = time.perf_counter()
        job = self.ask("runs", {"methodology": "index.yaml", "data": "data", "text": text})
        while job["state"] in ("waiting", "running"):
            job = self.ask(f"jobs/{job['id']}?wait_ms=30000")
        require(job["state"] == "done", f"the workbench's run failed: {job}")
        level = self.ask(f"runs/{job['id']}")["series"][0]["level"]
        return Timing(time.perf_counter() - start, 0), level


def edit(work, data, thresholds):
    """The first run's timing, a typical edit's, and the level that the first edit gives."""
    project = work / "project"
    shutil.copytree(data, project / "data", copy_function=os.link)
    text = (PROJECT / "methodologies" / f"{FAMILY}.yaml").read_text()
    (project / "index.yaml").write_text(text)
    workbench = Workbench(project)
    try:
        first, _ = workbench.run(text)
        edits = [workbench.run(text.replace(THRESHOLD % SHIPPED, THRESHOLD % each)) for each in thresholds]
    finally:
        workbench.process.terminate()
    return first, typical([timing for timing, _ in edits]), edits[0][1]
