import time


def eventually(probe, seconds=60):
    """Wait for the work of another process or thread: what the probe returns, as soon as that is true."""
    deadline = time.monotonic() + seconds
    while not (found := probe()):
        assert time.monotonic() < deadline, "It never happened"
        time.sleep(0.03)
    return found
