"""However cocogen stops, Rocq stops too, and no temporary folder stays."""
import fcntl
import signal
import subprocess
import time

import pytest


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@pytest.fixture
def endless(work):
    """A wrapper script around a stand-in for Rocq, which holds a lock for as long as it lives."""
    lock, started = work.write("lock", ""), work.folder / "started"
    work.write("s.yaml", "module: S\n")

    def has_ended():
        with open(lock) as file:
            try:
                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                return False
        return True

    def wrapper(launcher=""):
        path = work.write("wrapper", f"""
            #!/bin/sh
            {launcher} flock {lock} sh -c 'touch S.vo {started}; sleep 90'
            exit $?
        """)
        path.chmod(0o755)
        return path

    work.wrapper, work.has_started, work.has_ended = wrapper, started.exists, has_ended
    return work


def interrupt(work, program, number, *arguments):
    (work.folder / "tmp").mkdir()
    with subprocess.Popen([program, *arguments, "--rocq", work.wrapper()], cwd=work.folder,
                          env={"TMPDIR": work.folder / "tmp", "PATH": "/usr/bin:/bin"},
                          preexec_fn=default_signals) as process:
        wait_for(work.has_started)
        process.send_signal(number)
        assert process.wait() == -number
    wait_for(work.has_ended)


def default_signals():
    for number in (signal.SIGINT, signal.SIGHUP):
        signal.signal(number, signal.SIG_DFL)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_a_signal_ends_rocq_and_eval_leaves_no_folder(endless, program, number):
    interrupt(endless, program, number, "eval", "s.yaml", "1")
    assert list((endless.folder / "tmp").iterdir()) == []


def test_an_interrupted_verify_leaves_no_compiled_file(endless, program):
    interrupt(endless, program, signal.SIGTERM, "verify", "s.yaml", "-o", "out")
    assert [path.name for path in endless.out.iterdir()] == ["S.v"]


def test_rocq_ends_even_when_cocogen_is_killed(endless, program):
    interrupt(endless, program, signal.SIGKILL, "verify", "s.yaml", "-o", "out")


@pytest.mark.parametrize("launcher", ["", "timeout 100"])
def test_the_time_limit_reaches_through_a_wrapper(endless, launcher):
    endless.verify("s.yaml", "--rocq", endless.wrapper(launcher), "--time-limit", "1.5", status=3)
    assert endless.has_started()
    wait_for(endless.has_ended)
    assert not (endless.out / "S.vo").exists()
