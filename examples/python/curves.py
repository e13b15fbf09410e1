"""Measures a code from Python, through the command line and then as a job of the service.

It needs gldpc on the PATH, and nothing but Python's own library.
"""
import json
import subprocess
import tempfile
import time
import urllib.request

HAMMING = [[1, 1, 0, 1, 1, 0, 0], [1, 0, 1, 1, 0, 1, 0], [0, 1, 1, 1, 0, 0, 1]]


def gldpc(*arguments, stdin=None):
    """Runs one command, and returns what it prints with --json. Bad input raises, with gldpc's reason."""
    done = subprocess.run(["gldpc", *arguments, "--json", "--quiet"], input=stdin, capture_output=True, text=True)
    if done.returncode != 0:
        raise RuntimeError(done.stderr)
    return json.loads(done.stdout)


def call(url, body=None):
    data = None if body is None else json.dumps(body).encode()
    with urllib.request.urlopen(url, data) as reply:
        return json.load(reply)


def run_job(address, body):
    job = call(address + "api/jobs", body)
    while job["state"] in ("queued", "running"):
        time.sleep(0.2)
        job = call(address + "api/jobs/" + job["id"])
    if job["state"] != "done":
        raise RuntimeError(job["error"])
    return job["result"]


def main():
    # A matrix goes in on standard input, as Python prints it. Z = 1 says that it is a parity-check matrix.
    curve = gldpc("simulate", "-", "--lifting", "1", "--eb-n0", "2:2:6", stdin=str(HAMMING))
    for point in curve["points"]:
        print(f"Eb/N0 {point['ebN0Db']:.1f} dB: BLER {point['bler']:.2e}")

    with tempfile.TemporaryDirectory() as data:
        serve = ["gldpc", "serve", "--port", "0", "--data", data, "--json", "--quiet"]
        with subprocess.Popen(serve, stdout=subprocess.PIPE, text=True) as server:
            try:
                address = json.loads(server.stdout.readline())["address"]
                result = run_job(address, {"kind": "simulate", "code": HAMMING, "lifting": 1, "ebN0": "2:2:6"})
            finally:
                server.terminate()
    if [point["frames"] for point in result["points"]] != [point["frames"] for point in curve["points"]]:
        raise RuntimeError("the job and the command line differ")
    print("The job counted the same frames.")


if __name__ == "__main__":
    main()
