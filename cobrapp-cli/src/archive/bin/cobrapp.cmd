@echo off
rem Runs the command line in the folder of the caller.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% -cp "%~dp0..\lib\*" org.cobrapp.cli.Main %*
exit /b %ERRORLEVEL%
