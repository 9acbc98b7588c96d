"""Long calls report their progress, let other threads run, and end on Ctrl-C."""

import io
import itertools
import re
import signal
import sys
import threading
import time

import numpy as np
import pytest

import consec

RANDOM = np.random.default_rng(1)
NOISE = RANDOM.random((200, 100)) < 0.1
TANGLE = RANDOM.integers(0, 100, (400, 2))
# Each would run for days, so only its progress or a signal can end it.
ENDLESS = {
    "best_order": lambda **options: consec.best_order(NOISE, effort=1e6, **options),
    "best_planar_subgraph": lambda **options: consec.best_planar_subgraph(TANGLE, effort=1e6, **options),
}
endless_calls = pytest.mark.parametrize("call", ENDLESS.values(), ids=ENDLESS)


class Enough(Exception):
    pass


def with_alarm(call, seconds):
    """Runs the call until an alarm, which has the handler of Ctrl-C, ends it."""
    before = signal.signal(signal.SIGALRM, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            signal.setitimer(signal.ITIMER_REAL, seconds)
            call()
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, before)


@endless_calls
@pytest.mark.parametrize("threads", [1, 2])
def test_a_signal_ends_the_call(call, threads):
    with_alarm(lambda: call(progress=False, threads=threads), 0.2)


@endless_calls
def test_the_function_hears_of_the_progress_on_its_own_thread_and_may_end_the_call(call):
    heard = []

    def listen(done, best_cost):
        heard.append((threading.get_ident(), done))
        if len(heard) > 1 and best_cost is not None:
            raise Enough(best_cost)

    with pytest.raises(Enough) as caught:
        call(progress=listen, threads=2)
    assert caught.value.args[0] > 0 and heard == sorted(heard)
    assert all(thread == threading.get_ident() and 0 <= done <= 1 for thread, done in heard)


@endless_calls
def test_other_threads_run_meanwhile(call):
    """With switching turned off, the other thread runs only if the call lets it."""
    go, ran, before = threading.Event(), [], sys.getswitchinterval()
    reports = itertools.count()

    def listen(*_):
        go.set()
        if ran or next(reports) > 50:
            raise Enough(bool(ran))

    sys.setswitchinterval(1000)
    try:
        thread = threading.Thread(target=lambda: ran.append(go.wait()))
        thread.start()
        with pytest.raises(Enough, match="True"):
            call(progress=listen, threads=1)
    finally:
        sys.setswitchinterval(before)
    thread.join()


@pytest.mark.parametrize("name", ["pmfg", "keep_planar"])
def test_the_greedy_calls_report_too(name):
    def listen(done, best_cost):
        raise Enough(0 <= done <= 1 and best_cost is None)

    with pytest.raises(Enough, match="True"):
        for size in 50, 500, 5000:  # a call that is quick need not report
            noise = RANDOM.integers(0, 10 * size, (size, size))
            data = noise + noise.T if name == "pmfg" else noise.reshape(-1, 2)
            getattr(consec, name)(data, progress=listen)


class Screen(io.StringIO):
    """Presses Ctrl-C once it shows a best cost."""

    def __init__(self, is_terminal):
        super().__init__()
        self.isatty = lambda: is_terminal

    def write(self, text):
        super().write(text)
        if "best " in text:
            raise KeyboardInterrupt


@pytest.mark.parametrize(("progress", "is_terminal"), [(True, False), (None, True)])
def test_the_bar_shows_the_best_cost_and_is_erased(progress, is_terminal, monkeypatch):
    monkeypatch.setattr(sys, "stderr", Screen(is_terminal))
    monkeypatch.setattr(time, "monotonic", itertools.count().__next__)
    with pytest.raises(KeyboardInterrupt):
        ENDLESS["best_order"](progress=progress, threads=1)
    assert re.search(r"\rbest_order: \[ {20}\] 0%, best \d+ \(\d+ s\)\r +\r$", sys.stderr.getvalue())


@pytest.mark.parametrize(("progress", "is_terminal"), [(False, True), (None, False)])
def test_no_bar_where_none_is_wanted(progress, is_terminal, monkeypatch):
    monkeypatch.setattr(sys, "stderr", Screen(is_terminal))
    monkeypatch.setattr(consec._work, "_PATIENCE", 0)
    with_alarm(lambda: ENDLESS["best_order"](progress=progress, threads=1), 0.4)
    assert sys.stderr.getvalue() == ""


def test_exit_while_a_daemon_thread_searches(python):
    script = """
import random, threading, time, consec
sets = [random.sample(range(100), 5) for _ in range(200)]
started = threading.Event()
options = {"effort": 1e6, "progress": lambda *_: started.set()}
threading.Thread(target=consec.best_order, args=[sets], kwargs=options, daemon=True).start()
class Slow:
    def __del__(self, sleep=time.sleep):
        sleep(0.5)
time.slow = Slow()  # dies during finalisation, and gives the thread its turn
started.wait()
print("done")
"""
    assert python("-c", script) == "done\n"
