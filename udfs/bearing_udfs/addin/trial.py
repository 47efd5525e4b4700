"""Starts the server as the add-in does and calls a function. It is run in a process of its own, which may hang."""

import ctypes
import os
import sys
from pathlib import Path
from typing import Any

import bearing_udfs
from bearing_udfs.addin import launch

FUNCTION, ARGUMENTS = "SHAPE_FACTOR", (740.0, 725.0, 16.0)


class _Variant(ctypes.Structure):
    _fields_ = (
        ("type", ctypes.c_ushort),
        ("reserved", ctypes.c_ushort * 3),
        ("pointer", ctypes.c_void_p),
        ("rest", ctypes.c_void_p),
    )


def library_beside(python: str) -> Path | None:
    """In Python's own folder, or in the one above it, as in a virtual environment."""
    places = (folder / launch.library_name(64) for folder in Path(python).parents[:2])
    return next((place for place in places if place.exists()), None)


def in_this_process() -> object:
    return getattr(bearing_udfs, FUNCTION)(*ARGUMENTS)


if sys.platform == "win32":
    import pythoncom
    from win32com.client import VARIANT

    def activate(library: Path | None, command: str) -> Any:
        server = _Variant()
        if ctypes.WinDLL(str(library)).XLPyDLLActivateAuto(ctypes.byref(server), command.encode("mbcs"), 1):
            raise OSError(ctypes.wstring_at(server.pointer))
        return pythoncom.ObjectFromAddress(server.pointer, pythoncom.IID_IDispatch)

    def call(server: Any, module: str, function: str, *arguments: object) -> object:
        array = VARIANT(pythoncom.VT_ARRAY | pythoncom.VT_VARIANT, list(arguments))
        return server.Invoke(server.GetIDsOfNames("CallUDF"), 0, pythoncom.DISPATCH_METHOD, 1, module, function, array)

    def _answer() -> object:
        os.environ[launch.PYTHON_VARIABLE] = sys.executable
        command = f'"{os.environ["SYSTEMROOT"]}{launch.SHELL}" {launch.shell_arguments(launch.SERVER)}'
        return call(activate(library_beside(sys.executable), command), "bearing_udfs", FUNCTION, *ARGUMENTS)

else:
    _answer = in_this_process  # Only Windows has COM.

if __name__ == "__main__":
    print(_answer())
