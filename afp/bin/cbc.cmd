@echo off
rem Stands in for CBC's executable. A copy that has no launcher beside it starts the afp.jar there by itself.
setlocal
if exist "%~dp0afp.cmd" goto launcher
set "AFP_JAVA=java"
if defined JAVA_HOME set "AFP_JAVA=%JAVA_HOME%\bin\java"
"%AFP_JAVA%" %AFP_JAVA_OPTIONS% -jar "%~dp0afp.jar" cbc %*
exit /b %ERRORLEVEL%
:launcher
"%~dp0afp.cmd" cbc %*
