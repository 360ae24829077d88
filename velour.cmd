@echo off
rem Runs Velour from a checkout, building the jar first when it is missing or stale.
rem Paths stay out of bracketed blocks and "call", which would read their ), %% and ^ as syntax.
setlocal DisableDelayedExpansion
set "VELOUR_HOME=%~dp0"
set "JAR=%~dp0target\velour.jar"

set "JAVA="
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA goto no_java
if exist "%JAVA%" goto check
:no_java
echo velour: Java was not found; install a JDK, version 17 or later 1>&2
exit /b 1

:check
if not exist "%JAR%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; Set-Location -LiteralPath $env:VELOUR_HOME; $files = @(Get-Item pom.xml) + @(Get-ChildItem -Recurse src\main, songs); if ($files | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto archive

:build
echo velour: building "%JAR%" 1>&2
pushd "%VELOUR_HOME%"
call mvn -B -q -Dmaven.test.skip package 1>&2 <nul
set "STATUS=%errorlevel%"
popd
if "%STATUS%"=="0" goto archive
echo velour: the build failed; it needs a JDK, version 17 or later, and Maven 1>&2
exit /b 1

rem Java starts twice as fast from an archive of the classes that a trial export loads. An archive fits one jar and one
rem Java, so it is named after the size and time of each. If it cannot be made, an empty one says not to try again.
:archive
for %%F in ("%JAVA%") do set "STAMP=%%~zF%%~tF"
call :tidy_stamp
set "OF_THIS_JAVA=%VELOUR_HOME%target\velour-%STAMP%"
for %%F in ("%JAR%") do set "STAMP=%%~zF%%~tF"
call :tidy_stamp
set "ARCHIVE=%OF_THIS_JAVA%-%STAMP%.jsa"
if not exist "%ARCHIVE%" call :archive_classes >nul 2>&1 <nul
set "SHARED="
if exist "%ARCHIVE%" for %%F in ("%ARCHIVE%") do if not "%%~zF"=="0" set SHARED="-XX:SharedArchiveFile=%ARCHIVE%"

rem A small young generation keeps the process small, and its pauses shorter than the sound device's buffer.
rem Without MetaspaceSize, Java stops the sound for a full collection once the editor's classes take 21 MB.
rem Java's own log would go to standard output, which may be carrying a WAV.
set "OPTIONS=-XX:+UseSerialGC -Xmn16m -XX:MetaspaceSize=128m -Xlog:disable -XX:-UsePerfData"
rem The optimising compiler pays for itself only in long work, and in the editor it would compete with the sound.
set "COMPILER=-XX:TieredStopAtLevel=1"
:next_word
set WORD=%1
if not defined WORD goto run
set "WORD=%WORD:"=%"
for %%W in (noise analyze import fit --loops --zx) do if "%WORD%"=="%%W" set "COMPILER="
shift
goto next_word

:run
"%JAVA%" %OPTIONS% %COMPILER% %JAVA_OPTS% %SHARED% -jar "%JAR%" %*
exit /b %errorlevel%

:tidy_stamp
set "STAMP=%STAMP: =%"
set "STAMP=%STAMP:/=%"
set "STAMP=%STAMP::=%"
exit /b

:archive_classes
del /f /q "%OF_THIS_JAVA%-*.jsa"
type nul >"%ARCHIVE%"
if not exist "%ARCHIVE%" exit /b
set "TRIAL=%ARCHIVE%.%RANDOM%"
set "SONG="
for /f "usebackq delims=" %%S in ("%VELOUR_HOME%songs\index.txt") do if not defined SONG set "SONG=%%S"
"%JAVA%" "-XX:DumpLoadedClassList=%TRIAL%.list" -jar "%JAR%" export "%VELOUR_HOME%songs\%SONG%" -o "%TRIAL%.wav"
if errorlevel 1 goto end_trial
"%JAVA%" -Xshare:dump "-XX:SharedClassListFile=%TRIAL%.list" "-XX:SharedArchiveFile=%TRIAL%.tmp" -cp "%JAR%"
if not errorlevel 1 move /y "%TRIAL%.tmp" "%ARCHIVE%"
:end_trial
del /f /q "%TRIAL%.*"
exit /b
