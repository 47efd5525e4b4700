"""The built add-in's VBA in an interpreter. What Windows and Excel's own window would do is stood in for, and noted."""

import tempfile
from pathlib import Path

from bearing_udfs.addin.build import xlwings_addin
from pyopenvba import ExcelFile
from pyopenvba.apps.excel import ExcelApplication

PYTHON = "C:\\Users\\José O'Neil & 100% 橋\\python\\Scripts\\python.exe"

_WINDOWS = """
Public Notes As String, IsBroken As Boolean, HasNoLibrary As Boolean, PythonSays As String
Public Sub Note(what, detail)
    Notes = Notes & what & "|" & detail & vbLf
End Sub
Public Function Environ(variable)
    Environ = "C:\\Windows"
End Function
Public Sub BearingLoadLibrary(folder, isLoaded As Boolean)
    isLoaded = Right(folder, 3) = "..\\" And Not HasNoLibrary
    If isLoaded Then Note "library", folder
End Sub
Public Sub BearingSetVariable(variable, content)
    Note variable, content
End Sub
Public Sub BearingActivate(commandLine, started As Object)
    Note "activate", commandLine
    If IsBroken Then Err.Raise 1000, , "Python process exited"
    Set started = New Server
End Sub
Public Sub Shell(commandLine, style)
    Note "shell", commandLine
End Sub
Public Sub Arrange(broken, noLibrary, says)
    IsBroken = broken: HasNoLibrary = noLibrary: PythonSays = says
End Sub
Public Sub Press(job)
    Dim button As New Control
    button.Tag = job
    BearingButton button
End Sub
"""
_SERVER = """
Public Function CallUDF(moduleName, functionName, arguments)
    If CStr(arguments(0)) = "fail" Then Err.Raise 1000
    Note "call", moduleName & "." & functionName & ":" & arguments(0)
    CallUDF = IIf(PythonSays = "", moduleName & "." & functionName & ":" & arguments(0) & ":" & UBound(arguments) + 1, PythonSays)
End Function
"""  # noqa: E501
# The interpreter's own Excel can neither save a copy nor show a dialog.
_DESK = """
Public Workbook As String, Folder As String
Public Function Application()
    Set Application = New Window
End Function
Public Sub Show(name, chosen)
    Workbook = name: Folder = chosen
End Sub
"""
_WINDOW = """
Public Property Get ActiveWorkbook()
    If Workbook = "" Then Set ActiveWorkbook = Nothing Else Set ActiveWorkbook = Me
End Property
Public Property Get Name()
    Name = Workbook
End Property
Public Sub SaveCopyAs(path)
    Note "copy", path
End Sub
Public Function FileDialog(kind)
    Set FileDialog = Me
End Function
Public Function Show()
    Show = Folder <> ""
End Function
Public Function SelectedItems(number)
    SelectedItems = Folder
End Function
Public Property Get Workbooks()
    Set Workbooks = Me
End Property
Public Function Add(path)
    Note "open", path
    Set Add = ThisWorkbook
End Function
"""


class Excel:
    def __init__(self, python=PYTHON, language="en", *, broken=False, no_library=False, python_says=""):
        self.app = ExcelApplication()
        self.app.add_workbook()
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "a.xlam")
            path.write_bytes(xlwings_addin(python, language))
            with ExcelFile(path) as file:
                for name in ("BearingFunctions", "BearingPython", "BearingRibbon"):
                    self.app.add_module(file.get_module(name), name=name)
        self.app.add_module(_WINDOWS, name="BearingWindows")
        self.app.add_module(_DESK, name="Desk")
        for name, source in {"Server": _SERVER, "Window": _WINDOW, "Control": "Public Tag As String"}.items():
            self.app.add_module(source, name=name, kind="class")
        self.app.run("Arrange", broken, no_library, python_says)

    def show(self, workbook="", folder=""):
        self.app.run("Show", workbook, folder)

    def press(self, job):
        self.app.run("Press", job)

    def noted(self, what):
        notes = (line.partition("|") for line in self.app.evaluate("Notes").splitlines())
        return [detail for kind, _, detail in notes if kind == what]

    @property
    def messages(self):
        return [prompt for _, prompt, _, _ in self.app.dialogs]
