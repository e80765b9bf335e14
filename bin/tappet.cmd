@echo off
rem Runs Tappet from a checkout, building it first if a source has changed. TAPPET_NO_BUILD=1 runs what is there.
setlocal EnableExtensions DisableDelayedExpansion
set "t_checkout=%~dp0.."
if defined TAPPET_NO_BUILD goto run
if not exist "%t_checkout%\dist\target\tappet\version" goto build

pushd "%t_checkout%"
powershell -NoProfile -NonInteractive -Command "$built = (Get-Item dist/target/tappet/version).LastWriteTimeUtc; $sources = @(Get-Item pom.xml, bnd.bnd, */pom.xml, */bnd.bnd) + @(Get-Item */src/main | Get-ChildItem -Recurse); exit [int](@($sources | Where-Object LastWriteTimeUtc -gt $built).Count -gt 0)" <nul
set "t_stale=%ERRORLEVEL%"
popd
if "%t_stale%"=="0" goto run

:build
where mvn >nul 2>nul
if errorlevel 1 goto no_maven
>&2 echo tappet: building; the first time takes a minute or two
pushd "%t_checkout%"
if not exist target mkdir target
call mvn -B -ntp -Dstyle.color=never -Dmaven.test.skip -pl dist -am package <nul >target\build.log 2>&1
set "t_failed=%ERRORLEVEL%"
popd
if not "%t_failed%"=="0" goto failed

:run
rem With no "call", the other script takes over, and the arguments are not expanded a second time.
"%t_checkout%\dist\target\tappet\bin\tappet.cmd" %*

:no_maven
>&2 echo tappet: building needs Maven and a JDK, 17 or later
exit /b 1

:failed
>&2 findstr /b /l /c:"[ERROR]" "%t_checkout%\target\build.log"
>&2 echo tappet: the build failed; see "%t_checkout%\target\build.log"
exit /b 1
