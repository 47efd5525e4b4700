"""xlwings' real COM server and converters, with only pywin32 stubbed, and on Windows not even that.

The stubs change xlwings for good, so tests reach this through `call_in_excel`, which uses another process.
"""

import ctypes
import datetime
import importlib
import pickle
import subprocess
import sys
from types import SimpleNamespace
from unittest.mock import MagicMock

from tests.bearings import ROOT

MISSING, NOT_AVAILABLE, DIVISION_BY_ZERO, SPILL = -2147352572, -2146826246, -2146826281, -2146826243
FAILED = "the call failed, so the wrapper gives #VALUE!"


class Range:
    """An Excel range as COM presents it: a lone value, or a tuple of rows."""

    def __init__(self, value):
        self.Value = value
        rows = value if isinstance(value, tuple) else ((value,),)
        self.Rows, self.Columns = SimpleNamespace(Count=len(rows)), SimpleNamespace(Count=len(rows[0]))
        book = SimpleNamespace(Application=SimpleNamespace(Hwnd=1))
        self.Worksheet, self.Row, self.Column = SimpleNamespace(Name="Sheet1", Parent=book), 1, 1

    @property
    def _oleobj_(self):
        attributes = SimpleNamespace(iid=sys.modules["pywintypes"].IID("{00020846-0000-0000-C000-000000000046}"))
        return SimpleNamespace(GetTypeInfo=lambda: SimpleNamespace(GetTypeAttr=lambda: attributes))


def start():
    if sys.platform != "win32":
        stub_pywin32()
    from xlwings import com_server

    return com_server.XLPython()


def stub_pywin32():
    import xlwings

    for name in (
        "pythoncom",
        "pywintypes",
        "win32api",
        "win32con",
        "win32event",
        "win32gui",
        "win32process",
        "win32timezone",
    ):
        sys.modules[name] = MagicMock(__file__=name)
    sys.modules["win32com"] = win32com = MagicMock()
    for name in ("client", "server", "server.util", "server.policy", "server.dispatcher"):
        sys.modules[f"win32com.{name}"] = win32com.client if name == "client" else MagicMock()
    for name in ("CDispatch", "DispatchBaseClass"):
        setattr(win32com.client, name, type(name, (), {}))
    win32com.server.util = SimpleNamespace(unwrap=None)  # Nothing here is a wrapped Python object.
    sys.modules["pywintypes"].TimeType, sys.modules["pywintypes"].IID = datetime.datetime, str
    sys.modules["pywintypes"].com_error = type("com_error", (Exception,), {})
    ctypes.windll = ctypes.oledll = ctypes.PyDLL = MagicMock()

    from xlwings import _xlwindows, udfs

    _xlwindows.Apps.cleanup = lambda: None
    xlwings.engines.add(xlwings.Engine(impl=_xlwindows.engine))
    xlwings.engines.active = xlwings.engines["excel"]
    xlwings.func, xlwings.arg, xlwings.ret = udfs.xlfunc, udfs.xlarg, udfs.xlret


def call_in_excel(calls, module="bearing_udfs"):
    """The answer to each (name, arguments). Arguments that are left out arrive as VBA sends them."""
    script = f"from tests.udfs.com_server import serve; serve({module!r})"
    finished = subprocess.run(
        [sys.executable, "-c", script], input=pickle.dumps(calls), stdout=subprocess.PIPE, cwd=ROOT, check=True
    )
    return pickle.loads(finished.stdout)


def serve(module):
    server = start()
    functions = importlib.import_module(module)

    from bearing_xl import UserError

    answers = []
    for name, arguments in pickle.load(sys.stdin.buffer):
        left_out = len(getattr(functions, name).__xlfunc__["args"]) - len(arguments)
        try:
            answers.append(server.CallUDF(module, name, (*arguments, *[MISSING] * left_out)))
        except (ValueError, UserError):
            answers.append(FAILED)
    pickle.dump(answers, sys.stdout.buffer)
