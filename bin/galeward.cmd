@echo off
rem Runs Galeward on Windows. In a checkout, it first builds target\galeward.jar if that is missing.
setlocal EnableExtensions DisableDelayedExpansion
for %%F in ("%~dp0..") do set "GW_HOME=%%~fF"

set "GW_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME for %%F in (java.exe) do set "GW_JAVA=%%~$PATH:F"
if not exist "%GW_JAVA%" (
  echo galeward: Java was not found. Install Java 17 or later, or point JAVA_HOME at it. 1>&2
  exit /b 2
)

set "GW_JAR=%GW_HOME%\lib\galeward.jar"
if not exist "%GW_HOME%\pom.xml" goto run
set "GW_JAR=%GW_HOME%\target\galeward.jar"
if exist "%GW_JAR%" goto run
echo Building Galeward. The first build downloads its libraries. 1>&2
pushd "%GW_HOME%"
call .\mvnw.cmd -q -B -Dquick "-Dmaven.test.skip=true" package <nul 1>&2
popd

:run
if not exist "%GW_JAR%" (
  echo galeward: "%GW_JAR%" is missing. Unpack the whole archive, or mend the build. 1>&2
  exit /b 2
)
set GW_MAIN=-jar "%GW_JAR%"
if defined GALEWARD_CLASSPATH set GW_MAIN=--enable-native-access=ALL-UNNAMED -cp "%GW_JAR%;%GALEWARD_CLASSPATH%" org.galeward.cli.Main
"%GW_JAVA%" -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% %GW_MAIN% %*
exit /b %ERRORLEVEL%
