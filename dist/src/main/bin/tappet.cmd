@echo off
rem Starts Tappet. Variables start with t_ because the script's environment has them too.
setlocal EnableExtensions DisableDelayedExpansion
set "t_root=%~dp0.."

set "t_java="
if exist "%t_root%\java\bin\java.exe" set "t_java=%t_root%\java\bin\java.exe"
if not defined t_java if defined JAVA_HOME set "t_java=%JAVA_HOME:"=%\bin\java.exe"
if not defined t_java for %%j in (java.exe) do set "t_java=%%~$PATH:j"
if not defined t_java goto no_java
if not exist "%t_java%" goto no_java
if exist "%t_root%\bin\tappet.exe" goto launcher

rem Java 23 and later need the second option for Felix, and the first lets earlier ones pass over it.
set "t_flags=-XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow"
rem A container of many scripts keeps the JVM's own choice of collector, and a user with options makes their own.
set "t_collector=-XX:+UseSerialGC"
if "%~1"=="serve" set "t_collector="
if "%~1"=="console" set "t_collector="
if defined TAPPET_JAVA_OPTS set "t_collector="
if defined JAVA_TOOL_OPTIONS set "t_collector="
if defined JDK_JAVA_OPTIONS set "t_collector="

rem Scripts write UTF-8. chcp would swallow piped input if it were let near it.
set "t_page="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "t_page=%%p"
if defined t_page chcp 65001 <nul >nul

"%t_java%" "@%t_root%\share\jvm.options" %t_flags% %t_collector% %TAPPET_JAVA_OPTS% "-Dtappet.command=%~f0" -jar "%t_root%\boot\runtime.launcher.jar" %*
set "t_code=%ERRORLEVEL%"
if defined t_page chcp %t_page% <nul >nul
exit /b %t_code%

rem It starts sooner, and takes any character. An installation that was built without MinGW has none.
:launcher
endlocal
setlocal DisableDelayedExpansion
"%~dp0tappet.exe" %*
exit /b %ERRORLEVEL%

:no_java
>&2 echo tappet: Java 17 or later is needed; install it, or set JAVA_HOME to a folder that has bin\java.exe
exit /b 1
