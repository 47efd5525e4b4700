Option Private Module

Public Const BEARING_EXPLAINED As Long = 1001  ' An error that the user has just been told of.
Private isLoaded As Boolean
Private startFailure As String

Public Function BearingInterpreter() As String
    BearingInterpreter = {interpreter}
End Function

Public Function BearingLanguage() As String
    BearingLanguage = {language}
End Function

' By its whole path, or Windows would first look in Excel's current folder.
Public Function BearingCommand(ByVal arguments As String) As String
    BearingCommand = """" & Environ("SystemRoot") & {shell} & """ " & arguments
End Function

' A failure is remembered, or every cell would wait for it again.
Public Function BearingServer() As Object
    Dim started As Object
    If startFailure <> "" Then Err.Raise 1000, , startFailure
    On Error GoTo failed
    If Not isLoaded Then LoadBesidePython
    BearingActivate BearingCommand({server}), started
    Set BearingServer = started
    Exit Function
failed:
    startFailure = Err.Description
    On Error GoTo 0
    startFailure = {no_start} & vbLf & vbLf & BearingInterpreter() & vbLf & startFailure
    MsgBox startFailure, vbExclamation, "bearing-xl"
    Err.Raise BEARING_EXPLAINED
End Function

Private Sub LoadBesidePython()
    Dim folder As String
    BearingSetVariable {python_variable}, BearingInterpreter()
    folder = Left(BearingInterpreter(), InStrRev(BearingInterpreter(), "\"))
    BearingLoadLibrary folder, isLoaded
    If folder <> "" And Not isLoaded Then BearingLoadLibrary folder & "..\", isLoaded
    If Not isLoaded Then Err.Raise 1000, , {no_library}
End Sub
