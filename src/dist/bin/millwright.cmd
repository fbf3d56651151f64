@echo off
rem Runs Millwright from any folder. It needs Java 17 or later.
rem MILLWRIGHT_OPTS passes options to Java, such as a larger heap: set MILLWRIGHT_OPTS=-Xmx2g
rem Paths may hold brackets, so there are jumps here in place of blocks.
setlocal EnableExtensions DisableDelayedExpansion
for %%F in ("%~dp0..\lib") do set "lib=%%~fF"
set "jar=%lib%\millwright.jar"
set "options=%lib%\java.options"
set "cache=%LOCALAPPDATA%\millwright"

set "java="
if defined JAVA_HOME goto home
for %%F in (java.exe) do set "java=%%~$PATH:F"
if defined java goto found
>&2 echo millwright: Java was not found; install Java 17 or later, and put it on the PATH or set JAVA_HOME
exit /b 3

:home
set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%java%" goto found
>&2 echo millwright: JAVA_HOME has no "%java%"; point it to Java 17 or later
exit /b 3

:found
rem A class archive serves one jar on one Java with one set of options, so their sizes and times name it.
for %%F in ("%java%") do set "key=%%~zF-%%~tF"
for %%F in ("%jar%") do set "key=%key%-%%~zF"
for %%F in ("%options%") do set "key=%key%-%%~tF"
set "key=%key:/=%"
set "key=%key::=%"
set "key=%key: =%"
set "slot=%lib%\archives\%key%"
if exist "%slot%\log" goto run
set "slot=%cache%\%key%"
if exist "%slot%\log" goto run

rem Java 8 knows no --version.
"%java%" --version >nul 2>&1
if errorlevel 1 goto old
set "major=17"
set "said=%TEMP%\millwright-%RANDOM%.txt"
"%java%" --version >"%said%" 2>nul
set /p version=<"%said%"
del "%said%"
for /f "tokens=2 delims=.-+ " %%V in ("%version%") do set "major=%%V"
if %major% LSS 17 goto old

set "slot=%lib%\archives\%key%"
set "new=%slot%-%RANDOM%"
mkdir "%new%" 2>nul
if exist "%new%" goto archive
set "slot=%cache%\%key%"
set "new=%slot%-%RANDOM%"
mkdir "%new%" 2>nul
if not exist "%new%" goto run

:archive
rem If Java cannot make it, the log stays, so that it is not tried at each start.
"%java%" "@%options%" "-XX:DumpLoadedClassList=%new%\classes" -jar "%jar%" build "%lib%\warm-up.yaml" -o "%new%\trial" >"%new%\log" 2>&1
if not errorlevel 1 "%java%" "@%options%" -Xlog:all=warning -Xshare:dump "-XX:SharedClassListFile=%new%\classes" "-XX:SharedArchiveFile=%new%\classes.jsa" -cp "%jar%" >>"%new%\log" 2>&1
rmdir /s /q "%new%\trial" 2>nul
ren "%new%" "%key%" 2>nul
if exist "%new%" rmdir /s /q "%new%"

:run
set "shared="
if exist "%slot%\classes.jsa" set shared="-XX:SharedArchiveFile=%slot%\classes.jsa"
"%java%" "@%options%" %shared% %MILLWRIGHT_OPTS% -jar "%jar%" %*
exit /b %ERRORLEVEL%

:old
>&2 echo millwright: "%java%" is older than Java 17; install Java 17 or later, and put it on the PATH or set JAVA_HOME
exit /b 3
