"""Run by the Python that has LibreOffice's `uno`: calculates SOURCE with its macros, and saves it as TARGET.xlsx."""

import subprocess
import sys
import tempfile
import time
import uuid
from pathlib import Path

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException

ALWAYS_RUN_MACROS = 4
source, target = (Path(name).resolve().as_uri() for name in sys.argv[1:3])
pipe = f"pipe,name={uuid.uuid4().hex};urp;"
local = uno.getComponentContext()
resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)


def connect():
    for _ in range(300):
        try:
            return resolver.resolve(f"uno:{pipe}StarOffice.ComponentContext")
        except NoConnectException:
            time.sleep(0.2)
    raise TimeoutError("LibreOffice did not start.")


def properties(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


with tempfile.TemporaryDirectory() as profile:
    office = subprocess.Popen(
        ["soffice", f"-env:UserInstallation={Path(profile).as_uri()}", "--headless", f"--accept={pipe}"]
    )
    context = connect()
    desktop = context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
    try:
        document = desktop.loadComponentFromURL(source, "_blank", 0, properties(MacroExecutionMode=ALWAYS_RUN_MACROS))
        document.calculateAll()
        document.storeToURL(target, properties(FilterName="Calc MS Excel 2007 XML"))
        document.close(True)
    finally:
        desktop.terminate()
        office.wait(60)
