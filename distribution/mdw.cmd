@echo off
rem Starts mdw on Windows, from an unpacked archive.
setlocal DisableDelayedExpansion
set "jar=%~dp0..\lib\mdw.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"

rem The optimising compiler costs a short run more than it saves.
set "compiler=-XX:TieredStopAtLevel=1"
for %%c in (sweep lsp serve) do if "%~1"=="%%c" set "compiler="

rem Java refuses two collectors, and the user's options may choose one.
set "collector=-XX:+UseSerialGC"
for %%v in (JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS MDW_JAVA_OPTS) do if defined %%v set "collector="

rem Each reading of a line drops its unquoted carets. So that mdw can tell, it also gets the words
rem as they came here, and the line that another program, such as PowerShell, started cmd with.
set "MDW_TYPED="
:collect
set "word=%~1"
if not defined word goto collected
set "MDW_TYPED=%MDW_TYPED% %word%"
shift
goto collect
:collected
setlocal EnableDelayedExpansion
set "MDW_TYPED=!MDW_TYPED! !CMDCMDLINE!"
setlocal DisableDelayedExpansion

rem Output is UTF-8, so the console's code page is changed for the run.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "page=%%p"
chcp 65001 <nul >nul 2>&1

"%java%" %compiler% %collector% -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr -Djava.awt.headless=true -Dmdw.batch=true %MDW_JAVA_OPTS% -jar "%jar%" %*
set "status=%ERRORLEVEL%"

if defined page chcp %page% <nul >nul 2>&1
exit /b %status%
