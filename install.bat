@echo off
rem Installs or upgrades bearing-xl for this user. This file only finds a Python: tools\install.py does the rest.
setlocal DisableDelayedExpansion
set "installer=%~dp0tools\install.py"
set "python="
set status=1
if not exist "%installer%" goto still_zipped

for %%v in (-3.13 -3.12 -3.11 -3) do if not defined python (
    py %%v -I "%installer%" --suitable >nul 2>nul && set "python=py" && set "version=%%v"
)
if defined python goto install
set "version="
python -I "%installer%" --suitable >nul 2>nul && set "python=python"
for /d %%d in ("%LOCALAPPDATA%\Programs\Python\Python3*") do if not defined python (
    "%%d\python.exe" -I "%installer%" --suitable >nul 2>nul && set "python=%%d\python.exe"
)
if not defined python goto no_python

:install
"%python%" %version% -I "%installer%" %*
set status=%errorlevel%
goto done

:no_python
echo bearing-xl memerlukan Python 3.11 atau lebih baru, 64-bit, bukan dari Microsoft Store.
echo Unduh "Windows installer (64-bit)" dari https://www.python.org/downloads/windows/ dan klik Install Now.
echo Hak administrator tidak diperlukan. Setelah itu jalankan install.bat lagi.
echo.
echo bearing-xl needs Python 3.11 or later, 64-bit, and not from the Microsoft Store.
echo Download the "Windows installer (64-bit)" from https://www.python.org/downloads/windows/ and click Install Now.
echo It needs no administrator's rights. Then run install.bat again.
goto done

:still_zipped
echo Ekstrak dahulu seluruh isi zip (klik kanan, Extract All), lalu jalankan install.bat dari folder hasilnya.
echo First extract the whole zip (right-click, Extract All), then run install.bat from the new folder.

:done
pause
exit /b %status%
