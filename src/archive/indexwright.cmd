@echo off
rem Runs Indexwright. INDEXWRIGHT_OPTS adds JVM options, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1 || (
  echo indexwright: Java 17 or later is needed, but was not found 1>&2
  exit /b 2
)
"%JAVA%" -XX:+UseSerialGC "-Dindexwright.home=%~dp0." %INDEXWRIGHT_OPTS% -jar "%~dp0program\indexwright.jar" %*
exit /b %ERRORLEVEL%
