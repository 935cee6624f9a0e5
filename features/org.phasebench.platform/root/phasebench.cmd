@echo off
rem Starts Phasebench: the workbench when given nothing but project files and --plugins, otherwise the command line.
setlocal
set "install=%~dp0."
set "state=%LOCALAPPDATA%\Phasebench"
if defined PHASEBENCH_HOME for %%H in ("%PHASEBENCH_HOME%") do set "state=%%~fH"

set "bin="
if defined JAVA_HOME call :try_java "%JAVA_HOME%\bin"
for %%J in (java.exe) do if not "%%~$PATH:J"=="" call :try_java "%%~dp$PATH:J."
for /d %%D in ("%ProgramFiles%\Eclipse Adoptium\*" "%ProgramFiles%\Java\*" "%ProgramFiles%\Microsoft\jdk*") do call :try_java "%%~D\bin"
if not defined bin (
    echo Phasebench needs Java 21 or newer, and found none. Install one, or point JAVA_HOME at it. 1>&2
    exit /b 2
)
set options=-XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:+UseSerialGC "-Dphasebench.install=%install%" "-Dphasebench.home=%state%"
mkdir "%state%\cache" 2>nul
set "command=%~1"

rem Shifting leaves the whole list of arguments as it was.
:next_argument
if "%~1"=="" goto workbench
if "%~1"=="--plugins" (shift) else if /i not "%~x1"==".phasebench" goto command_line
shift
goto next_argument

:command_line
rem Only calc writes the class cache, so that the cache holds what a calculation needs.
set options=%options% "-XX:SharedArchiveFile=%state%\cache\command-line.classes"
if "%command%"=="calc" if exist "%state%\cache\" set options=%options% -XX:+AutoCreateSharedArchive -XX:TieredStopAtLevel=1
"%bin%\java.exe" %options% %PHASEBENCH_JAVA_OPTIONS% -cp "%install%\plugins\*" org.phasebench.cli.Main %*
exit /b %errorlevel%

:workbench
if not exist "%state%\cache\" (
    echo Phasebench cannot keep its settings. Set PHASEBENCH_HOME to a folder that you can write to. 1>&2
    exit /b 2
)
for %%J in ("%install%\plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fJ"
rem Equinox caches what it learns of an installation, so each build has its own area.
for %%J in ("%install%\plugins\org.phasebench.ui_*.jar") do set "area=%%~nJ"
start "" "%bin%\javaw.exe" %options% --enable-native-access=ALL-UNNAMED -Dosgi.checkConfiguration=true ^
    -XX:+AutoCreateSharedArchive "-XX:SharedArchiveFile=%state%\cache\workbench.classes" %PHASEBENCH_JAVA_OPTIONS% ^
    -jar "%launcher%" -nosplash -configuration "%state%\configuration\%area%" -data "%state%\workspace" %*
exit /b 0

rem Sets bin to the folder given, if none is set yet and it holds Java 21 or newer.
:try_java
if defined bin exit /b
if not exist "%~1\java.exe" exit /b
if not exist "%~1\..\release" exit /b
for /f "usebackq tokens=1,2 delims==.-" %%K in ("%~1\..\release") do if "%%K"=="JAVA_VERSION" set "version=%%L"
set "version=%version:"=%"
if %version% geq 21 set "bin=%~1"
exit /b
