@echo off
rem Runs Trefolio from the jars in ..\lib.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=50 %JAVA_OPTS% -cp "%~dp0..\lib\*" org.trefolio.app.Main %*
exit /b %ERRORLEVEL%
