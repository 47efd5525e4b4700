' Every button calls this, with its job as its tag.
Public Sub BearingButton(control As Object)
    On Error GoTo failed
    Select Case control.Tag
    Case "folder": CheckFolder
    Case "form", "schedule", "examples": OpenNew control.Tag
    Case Else: HandToPage control.Tag, CopyOfActiveWorkbook()
    End Select
    Exit Sub
failed:
    If Err.Number <> BEARING_EXPLAINED Then MsgBox Err.Description, vbExclamation, "bearing-xl"
End Sub

Private Sub CheckFolder()
    Dim dialog As Object
    BearingServer  ' It says why, if Python cannot start.
    Set dialog = Application.FileDialog(4)  ' The folder picker.
    If dialog.Show Then HandToPage "check", dialog.SelectedItems(1)
End Sub

Private Sub OpenNew(ByVal kind As String)
    Dim path As String, book As Object
    path = AskPython("write_new", Array(kind, BearingLanguage()))
    Set book = Application.Workbooks.Add(path)  ' As a template, so the user chooses where to save it.
    AskPython "discard", Array(path)
    If kind = "examples" Then EnterFormulasAgain book
End Sub

' Excel ties a stored name to an add-in's function only when the formula is entered.
Private Sub EnterFormulasAgain(ByVal book As Object)
    Dim sheet As Object, cell As Object
    For Each sheet In book.Worksheets
        For Each cell In sheet.UsedRange.Cells
            If cell.HasFormula Then cell.Formula = cell.Formula
        Next cell
    Next sheet
End Sub

Private Function CopyOfActiveWorkbook() As String
    Dim path As String
    If Application.ActiveWorkbook Is Nothing Then Err.Raise 1000, , {no_workbook}
    path = AskPython("place_for_copy", Array(Application.ActiveWorkbook.Name))
    Application.ActiveWorkbook.SaveCopyAs path
    CopyOfActiveWorkbook = path
End Function

' Shell does not wait. The path goes in a variable, so that no letter of it is read as part of a command.
Private Sub HandToPage(ByVal job As String, ByVal path As String)
    BearingSetVariable {job_variable}, job
    BearingSetVariable {path_variable}, path
    Shell BearingCommand({page}), vbMinimizedNoFocus
End Sub

Private Function AskPython(ByVal request As String, ByVal arguments As Variant) As String
    Dim answer As Variant
    answer = BearingServer().CallUDF("bearing_udfs.buttons", request, arguments)
    If Left(answer, 1) = {refused} Then Err.Raise 1000, , Mid(answer, 2)
    AskPython = answer
End Function
