@echo off
rem Runs Velour from a checkout, building the jar first when it is missing or stale.
setlocal
set "VELOUR_HOME=%~dp0"
set "JAR=%~dp0target\velour.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%JAR%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; Set-Location -LiteralPath $env:VELOUR_HOME; $files = @(Get-Item pom.xml) + @(Get-ChildItem -Recurse src\main, songs); if ($files | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
echo velour: building "%JAR%" 1>&2
call mvn -B -q -f "%VELOUR_HOME%pom.xml" -Dmaven.test.skip package 1>&2
if errorlevel 1 (
  echo velour: the build failed; it needs a JDK, version 17 or later, and Maven 1>&2
  exit /b 1
)

:run
"%JAVA%" -XX:+UseSerialGC -Xmn16m -Xlog:disable %JAVA_OPTS% -jar "%JAR%" %*
exit /b %errorlevel%
