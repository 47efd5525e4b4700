"""Starting twice, starting badly, and stopping."""

import shutil
import signal
import socket
import sys

import psutil
import pytest

from tests.app.driving import SUBMISSIONS, until


def test_it_opens_with_the_files_judged_and_leaves_them_alone(start):
    before = {path: path.read_bytes() for path in SUBMISSIONS.iterdir()}
    app = start(SUBMISSIONS)
    assert app.when_judged().count('class="badge pass"') == 5
    assert {path: path.read_bytes() for path in SUBMISSIONS.iterdir()} == before


def test_a_second_start_hands_its_files_to_the_first(tmp_path, start):
    first = start()
    shutil.copy(SUBMISSIONS / "tonnes.xlsx", tmp_path / "Jembatan é & 100% 'x'.xlsx")
    second = start(tmp_path / "Jembatan é & 100% 'x'.xlsx")
    assert (second.address, second.ended()) == (first.address, (0, ""))
    assert "Jembatan é &amp; 100% &#39;x&#39;.xlsx" in first.when_judged()
    assert start("--port", 0).port != first.port


def test_a_busy_port_and_a_missing_file_are_named(start):
    with socket.create_server(("127.0.0.1", 0)) as other:
        status, message = start("--port", other.getsockname()[1]).ended()
        assert (status, message.startswith(f"Port {other.getsockname()[1]} cannot be used")) == (2, True)
    assert start("no-such.xlsx").ended() == (2, "no-such.xlsx: the file does not exist. Check its name and folder.\n")


@pytest.mark.parametrize("how", ["quit"] if sys.platform == "win32" else ["quit", "SIGINT", "SIGTERM", "SIGHUP"])
def test_a_stop_in_mid_job_leaves_no_process_and_no_copy(tmp_path, start, how):
    (tmp_path / "many").mkdir()
    for number in range(300):
        shutil.copy(SUBMISSIONS / "tonnes.xlsx", tmp_path / "many" / f"{number}.xlsx")
    app = start(tmp_path / "many")
    until(lambda: '"done":0' not in app.ask("progress/review")[1])
    workers = psutil.Process(app.process.pid).children(recursive=True)
    if how == "quit":
        app.ask("quit", "POST")
    else:
        app.process.send_signal(getattr(signal, how))
    assert (app.ended(), bool(workers), psutil.wait_procs(workers, 10)[1]) == ((0, ""), True, [])
    assert [*app.temporary.iterdir(), *(app.home / "running").iterdir()] == []


def test_the_next_start_clears_up_after_one_that_was_killed(start):
    killed = start(SUBMISSIONS)
    killed.when_judged()
    for each in (*psutil.Process(killed.process.pid).children(recursive=True), killed.process):
        each.kill()
    killed.ended()
    assert list(killed.temporary.rglob("*.xlsx"))
    assert (start().address != killed.address, list(killed.temporary.rglob("*.xlsx"))) == (True, [])
