' All that is asked of Windows and of xlwings' library. The wide forms take any letter, whatever the code page.
' These are Subs, because a formula in any open workbook could call a Function, with a command of its own.
Option Private Module

Private Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByVal path As LongPtr) As LongPtr
Private Declare PtrSafe Function SetEnvironmentVariableW Lib "kernel32" ( _
    ByVal variable As LongPtr, ByVal content As LongPtr) As Long
#If Win64 Then
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "{dll_64}" ( _
    ByRef result As Variant, ByVal commandLine As String, ByVal mode As Long) As Long
#Else
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "{dll_32}" ( _
    ByRef result As Variant, ByVal commandLine As String, ByVal mode As Long) As Long
#End If

Public Sub BearingLoadLibrary(ByVal folder As String, ByRef isLoaded As Boolean)
    Dim path As String
#If Win64 Then
    path = folder & "{dll_64}"
#Else
    path = folder & "{dll_32}"
#End If
    isLoaded = LoadLibraryW(StrPtr(path)) <> 0
End Sub

Public Sub BearingSetVariable(ByVal variable As String, ByVal content As String)
    SetEnvironmentVariableW StrPtr(variable), StrPtr(content)
End Sub

' The library keeps one server for each command, and starts it if it is not running.
Public Sub BearingActivate(ByVal commandLine As String, ByRef server As Object)
    Dim result As Variant
    If XLPyDLLActivateAuto(result, commandLine, 1) <> 0 Then Err.Raise 1000, , CStr(result)
    Set server = result
End Sub
