' The type is tested, because As Double would read a blank as 0 and the text "12,5" as 125.
Private Function NumberWithin(ByVal cell As Variant, ByVal low As Double, ByVal lowAllowed As Boolean, _
        ByVal high As Double, ByVal multipleOf As Double, ByVal bySize As Boolean) As Double
    Dim typed As Variant, number As Double
    typed = cell
    If (VarType(typed) < vbInteger Or VarType(typed) > vbCurrency) And VarType(typed) <> 14 Then Err.Raise 13
    number = typed
    If bySize Then number = Abs(number)
    If number < low Or number > high Or (number = low And Not lowAllowed) Then Err.Raise 5
    If multipleOf > 0 Then
        If number / multipleOf <> Int(number / multipleOf) Then Err.Raise 5
    End If
    NumberWithin = number
End Function

Private Function ChoiceAmong(ByVal cell As Variant, ByVal words As Variant, ByVal values As Variant) As Variant
    Dim typed As Variant, n As Long
    typed = cell
    If VarType(typed) = vbBoolean And VarType(values(0)) = vbBoolean Then
        ChoiceAmong = typed
        Exit Function
    End If
    If VarType(typed) = vbString Then
        For n = 0 To UBound(words)
            If LCase(Trim(typed)) = words(n) Then
                ChoiceAmong = values(n)
                Exit Function
            End If
        Next n
    End If
    Err.Raise 13
End Function

' Empty stands for "does not apply", and would otherwise count as 0.
Private Function Needed(ByVal quantity As Variant) As Variant
    If IsEmpty(quantity) Then Err.Raise 5
    Needed = quantity
End Function

Private Function Least(ByVal a As Double, ByVal b As Double) As Double
    If a < b Then Least = a Else Least = b
End Function

Private Function Greatest(ByVal a As Double, ByVal b As Double) As Double
    If a > b Then Greatest = a Else Greatest = b
End Function

Private Function ArcCosine(ByVal x As Double) As Double
    ArcCosine = 2 * Atn(Sqr((1 - x) / (1 + x)))
End Function

' LibreOffice shows CVErr as text, which compares above every number. It does make an error of an array that fits no cells.
Private Function ValueError() As Variant
    Static asked As Boolean, inLibreOffice As Boolean
    Dim tooDeep(0, 0, 0) As Variant, probe As Variant
    If Not asked Then
        On Error Resume Next
        Set probe = CreateObject("com.sun.star.awt.Point")
        inLibreOffice = IsObject(probe)
        asked = True
    End If
    If inLibreOffice Then ValueError = tooDeep Else ValueError = CVErr(2015)
End Function
