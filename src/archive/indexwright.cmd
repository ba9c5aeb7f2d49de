@echo off
rem Runs Indexwright. INDEXWRIGHT_OPTS adds JVM options, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1 || (
  echo indexwright: Java 17 or later is needed, but was not found 1>&2
  exit /b 2
)
rem Java refuses two collectors, so a user's own options leave the choice to them.
set "COLLECTOR=-XX:+UseSerialGC"
if defined INDEXWRIGHT_OPTS set "COLLECTOR="
if defined JAVA_TOOL_OPTIONS set "COLLECTOR="
if defined JDK_JAVA_OPTIONS set "COLLECTOR="
if defined _JAVA_OPTIONS set "COLLECTOR="
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow %COLLECTOR% "-Dindexwright.home=%~dp0." %INDEXWRIGHT_OPTS% -jar "%~dp0program\indexwright.jar" %*
exit /b %ERRORLEVEL%
