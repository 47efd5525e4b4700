@echo off
rem Installs or upgrades bearing-xl for this user. This file only finds a Python: tools\install.py does the rest.
setlocal DisableDelayedExpansion
pushd "%~dp0"
set status=1
if not exist tools\install.py goto still_zipped

set "found="
set "python=py"
for %%v in (-3.13 -3.12 -3.11 -3) do call :try %%v
if defined found goto install
set "python=python"
call :try -B
for %%v in (313 312 311 314) do call :try_own_folder %%v
if not defined found goto no_python

:install
"%python%" %found% -I tools\install.py %*
set status=%errorlevel%
goto done

rem Where python.org's installer puts it, if it was told to leave the PATH alone.
:try_own_folder
if defined found goto :eof
set "python=%LOCALAPPDATA%\Programs\Python\Python%1\python.exe"
call :try -B
goto :eof

rem The argument is the launcher's version, or a flag that does no harm.
:try
if defined found goto :eof
"%python%" %1 -I tools\install.py --suitable >nul 2>nul
if "%errorlevel%"=="42" set "found=%1"
goto :eof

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
popd
pause
exit /b %status%
