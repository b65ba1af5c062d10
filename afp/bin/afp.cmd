@echo off
rem Starts AFP. It uses the afp.jar beside it, or else the one that the build made.
setlocal
set "AFP_JAR=%~dp0afp.jar"
if not exist "%AFP_JAR%" set "AFP_JAR=%~dp0..\target\afp.jar"
set "AFP_JAVA=java"
if defined JAVA_HOME set "AFP_JAVA=%JAVA_HOME%\bin\java"
"%AFP_JAVA%" -XX:-UsePerfData %AFP_JAVA_OPTIONS% -jar "%AFP_JAR%" %*
exit /b %ERRORLEVEL%
